package dev.tonewood.commuted.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tonewood.dsp.audio.SampleFormat;
import dev.tonewood.testkit.Measure;
import dev.tonewood.testkit.Wav;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputStageTest {
  private static final int RATE = 48_000;

  @Test
  void floatsPassUntouchedEvenOverFullScale() {
    float[] loud = sine(3, 0.1);
    assertThat(encode(SampleFormat.F32, loud, 100).left()).isEqualTo(Measure.widen(loud));
  }

  @ParameterizedTest
  @CsvSource({"S16, 32768", "S24, 8388608"})
  void underTheCeilingOnlyTriangularDitherIsAdded(SampleFormat format, double fullScale) {
    float[] tone = sine(0.9, 1);
    Wav wav = encode(format, tone, 4096);
    double sum = 0;
    double power = 0;
    double correlation = 0;
    for (int n = 0; n < tone.length; n++) {
      double steps = (wav.left()[n] - tone[n]) * fullScale;
      assertThat(Math.abs(steps)).isLessThanOrEqualTo(1.5);
      sum += steps;
      power += steps * steps;
      correlation += steps * (wav.right()[n] - tone[n]) * fullScale;
    }
    assertThat(sum / tone.length).isCloseTo(0, within(0.01));
    // Rounding's 1/12 and two uniform dithers' 1/12 each.
    assertThat(power / tone.length).isCloseTo(0.25, within(0.01));
    assertThat(correlation / tone.length).isCloseTo(0, within(0.01));
  }

  @Test
  void aToneUnderOneStepSurvivesWithoutHarmonics() {
    double[] out = encode(SampleFormat.S16, sine(1e-5, 2), 4096).left();
    assertThat(Measure.toneDb(out, RATE, 441, 0, 2)).isCloseTo(-100, within(0.5));
    assertThat(Measure.toneDb(out, RATE, 3 * 441, 0, 2)).isLessThan(-125);
  }

  @Test
  void silenceStaysSilent() {
    assertThat(encode(SampleFormat.S16, new float[1000], 64).left()).hasSize(1000).containsOnly(0);
  }

  @Test
  void anOverloadIsTurnedDownAndNotClipped() {
    Wav wav = encode(SampleFormat.S24, sine(4, 1), 4096);
    assertThat(wav.peakDb()).isBetween(-0.4, -0.2);
    assertThat(Measure.toneDb(wav.left(), RATE, 3 * 441, 0.1, 0.9)).isLessThan(-80);
  }

  @Test
  void theGainComesBackAfterAPeak() {
    float[] tone = sine(0.5, 2);
    tone[RATE / 2] = 4;
    Wav wav = encode(SampleFormat.S24, tone, 4096);
    assertThat(wav.peakDb(0, 0.49)).isCloseTo(-6.02, within(0.01));
    assertThat(wav.peakDb(0.51, 0.52)).isLessThan(-17);
    assertThat(wav.peakDb(1.2, 1.3)).isCloseTo(-6.02, within(0.01));
  }

  @Property(seed = "2", tries = 60)
  void neverClipsAndDoesNotDependOnTheBlockSize(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 3000) int blockFrames) {
    SplittableRandom random = new SplittableRandom(seed);
    float[] bursts = new float[1 + random.nextInt(5000)];
    for (int n = 0; n < bursts.length; n++) {
      bursts[n] = (float) (random.nextGaussian() * (random.nextInt(300) == 0 ? 100 : 0.1));
    }
    Wav wav = encode(SampleFormat.S16, bursts, blockFrames);
    assertThat(wav.peakDb()).isLessThan(-0.29);
    assertThat(wav.left()).hasSize(bursts.length);
    assertThat(wav.left()).isEqualTo(encode(SampleFormat.S16, bursts, bursts.length).left());
  }

  private static float[] sine(double amplitude, double seconds) {
    float[] samples = new float[(int) (seconds * RATE)];
    for (int n = 0; n < samples.length; n++) {
      samples[n] = (float) (amplitude * Math.sin(2 * Math.PI * 441 * n / RATE));
    }
    return samples;
  }

  private static Wav encode(SampleFormat format, float[] samples, int blockFrames) {
    OutputStage stage = new OutputStage(format, RATE, 1, 0);
    byte[] buffer = stage.newBuffer(blockFrames);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (int at = 0; at < samples.length; at += blockFrames) {
      float[] block = Arrays.copyOfRange(samples, at, Math.min(samples.length, at + blockFrames));
      out.write(buffer, 0, stage.encode(block, block, block.length, buffer));
    }
    out.write(buffer, 0, stage.flush(buffer));
    return Wav.decode(out.toByteArray(), JavaSoundFormat.of(format, RATE));
  }
}
