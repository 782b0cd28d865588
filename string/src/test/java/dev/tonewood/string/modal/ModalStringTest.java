package dev.tonewood.string.modal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.modal.ImpulseInvariance;
import dev.tonewood.dsp.signal.Spectrum;
import dev.tonewood.testkit.Measure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Both ways of playing a bank, against biquads and against formulas. */
class ModalStringTest {
  private static final double RATE = 48_000;
  private static final int BLOCK = PartialBank.BLOCK_FRAMES;
  private static final double[] IMPULSE = {1};

  private static PartialBank bank(List<Partial> partials) {
    double[] weights = new double[partials.size()];
    Arrays.fill(weights, 1);
    return new PartialBank(partials, List.of(), weights, RATE);
  }

  private static List<Partial> pianoLike(long seed, int count) {
    SplittableRandom random = new SplittableRandom(seed);
    double firstHz = random.nextDouble(27, 12_000.0 / count);
    List<Partial> partials = new ArrayList<>();
    for (int k = 1; k <= count; k++) {
      double hz = k * firstHz * Math.sqrt(1 + 1e-4 * k * k);
      double t60 = 12 / (1 + hz / 1000);
      partials.add(
          new Partial(
              Mode.withT60(hz, t60).withGain(1.0 / k, random.nextDouble(6)),
              Mode.withT60(hz * 1.0006, 4 * t60).withGain(0.3 / k, random.nextDouble(6))));
    }
    return partials;
  }

  /** The attack as it is replayed, and then the tabled ringing. */
  private static double[] playFast(
      PartialBank bank, double[] residual, double[] pulse, int blocks) {
    Onset onset = new Onset(bank, residual, pulse.length + 3, 0);
    Attack attack = onset.attack(pulse, 0);
    int replayed = (onset.tableFrames() + BLOCK - 1) / BLOCK * BLOCK;
    double[] sound = Arrays.copyOf(Measure.widen(attack.samples()), blocks * BLOCK);
    ModalString string = new ModalString();
    string.restring(bank);
    string.add(attack, 0.25, attack, 0.75, replayed - onset.tableFrames());
    Spans spans = new Spans();
    float[] block = new float[BLOCK];
    for (int at = replayed; at < sound.length; at += BLOCK) {
      string.ring(spans, block);
      System.arraycopy(Measure.widen(block), 0, sound, at, BLOCK);
    }
    return sound;
  }

  private static double[] throughBiquads(List<Partial> partials, double[] input) {
    double[] sum = new double[input.length];
    for (Partial partial : partials) {
      for (Mode mode : List.of(partial.first(), partial.second())) {
        double[] one = ImpulseInvariance.section(mode, RATE).filter(input);
        Arrays.setAll(sum, n -> sum[n] + one[n]);
      }
    }
    return sum;
  }

  @Property(tries = 20, seed = "3")
  void tabledBankMatchesBiquads(@ForAll long seed, @ForAll @IntRange(min = 1, max = 60) int count) {
    List<Partial> partials = pianoLike(seed, count);
    double[] residual = new SplittableRandom(seed).doubles(700, -1, 1).toArray();
    double[] pulse = new SplittableRandom(~seed).doubles(5).toArray();
    double[] table = Spectrum.convolve(residual, pulse);
    double[] expected = throughBiquads(partials, Arrays.copyOf(table, 200 * BLOCK));
    assertThat(Measure.errorDb(playFast(bank(partials), residual, pulse, 200), expected))
        .isLessThan(-80);
  }

  @Property(tries = 10, seed = "4")
  void drivenStringCommutesWithItsBodyInDoublePrecision(@ForAll long seed) {
    List<Partial> partials = pianoLike(seed, 20);
    double[] body = new SplittableRandom(seed).doubles(2000, -1, 1).toArray();
    ModalString string = new ModalString();
    string.restring(bank(partials));
    double[] input = Arrays.copyOf(body, 12_000);
    double[] commuted = new double[input.length];
    string.drive(input, input, commuted, 0, input.length);
    double[] bare = throughBiquads(partials, Arrays.copyOf(new double[] {1}, input.length));
    assertThat(Measure.errorDb(Spectrum.convolve(bare, body), commuted)).isLessThan(-140);
  }

  @Property(tries = 20, seed = "5")
  void kernelsGiveTheSameBits(@ForAll long seed, @ForAll @IntRange(min = 1, max = 40) int count) {
    PartialBank bank = bank(pianoLike(seed, count));
    Spans spans = new Spans();
    SplittableRandom random = new SplittableRandom(seed);
    IntStream.range(0, 4 * count).forEach(i -> spans.envelopes[i] = (float) random.nextGaussian());
    int[] ringing = IntStream.range(0, count).toArray();
    float[] plain = new float[BLOCK];
    float[] vector = new float[BLOCK];
    new PlainSpanKernel().sum(spans, bank, ringing, count, plain, 0);
    new VectorSpanKernel().sum(spans, bank, ringing, count, vector, 0);
    assertThat(vector).isEqualTo(plain);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.7, 2, 5})
  void partialBeatsAtItsDesignedRate(double beatHz) {
    Partial partial = new Partial(Mode.withT60(1000, 20), Mode.withT60(1000 + beatHz, 20));
    double[] sound = playFast(bank(List.of(partial)), IMPULSE, IMPULSE, 900);
    double[] power = Arrays.stream(sound).map(x -> x * x).toArray();
    assertThat(Measure.peakHz(power, RATE, 1.1 * beatHz, 0.3 * beatHz, 0, 4.8))
        .isCloseTo(beatHz, withinPercentage(5));
  }

  @Test
  void partialShowsBothDesignedSlopes() {
    Partial partial = new Partial(Mode.withT60(440, 2), Mode.withT60(440, 12).withGain(0.01, 0));
    double[] sound = playFast(bank(List.of(partial)), IMPULSE, IMPULSE, 1200);
    assertThat(Measure.t60Seconds(sound, RATE, 440, 0, 0.3)).isCloseTo(2, withinPercentage(5));
    assertThat(Measure.t60Seconds(sound, RATE, 440, 4, 6)).isCloseTo(12, withinPercentage(5));
  }

  @Test
  void retiringKeepsOnlyWhatIsAudible() {
    PartialBank bank =
        bank(List.of(Partial.of(Mode.of(100, 1)), Partial.of(Mode.of(200, 1).withGain(1e-3, 0))));
    ModalString string = new ModalString();
    string.restring(bank);
    Attack attack = new Onset(bank, IMPULSE, 1, 0).attack(IMPULSE, 0);
    string.add(attack, 1, attack, 0, 0);
    assertThat(string.retire(0.01)).isCloseTo(0.5, within(1e-6));
    assertThat(string.ringingCount()).isEqualTo(1);
  }
}
