package dev.tonewood.commuted;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tonewood.commuted.design.BodyKeys;
import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.commuted.design.Strings;
import dev.tonewood.testkit.Measure;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** An instrument file's body size and room mean what the engine's settings do. */
class SizeAndRoomKeysTest {
  private static final int FRAMES = 24_000;

  @Test
  void theKeysMultiplyTheEnginesSettings() {
    // Only the file's size is known when the keys are evened out, the bridge's loss is set and
    // the side is narrowed for mono.
    InstrumentDesign guitar =
        Instruments.nylonGuitar()
            .design()
            .with(Strings.BRIDGE_LOSS, 0.0)
            .with(BodyKeys.STEREO, 0.0)
            .with(InstrumentDesign.ROOM, 1.0);
    InstrumentDesign keyed = guitar.with(BodyKeys.SIZE, 0.75).with(InstrumentDesign.ROOM, 3.0);

    double[] byKeys = note(keyed, Engine.builder().bodySize(2).room(0.5));

    assertThat(Measure.errorDb(byKeys, note(guitar, Engine.builder().bodySize(1.5).room(1.5))))
        .isLessThan(-100);
    assertThat(Measure.errorDb(byKeys, note(guitar, Engine.builder().bodySize(2).room(0.5))))
        .isGreaterThan(-20);
  }

  private static double[] note(InstrumentDesign design, EngineBuilder builder) {
    Engine engine = builder.instrument(Instrument.of(design)).offline(true).build();
    float[] left = new float[FRAMES];
    engine.noteOn(0, 45, 90);
    engine.render(left, new float[FRAMES], FRAMES);
    double[] samples = Measure.widen(left);
    double size = Math.sqrt(Arrays.stream(samples).map(sample -> sample * sample).sum());
    return Arrays.stream(samples).map(sample -> sample / size).toArray();
  }
}
