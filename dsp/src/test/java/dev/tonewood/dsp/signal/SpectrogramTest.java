package dev.tonewood.dsp.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SpectrogramTest {
  private static final double RATE_HZ = 8000;

  // 1 kHz at half of full scale, falling by 40 dB a second.
  private final Spectrogram decay =
      Spectrogram.of(
          IntStream.range(0, 16_000)
              .mapToDouble(n -> 0.5 * Math.pow(0.01, n / RATE_HZ) * Math.sin(Math.PI * n / 4))
              .toArray(),
          RATE_HZ,
          0.032,
          0.008);

  @Test
  void readsTheLevelOfASinusoid() {
    assertThat(decay.levelDb(0.5, 990, 1010)).isCloseTo(-26.02, within(0.1));
    assertThat(decay.levelDb(0.5, 2000, 3000)).isLessThan(-100);
  }

  @Test
  void theReliefFallsAsFastAsTheSinusoid() {
    Spectrogram relief = decay.decayRelief();
    assertThat(relief.levelDb(0.2, 1000, 1000) - relief.levelDb(0.7, 1000, 1000))
        .isCloseTo(20, within(0.05));
    assertThat(relief.peakDb()).isEqualTo(relief.levelDb(0, 1000, 1000));
  }
}
