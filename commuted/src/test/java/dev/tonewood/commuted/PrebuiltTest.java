package dev.tonewood.commuted;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.commuted.play.Prebuilt;
import dev.tonewood.commuted.play.Voicing;
import dev.tonewood.dsp.BadInputException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the build designs ahead of time must be what would be designed at run time. */
class PrebuiltTest {
  private static final int FRAMES = 12_000;

  static List<String> names() {
    return Instruments.names();
  }

  @ParameterizedTest
  @MethodSource("names")
  void builtInSoundsExactlyAsItsOwnFileDoes(String name) throws BadInputException {
    Instrument builtIn = Instruments.named(name);
    Instrument read = Instruments.parse(Instruments.source(name));

    assertThat(scale(builtIn)).isEqualTo(scale(read));
  }

  @Test
  void everyKeyOfTheUsualPianoIsFound() {
    Voicing usual = new Voicing(Instruments.piano().design(), Tuning.equal(440), 48_000);

    for (int key = 21; key <= 108; key++) {
      assertThat(Prebuilt.key(usual, key)).as("key %d", key).isNotNull();
    }
  }

  @Test
  void noKeyIsFoundForAnotherRateTuningOrDesign() {
    InstrumentDesign piano = Instruments.piano().design();
    InstrumentDesign narrow = piano.with(InstrumentDesign.STEREO_WIDTH, 0.1);

    assertThat(Prebuilt.key(new Voicing(piano, Tuning.equal(440), 44_100), 60)).isNull();
    assertThat(Prebuilt.key(new Voicing(piano, Tuning.equal(442), 48_000), 60)).isNull();
    assertThat(Prebuilt.key(new Voicing(narrow, Tuning.equal(440), 48_000), 60)).isNull();
  }

  private static float[][] scale(Instrument instrument) {
    Engine engine = Engine.builder().instrument(instrument).offline(true).build();
    for (int key = 21; key <= 108; key += 3) {
      engine.noteOn(0, key, 1 + key * 37 % 127, 50 * key);
    }
    float[][] sound = new float[2][FRAMES];
    engine.render(sound[0], sound[1], FRAMES);
    return sound;
  }
}
