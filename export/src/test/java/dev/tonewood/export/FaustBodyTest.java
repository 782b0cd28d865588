package dev.tonewood.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tonewood.body.BodyResponse;
import dev.tonewood.body.FactorOptions;
import dev.tonewood.body.FactoredBody;
import dev.tonewood.body.Factoring;
import dev.tonewood.dsp.Section;
import dev.tonewood.testkit.Measure;
import dev.tonewood.testkit.Programs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FaustBodyTest {
  private static final int RATE_HZ = 48_000;
  private static final int FRAMES = 48_000;

  /** Prints the impulse response of each output in turn. */
  private static final String ARCHITECTURE =
      """
      #include <cstdio>
      #include <faust/dsp/dsp.h>
      #include <faust/gui/UI.h>
      #include <faust/gui/meta.h>
      <<includeIntrinsic>>
      <<includeclass>>
      static float samples[3][48000];
      int main() {
        mydsp body;
        body.init(48000);
        float* channels[] = {samples[0], samples[1], samples[2]};
        samples[0][0] = 1;
        body.compute(48000, channels, channels + 1);
        for (int c = 1; c <= body.getNumOutputs(); c++)
          for (float sample : samples[c]) printf("%.9g\\n", sample);
      }
      """;

  private static FactoredBody body;

  @TempDir Path folder;

  // A mode as low and narrow as a cello's is the hardest for single precision.
  private static double[] tap(double lowGain, long seed) {
    Random random = new Random(seed);
    double[] tap = new double[FRAMES];
    for (int n = 0; n < FRAMES; n++) {
      double t = (double) n / RATE_HZ;
      tap[n] =
          lowGain * Math.exp(-Math.PI * 2 * t) * Math.sin(2 * Math.PI * 70 * t)
              + 0.2 * Math.exp(-Math.PI * 9 * t) * Math.cos(2 * Math.PI * 410 * t)
              + 0.2 * Math.exp(-1500 * t) * random.nextGaussian();
    }
    return tap;
  }

  @BeforeAll
  static void factor() {
    body =
        Factoring.of(BodyResponse.of(tap(0.2, 1), RATE_HZ), FactorOptions.DEFAULT.withMaxModes(4))
            .body();
  }

  @Test
  void compiledInSinglePrecisionItIsTheTableThroughTheSections() throws Exception {
    assertThat(body.sections()).hasSizeGreaterThanOrEqualTo(2);
    double[] response = compile(FaustBody.source(body, "a \"tap\"", RATE_HZ));
    assertThat(response).hasSize(FRAMES);
    assertThat(Measure.errorDb(response, throughSections(body.table(), body))).isLessThan(-80);
  }

  @Test
  void atAnotherRateItsModesKeepTheirPitchAndGain() throws Exception {
    double[] response = compile(FaustBody.source(body, "tap", 32_000));
    double[] original = throughSections(body.table(), body);
    assertThat(Measure.peakHz(response, 32_000, 410, 20, 0.01, 0.3)).isCloseTo(410, within(0.2));
    assertThat(Measure.toneDb(response, 32_000, 70, 0.1, 0.9))
        .isCloseTo(
            Measure.toneDb(original, RATE_HZ, 70, 0.1, 0.9) + 20 * Math.log10(1.5), within(0.1));
  }

  @Test
  void aStereoTapHasAnOutputForEachMicrophone() throws Exception {
    double[][] taps = {tap(0.2, 1), tap(-0.1, 2)};
    BodyResponse recorded = BodyResponse.ofRecording("tap", taps, RATE_HZ, 0);
    FactoredBody stereo = Factoring.of(recorded, FactorOptions.DEFAULT.withMaxModes(4)).body();
    double[] response = compile(FaustBody.source(stereo, "tap", RATE_HZ));
    assertThat(Measure.errorDb(response, throughSections(stereo.table(), stereo))).isLessThan(-80);
    double[] right = Arrays.copyOfRange(response, FRAMES, 2 * FRAMES);
    assertThat(Measure.errorDb(right, taps[1])).isLessThan(-20);
  }

  private static double[] throughSections(double[] table, FactoredBody through) {
    double[] signal = Arrays.copyOf(table, FRAMES);
    for (Section s : through.sections()) {
      double first = 0;
      double second = 0;
      for (int n = 0; n < FRAMES; n++) {
        double x = signal[n];
        signal[n] = s.b0() * x + first;
        first = s.b1() * x - s.a1() * signal[n] + second;
        second = s.b2() * x - s.a2() * signal[n];
      }
    }
    return signal;
  }

  private double[] compile(String source) throws Exception {
    Path dsp = Files.writeString(folder.resolve("body.dsp"), source);
    Path architecture = Files.writeString(folder.resolve("impulse.cpp"), ARCHITECTURE);
    Path cpp = folder.resolve("body.cpp");
    Path program = folder.resolve("body");
    Path output = folder.resolve("output");
    assertThat(Programs.run(cpp, Programs.find("faust"), "-a", architecture, dsp)).isTrue();
    assertThat(Programs.run(output, Programs.find("g++"), cpp, "-o", program)).isTrue();
    assertThat(Programs.run(output, program)).isTrue();
    return Files.readAllLines(output).stream().mapToDouble(Double::parseDouble).toArray();
  }
}
