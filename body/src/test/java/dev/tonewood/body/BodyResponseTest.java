package dev.tonewood.body;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tonewood.body.prepare.Refusals;
import dev.tonewood.dsp.BadInputException;
import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.audio.AudioFile;
import dev.tonewood.dsp.audio.SampleFormat;
import dev.tonewood.dsp.audio.WavWriter;
import dev.tonewood.dsp.modal.ImpulseInvariance;
import dev.tonewood.testkit.Measure;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BodyResponseTest {
  private static final double RATE_HZ = Knock.RATE_HZ;
  private static final Knock CLEAN = Knock.guitar(1.2, -200);

  /** Noise, with the clean knock at each of the given frames and gains. */
  private static double[] recording(double seconds, double noise, int[] frames, double... gains) {
    Random random = new Random(5);
    double[] samples = new double[(int) (seconds * RATE_HZ)];
    Arrays.setAll(samples, n -> noise * random.nextGaussian());
    for (int tap = 0; tap < frames.length; tap++) {
      for (int n = 0; n < Math.min(CLEAN.samples().length, samples.length - frames[tap]); n++) {
        samples[frames[tap] + n] += gains[tap] * CLEAN.samples()[n];
      }
    }
    return samples;
  }

  private static double[] changed(double[] samples, DoubleBinaryOperator ofSecondsAndSample) {
    return IntStream.range(0, samples.length)
        .mapToDouble(n -> ofSecondsAndSample.applyAsDouble(n / RATE_HZ, samples[n]))
        .toArray();
  }

  private static FactoredBody assertGivesTheCleanModes(double[] samples) {
    FactoredBody body = Knock.factor(samples);
    assertThat(body.modes()).hasSameSizeAs(CLEAN.modes());
    assertThat(CLEAN.worstHz(body.modes())).isLessThan(0.05);
    assertThat(CLEAN.worstPercent(body.modes())).isLessThan(3);
    assertThat(body.shortening()).isGreaterThan(8);
    return body;
  }

  @Property(tries = 12, seed = "2")
  void findsTheOnsetAfterAnyLeadIn(
      @ForAll @IntRange(max = 30_000) int leadIn, @ForAll @IntRange(min = 45, max = 100) int db) {
    double noise = 0.4 * Math.pow(10, -db / 20.0);
    BodyResponse response = Knock.prepare(recording(1.5, noise, new int[] {leadIn}, 1));
    assertThat(response.onset()).isBetween(leadIn - 24, leadIn + 1);
    assertThat(response.taps()).isOne();
  }

  @Test
  void removesAnOffset() {
    double[] samples = changed(recording(2, 1e-4, new int[] {9000}, 1), (t, x) -> x + 0.05);
    assertThat(assertGivesTheCleanModes(samples).warnings())
        .containsExactly("removed a DC offset of 0.050");
  }

  @ParameterizedTest
  @CsvSource({"0, 7", "9000, 7", "0, 24", "9000, 24"})
  void removesRumble(int leadIn, double rumbleHz) {
    double[] samples =
        changed(
            recording(2, 1e-4, new int[] {leadIn}, 1),
            (t, x) -> x + 0.03 * Math.sin(2 * Math.PI * rumbleHz * t + 1) + 0.05 * t);
    FactoredBody body = Knock.factor(samples);
    assertThat(body.warnings()).anyMatch(warning -> warning.contains("rumble"));
    assertThat(body.modes().get(0).frequencyHz()).isGreaterThan(90);
    assertThat(CLEAN.worstHz(body.modes())).isLessThan(0.05);
    assertThat(body.shortening()).isGreaterThan(4);
  }

  @ParameterizedTest
  @ValueSource(doubles = {50, 60})
  void humIsNoiseAndNoMode(double mainsHz) {
    double[] samples =
        changed(
            recording(2, 1e-4, new int[] {9000}, 1),
            (t, x) -> x + 0.003 * Math.sin(2 * Math.PI * mainsHz * t));
    assertThat(assertGivesTheCleanModes(samples).warnings())
        .singleElement()
        .asString()
        .contains("noise at");
  }

  @Test
  void aFadedTailDoesNotWidenTheModes() {
    assertGivesTheCleanModes(
        changed(recording(1, 2e-4, new int[] {0}, 1), (t, x) -> x * Math.min(1, (1 - t) / 0.4)));
  }

  @Test
  void dropsALongTailOfNoise() {
    BodyResponse response = Knock.prepare(recording(20, 1e-4, new int[] {0}, 1));
    assertThat(response.samples().length / RATE_HZ).isBetween(0.7, 1.5);
  }

  @Test
  void averagingFourTapsHalvesTheNoise() {
    int[] frames = {10_000, 70_003, 130_111, 190_222};
    BodyResponse one = Knock.prepare(recording(1.4, 1e-3, new int[] {frames[0]}, 0.9));
    BodyResponse four = Knock.prepare(recording(5.2, 1e-3, frames, 0.9, 1.1, 0.7, 0.85));
    assertThat(four.taps()).isEqualTo(4);
    assertThat(four.warnings()).isEmpty();
    assertThat(four.notes()).containsExactly("found 4 taps and averaged them");
    assertThat(four.onset()).isEqualTo(frames[0]);
    double[] wanted = changed(Arrays.copyOf(CLEAN.samples(), 24_000), (t, x) -> 0.9 * x);
    assertThat(Measure.errorDb(four.samples(), wanted) - Measure.errorDb(one.samples(), wanted))
        .isCloseTo(-6, within(0.5));
  }

  @Test
  void leavesOutAClippedTapAndAStrayNoise() {
    double[] taps = recording(5, 1e-4, new int[] {5000, 65_000, 125_000}, 4, 1, 0.9);
    double[] samples =
        changed(
            taps,
            (t, x) ->
                Math.max(-0.7, Math.min(0.7, x))
                    + (t < 4 ? 0 : 0.2 * Math.exp(-40 * (t - 4)) * Math.sin(5000 * t)));
    BodyResponse response = Knock.prepare(samples);
    assertThat(response.onset()).isEqualTo(65_000);
    assertThat(response.notes())
        .containsExactly(
            "found 4 taps and averaged 2; left out 1 as clipped; left out 1 as unlike the rest");
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 16, 24})
  void tellsClippingAtAnyLevelFromARoundedCrest(int bits) {
    double steps = 1 << (bits - 1);
    double[] smooth = ImpulseInvariance.response(List.of(new Mode(70, 3, 0.9, 1)), RATE_HZ, 60_000);
    assertThat(Knock.prepare(changed(smooth, (t, x) -> Math.rint(x * steps) / steps)).warnings())
        .noneMatch(warning -> warning.contains("clipped"));
    double[] flat =
        changed(smooth, (t, x) -> Math.rint(Math.max(-0.6, Math.min(0.6, x)) * steps) / steps);
    assertThat(Knock.prepare(flat).warnings()).anyMatch(warning -> warning.contains("clipped"));
  }

  @Test
  void saysWhenItIsCutShortEvenIfSilenceFollows() {
    double[] cut = Arrays.copyOf(CLEAN.samples(), 9600);
    for (double[] samples : List.of(cut, Arrays.copyOf(cut, 48_000))) {
      assertThat(Knock.prepare(samples).warnings())
          .singleElement()
          .asString()
          .contains("cut short", "200 ms");
    }
  }

  @Test
  void aSteadyToneIsNeitherClippedNorCutShort() {
    double[] tone = changed(new double[24_000], (t, x) -> 0.5 * Math.sin(2 * Math.PI * 2000 * t));
    assertThat(Knock.prepare(tone).warnings()).singleElement().asString().contains("die away");
  }

  @Test
  void refusesWhatCannotBeAResponseAndNamesTheCause() {
    double[] knock = CLEAN.samples();
    double[] silence = new double[knock.length];
    Random random = new Random(1);
    assertRefused("x.wav: is silent", RATE_HZ, 0, silence);
    assertRefused("is silent", RATE_HZ, 0, changed(silence, (t, x) -> 0.2));
    assertRefused(
        "is silent", RATE_HZ, 0, changed(silence, (t, x) -> (random.nextInt(3) - 1) / 32768.0));
    assertRefused("channel 0 is silent; channel 1 has sound", RATE_HZ, 0, silence, knock);
    assertRefused("NaN", RATE_HZ, 0, changed(knock, (t, x) -> t == 0.5 ? Double.NaN : x));
    assertRefused("has no channel 1", RATE_HZ, 1, knock);
    assertRefused("sample rate", 10, 0, knock);
    assertRefused("120 s", 1000, 0, Arrays.copyOf(knock, 120_001));
  }

  @Test
  void refusesByItsHeaderAFileThatTheHeapCannotHold(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("long.wav");
    WavWriter.write(file, 48_000, SampleFormat.S16, new double[1 << 18]);
    AudioFile audio = AudioFile.open(file);
    Refusals.checkMemory("long.wav", audio, 1, 6 << 20);
    assertThatThrownBy(() -> Refusals.checkMemory("long.wav", audio, 1, 5 << 20))
        .hasMessageStartingWith("long.wav: needs 6 MB of memory, and Java has 5 MB");
  }

  private static void assertRefused(
      String cause, double rateHz, int channel, double[]... channels) {
    assertThatThrownBy(() -> BodyResponse.ofRecording("x.wav", channels, rateHz, channel))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }
}
