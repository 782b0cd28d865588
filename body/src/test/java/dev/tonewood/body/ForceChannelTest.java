package dev.tonewood.body;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tonewood.dsp.audio.SampleFormat;
import dev.tonewood.dsp.audio.WavWriter;
import dev.tonewood.dsp.signal.Spectrum;
import dev.tonewood.testkit.BandLevels;
import dev.tonewood.testkit.GuitarTaps;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForceChannelTest {
  private static final int RATE_HZ = GuitarTaps.RATE_HZ;
  private static final double[] BODY = GuitarTaps.body(1, 200);
  private static final int FLIGHT_FRAMES = 30;

  @TempDir Path folder;

  /** Three half-sine blows of unequal strength: the microphone on channel 0, the force on 1. */
  private Path hammered(double contactMs, double bounce) throws IOException {
    double[] force = new double[4 * RATE_HZ];
    int contact = (int) (contactMs * RATE_HZ / 1000);
    for (int blow = 0; blow < 3; blow++) {
      for (int n = 0; n < contact; n++) {
        double push = (0.3 + 0.1 * blow) * Math.sin(Math.PI * (n + 0.5) / contact);
        force[5000 + 28_000 * blow + n] += push;
        force[5200 + 28_000 * blow + n] += bounce * push;
      }
    }
    double[] sound = Spectrum.convolve(force, BODY);
    double[] heard = new double[force.length];
    Random random = new Random(1);
    Arrays.setAll(
        heard, n -> 0.2 * sound[Math.max(0, n - FLIGHT_FRAMES)] + 1e-5 * random.nextGaussian());
    Arrays.setAll(force, n -> force[n] + 1e-5 * random.nextGaussian());
    Path file = folder.resolve("hammer.wav");
    WavWriter.write(file, RATE_HZ, SampleFormat.F32, heard, force);
    return file;
  }

  @ParameterizedTest
  @CsvSource({"0.5, 0", "2, 0", "1, 0.5"})
  void givesTheBodysOwnSpectrumWhateverTheHammerDid(double contactMs, double bounce)
      throws IOException {
    BodyResponse response = BodyResponse.read(hammered(contactMs, bounce), 0, 1);
    assertThat(response.taps()).isEqualTo(3);
    assertThat(response.warnings()).isEmpty();
    BandLevels found = new BandLevels(RATE_HZ, response.samples());
    BandLevels wanted = new BandLevels(RATE_HZ, BODY);
    for (double hz = 125; hz <= 4000; hz *= 2) {
      assertThat(found.octaveDb(hz) - wanted.octaveDb(hz))
          .as("%.0f Hz", hz)
          .isCloseTo(20 * Math.log10(0.2), within(1.0));
    }
  }

  @Test
  void refusesSwappedChannels() throws IOException {
    Path file = hammered(1, 0);
    assertThatThrownBy(() -> BodyResponse.read(file, 1, 0)).hasMessageContaining("swapped");
  }
}
