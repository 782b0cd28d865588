package dev.tonewood.commuted.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoudnessTest {
  /** A tone of 997 Hz, from pairs of a level in dBFS and a length in seconds. */
  private static float[] tone(int rateHz, int... steps) {
    float[] samples = {};
    for (int i = 0; i < steps.length; i += 2) {
      int start = samples.length;
      samples = Arrays.copyOf(samples, start + steps[i + 1] * rateHz);
      double amplitude = Math.pow(10, steps[i] / 20.0);
      for (int n = start; n < samples.length; n++) {
        samples[n] = (float) (amplitude * Math.sin(2 * Math.PI * 997 * n / rateHz));
      }
    }
    return samples;
  }

  @ParameterizedTest
  @CsvSource({"48000, 0.005", "44100, 0.02", "22050, 0.05", "192000, 0.05"})
  void aFullScaleToneInOneChannelIsAsTheStandardSays(int rateHz, double tolerance) {
    float[] left = tone(rateHz, 0, 2);
    assertThat(Loudness.lufs(left, new float[left.length], rateHz))
        .isCloseTo(-3.01, within(tolerance));
  }

  @Test
  void theGatesLeaveOutQuietPassagesAndSilence() {
    float[] both = tone(48_000, -72, 5, -36, 5, -23, 30, -36, 5, -72, 5);
    assertThat(Loudness.lufs(both, both, 48_000)).isCloseTo(-23, within(0.1));
    float[] faint = tone(48_000, -72, 1);
    assertThat(Loudness.lufs(faint, faint, 48_000)).isEqualTo(Double.NEGATIVE_INFINITY);
  }

  @Test
  void findsTheGainForASoundUnderTheGateAndLeavesSilenceAlone() {
    Loudness meter = new Loudness(48_000, true);
    assertThat(meter.gainFor(-23, true)).isEqualTo(1);
    float[] faint = tone(48_000, -80, 2);
    meter.add(faint, faint, faint.length);
    assertThat(20 * Math.log10(meter.gainFor(-23, true))).isCloseTo(60.01, within(0.01));
  }
}
