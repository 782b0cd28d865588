package dev.tonewood.commuted.electric;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tonewood.commuted.play.Performer;
import dev.tonewood.dsp.signal.Spectrum;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AmplifierTest {
  private static final int FRAMES = 16_384;

  /** A tone with an odd number of cycles in the frame has no alias on one of its own harmonics. */
  @ParameterizedTest
  @CsvSource({
    "44100, 330",
    "44100, 1320",
    "48000, 1320",
    "48000, 2640",
    "96000, 1320",
    "22050, 660"
  })
  void aliasesOfALoudToneAtFullDriveStayFarDown(double rateHz, double hz) {
    int cycles = (int) (hz * FRAMES / rateHz) | 1;
    Amplifier amplifier = new Amplifier(rateHz);
    amplifier.reset(1);
    double[] sound = new double[FRAMES];
    float[] in = new float[Performer.BLOCK_FRAMES];
    for (int at = 0; at < 3 * FRAMES; at += in.length) {
      float[] out = new float[in.length];
      for (int n = 0; n < in.length; n++) {
        in[n] = (float) (0.1 * Math.sin(2 * Math.PI * cycles * (at + n) / FRAMES));
      }
      amplifier.process(in, out, 0, in.length);
      for (int n = 0; n < in.length; n++) {
        sound[(at + n) % FRAMES] = out[n];
      }
    }
    Spectrum spectrum = Spectrum.of(sound, FRAMES);
    double overtones = 0;
    double aliases = 0;
    for (int bin = 1; bin < FRAMES / 2; bin++) {
      overtones += bin % cycles == 0 && bin > cycles ? spectrum.power(bin) : 0;
      aliases += bin % cycles == 0 ? 0 : spectrum.power(bin);
    }
    assertThat(10 * Math.log10(overtones / spectrum.power(cycles))).isGreaterThan(-40);
    assertThat(10 * Math.log10(aliases / spectrum.power(cycles))).isLessThan(-65);
  }
}
