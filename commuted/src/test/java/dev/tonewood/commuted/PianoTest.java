package dev.tonewood.commuted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import be.tarsos.dsp.pitch.Yin;
import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.commuted.play.Voicing;
import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.Section;
import dev.tonewood.string.StringDesign;
import dev.tonewood.testkit.Measure;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The piano's tuning, decay and colour, measured from the audio. */
class PianoTest {
  private static final InstrumentDesign PIANO = Instruments.piano().design();
  private static final Voicing VOICING = new Voicing(PIANO, Tuning.equal(440), Take.RATE);

  private static StringDesign string(int key) {
    return VOICING.string(key);
  }

  private static Take note(Take take, int key, double seconds) {
    return take.press(0, key, 80).control(seconds, 120, 0).play(seconds + 0.05);
  }

  @ParameterizedTest
  @ValueSource(ints = {44_100, 48_000, 96_000})
  void everyKeyIsWithinOneCentOfItsStatedTuning(int rateHz) {
    Take take = new Take(Take.dry("piano").sampleRate(rateHz));
    for (int key = 21; key <= 108; key++) {
      double seconds = key < 48 ? 2 : key < 84 ? 1 : 0.4;
      assertThat(note(take, key, seconds).centsFrom(Take.statedHz("piano", key), 0.02, seconds))
          .as("key %d", key)
          .isCloseTo(0, within(1.0));
    }
  }

  /** YIN hears all partials, so a stiff string's first is filtered out for it. */
  @ParameterizedTest
  @ValueSource(ints = {40, 52, 60, 69, 76})
  void secondTunerAgrees(int key) {
    double hz = Take.statedHz("piano", key);
    Section band = Section.allPole(Mode.of(hz, hz / 10), Take.RATE);
    double[] first =
        Section.cascade(List.of(band, band, band), note(Take.on("piano"), key, 1.2).left);
    double peak = Arrays.stream(first).max().orElseThrow();
    float[] frame = new float[8192];
    // By then the soundboard's knock has died away.
    for (int n = 0; n < frame.length; n++) {
      frame[n] = (float) (first[40_000 + n] / peak);
    }
    double heardHz = new Yin((float) Take.RATE, frame.length).getPitch(frame).getPitch();
    assertThat(Measure.cents(heardHz, hz)).isCloseTo(0, within(1.0));
  }

  /**
   * The design's T60 is the prompt sound's, so the aftersound and the free strings are left out to
   * measure it.
   */
  @ParameterizedTest
  @ValueSource(ints = {44_100, 48_000, 96_000})
  void promptSoundDecaysAsDesigned(int rateHz) {
    Instrument prompt = Instruments.piano().with("aftersound_db", -60).with("sympathy_db", -120);
    Take take = new Take(Engine.builder().room(0).sampleRate(rateHz).instrument(prompt));
    for (int key = 24; key <= 108; key += 7) {
      StringDesign string = string(key);
      double hz = string.partialHz(key < 48 ? 4 : 1);
      double t60Seconds = string.t60At(hz) / VOICING.bridgeSpeedUp(hz);
      double seconds = 0.2 + Math.min(2, t60Seconds / 3);
      assertThat(Measure.t60Seconds(note(take, key, seconds).left, rateHz, hz, 0.2, seconds))
          .as("key %d", key)
          .isCloseTo(t60Seconds, withinPercentage(10));
    }
  }

  @Test
  void partialsAreStretchedByStiffness() {
    double b = PIANO.strings().inharmonicity().geometricAt(60);
    double expectedHz = 8 * Take.statedHz("piano", 60) * Math.sqrt((1 + 64 * b) / (1 + b));
    assertThat(Take.on("piano").press(0, 60, 110).play(1).centsFrom(expectedHz, 0.05, 1))
        .isCloseTo(0, within(2.0));
  }

  @Test
  void phantomPartialGrowsFasterThanTheStroke() {
    StringDesign string = string(40);
    double phantomHz = string.partialHz(10) + string.partialHz(11);
    double[] shareDb = new double[2];
    for (int i = 0; i < 2; i++) {
      Take take = Take.on("piano").press(0, 40, 70 + 57 * i).play(1.2);
      shareDb[i] = take.toneDb(phantomHz, 0.2, 1.2) - take.toneDb(string.partialHz(21), 0.2, 1.2);
    }
    assertThat(shareDb[1] - shareDb[0]).isGreaterThan(6);
  }
}
