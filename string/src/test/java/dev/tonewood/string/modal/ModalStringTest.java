package dev.tonewood.string.modal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.modal.Complex;
import dev.tonewood.dsp.modal.ImpulseInvariance;
import dev.tonewood.dsp.signal.Spectrum;
import dev.tonewood.testkit.Measure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Both ways of playing a bank, against biquads and against formulas. */
class ModalStringTest {
  private static final double RATE = 48_000;
  private static final int HOP = Hop.shortFramesAt(RATE);
  private static final double[] IMPULSE = {1};
  private static final double[] NONE = {};
  private static final int MID = 0;
  private static final int SIDE = 1;

  private static List<StringMode> centred(Mode... modes) {
    return Arrays.stream(modes).map(mode -> StringMode.panned(mode, 0)).toList();
  }

  private static List<StringMode> pianoLike(long seed, int count) {
    SplittableRandom random = new SplittableRandom(seed);
    double firstHz = random.nextDouble(27, Math.min(2000, 12_000.0 / count));
    List<StringMode> modes = new ArrayList<>();
    for (int k = 1; k <= count; k++) {
      double hz = k * firstHz * Math.sqrt(1 + 1e-4 * k * k);
      for (int m = 0; m < 3; m++) {
        Mode mode = Mode.withT60(hz * (1 + 0.0003 * m), (m == 0 ? 12 : 48) / (1 + hz / 1000));
        double gain = (m == 0 ? 1 : 0.3) / k;
        modes.add(
            StringMode.of(
                mode.withGain(gain, random.nextDouble(6)),
                mode.withGain(gain / 2, random.nextDouble(6))));
      }
    }
    return modes;
  }

  /** One stroke: the attack as it is replayed, and then the ringing. */
  private static final class Stroke {
    final Hop hop;
    final ModalString string = new ModalString(256);
    final Attack attack;
    double ratio = 1;
    long take;

    /** Whether the hop that starts at a frame is a long one. */
    IntPredicate isLong = frame -> false;

    Stroke(List<StringMode> modes, boolean exact, double[] mid, double[] side, double[] pulse) {
      hop = Hop.at(RATE, exact);
      PartialBank bank = new PartialBank(modes, RATE, 256);
      StringInput residual = new StringInput(mid, side, pulse.length + 3, 0, 0);
      attack = new Onset(bank, modes, modes.size(), residual, new Convolver(hop)).attack(pulse, 0);
      string.restring(bank);
    }

    Stroke(List<StringMode> modes) {
      this(modes, false, IMPULSE, NONE, IMPULSE);
    }

    double[][] play(int hops, Runnable beforeHop) {
      double[][] sound = new double[2][hops * HOP];
      float[] block = new float[4 * HOP];
      Replay replay = new Replay(2 * HOP);
      Hop longHop = hop.lengthened();
      Blend blend = new Blend();
      blend.start(attack, 0.25f, attack, 0.75f);
      boolean ringing = false;
      for (int at = 0; at < hops * HOP; ) {
        Hop next = isLong.test(at) ? longHop : hop;
        int frames = next.frames();
        if (!ringing && blend.isOver(ratio, frames)) {
          string.takeOver(blend, next, 0, new SplittableRandom(take));
          ringing = true;
        }
        beforeHop.run();
        string.ring(next, ratio);
        next.take(block);
        float[] side = Arrays.copyOfRange(block, frames, 2 * frames);
        if (!ringing) {
          blend.beginHop(ratio, 1, 0, frames);
          replay.add(blend, 0, block, side, 0, frames / 3);
          replay.add(blend, 0, block, side, frames / 3, frames);
          blend.endHop();
        }
        for (int n = 0; n < frames && at < hops * HOP; n++, at++) {
          sound[0][at] = block[n];
          sound[1][at] = side[n];
        }
      }
      return sound;
    }

    double[] playMid(int hops) {
      return play(hops, () -> {})[MID];
    }
  }

  private static double[] throughBiquads(List<StringMode> modes, int channel, double[] input) {
    double[] sum = new double[input.length];
    for (StringMode mode : modes) {
      Complex residue = channel == MID ? mode.mid() : mode.side();
      Mode heard =
          new Mode(mode.frequencyHz(), mode.bandwidthHz(), residue.abs(), residue.angleRadians());
      double[] one = ImpulseInvariance.section(heard, RATE).filter(input);
      Arrays.setAll(sum, n -> sum[n] + one[n]);
    }
    return sum;
  }

  /** The loud partial alone would let the hop be transformed at a quarter of the rate. */
  @ParameterizedTest
  @ValueSource(doubles = {2500, 5000, 5990, 7000, 11_990, 15_000, 22_000})
  void faintHighPartialSurvivesBesideLoudLowOne(double faintHz) {
    List<StringMode> modes =
        centred(Mode.withT60(110, 30), Mode.withT60(faintHz, 30).withGain(1e-3, 0));
    double[] played = new Stroke(modes).playMid(20);
    double[] exact = throughBiquads(modes, MID, Arrays.copyOf(IMPULSE, played.length));
    assertThat(Measure.errorDb(played, exact)).isLessThan(-75);
  }

  @Property(tries = 20, seed = "3")
  void bothChannelsMatchBiquads(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 60) int count, @ForAll boolean exact) {
    List<StringMode> modes = pianoLike(seed, count);
    SplittableRandom random = new SplittableRandom(seed);
    double[] mid = random.doubles(701, -1, 1).toArray();
    double[] side = random.doubles(701, -1, 1).toArray();
    double[] pulse = random.doubles(5).toArray();
    double[] midTable = Arrays.copyOf(Spectrum.convolve(mid, pulse), 40 * HOP);
    double[] sideTable = Arrays.copyOf(Spectrum.convolve(side, pulse), 40 * HOP);
    double[] expectedSide = throughBiquads(modes, SIDE, midTable);
    double[] crossed = throughBiquads(modes, MID, sideTable);
    Arrays.setAll(expectedSide, n -> expectedSide[n] + crossed[n]);

    double[][] sound = new Stroke(modes, exact, mid, side, pulse).play(40, () -> {});
    double limitDb = exact ? -90 : -70;
    assertThat(Measure.errorDb(sound[MID], throughBiquads(modes, MID, midTable)))
        .isLessThan(limitDb);
    assertThat(Measure.errorDb(sound[SIDE], expectedSide)).isLessThan(limitDb);
  }

  @Property(tries = 20, seed = "5")
  void anyRunOfLongAndShortHopsMatchesBiquads(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 60) int count, @ForAll boolean exact) {
    List<StringMode> modes = pianoLike(seed, count);
    SplittableRandom random = new SplittableRandom(seed);
    double[] mid = random.doubles(random.nextInt(1, 1500), -1, 1).toArray();
    Stroke stroke = new Stroke(modes, exact, mid, NONE, IMPULSE);
    stroke.isLong = frame -> random.nextInt(4) > 0;

    double[] expected = throughBiquads(modes, MID, Arrays.copyOf(mid, 40 * HOP));

    assertThat(Measure.errorDb(stroke.playMid(40), expected)).isLessThan(exact ? -90 : -60);
  }

  @Property(tries = 100, seed = "4")
  void anySteadyToneIsClean(
      @ForAll @DoubleRange(min = 8, max = 23_000) double hz, @ForAll boolean isLong) {
    double[] expected = new double[20 * HOP];
    Arrays.setAll(expected, n -> Math.cos(2 * Math.PI * hz * n / RATE));
    Stroke stroke = new Stroke(centred(Mode.of(hz, 0)));
    stroke.isLong = frame -> isLong;

    assertThat(Measure.errorDb(stroke.playMid(20), expected)).isLessThan(-77);
  }

  @ParameterizedTest
  @CsvSource({"0.5", "0.9715", "1.0293", "1.12", "2"})
  void bentStrokeIsTheSameWaveAtAnotherSpeed(double ratio) {
    Mode mode = Mode.of(1500, 0).withGain(1, -Math.PI / 2);
    Stroke stroke = new Stroke(centred(mode), false, Arrays.copyOf(IMPULSE, 2000), NONE, IMPULSE);
    stroke.ratio = ratio;
    double[] expected = new double[20 * HOP];
    Arrays.setAll(expected, n -> Math.sin(2 * Math.PI * 1500 * ratio * n / RATE));
    assertThat(Measure.errorDb(stroke.playMid(20), expected)).isLessThan(-70);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.7, 2, 5})
  void partialBeatsAtItsDesignedRate(double beatHz) {
    double[] sound =
        new Stroke(centred(Mode.withT60(1000, 20), Mode.withT60(1000 + beatHz, 20))).playMid(450);
    double[] power = Arrays.stream(sound).map(x -> x * x).toArray();
    assertThat(Measure.peakHz(power, RATE, 1.1 * beatHz, 0.3 * beatHz, 0, 4.8))
        .isCloseTo(beatHz, withinPercentage(5));
  }

  @Test
  void partialShowsBothDesignedSlopes() {
    Mode after = Mode.withT60(440, 12).withGain(0.01, 0);
    double[] sound = new Stroke(centred(Mode.withT60(440, 2), after)).playMid(600);
    assertThat(Measure.t60Seconds(sound, RATE, 440, 0, 0.3)).isCloseTo(2, withinPercentage(5));
    assertThat(Measure.t60Seconds(sound, RATE, 440, 4, 6)).isCloseTo(12, withinPercentage(5));
  }

  @Test
  void damperTakesEachPartialByItsShare() {
    List<StringMode> modes = centred(Mode.of(440, 0), Mode.of(1320, 0));
    Stroke stroke = new Stroke(List.of(modes.get(0), modes.get(1).withDamperShare(0.5)));
    float nepers = (float) (Math.log(1000) * HOP / RATE);
    double[] sound = stroke.play(70, () -> stroke.string.damp(nepers))[MID];
    assertThat(Measure.t60Seconds(sound, RATE, 440, 0.1, 0.6)).isCloseTo(1, withinPercentage(2));
    assertThat(Measure.t60Seconds(sound, RATE, 1320, 0.1, 0.6)).isCloseTo(2, withinPercentage(2));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.25, 4})
  void decayCanBeStretched(double factor) {
    Stroke stroke = new Stroke(centred(Mode.withT60(440, 3)));
    double[] sound = stroke.play(70, () -> stroke.string.stretchDecay(stroke.hop, factor))[MID];
    assertThat(Measure.t60Seconds(sound, RATE, 440, 0.1, 0.6))
        .isCloseTo(3 * factor, withinPercentage(2));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void excitedModeFadesInOverOneHop(boolean exact) {
    Stroke stroke = new Stroke(centred(Mode.of(700, 0)), exact, IMPULSE, NONE, IMPULSE);
    int[] hops = {0};
    Runnable exciteOnce =
        () -> {
          if (hops[0]++ == 3) {
            stroke.string.excite(0, 0, 0, 0, -1);
          }
        };
    double[] expected = new double[6 * HOP];
    for (int n = 0; n < 3 * HOP; n++) {
      expected[3 * HOP + n] = Math.min(1.0 * n / HOP, 1) * Math.sin(2 * Math.PI * 700 * n / RATE);
    }
    assertThat(Measure.errorDb(stroke.play(6, exciteOnce)[SIDE], expected)).isLessThan(-70);
  }

  @Test
  void takesDifferByTheVariation() {
    StringMode steady = centred(Mode.of(750, 0)).get(0);
    double[] plain = new Stroke(List.of(steady)).playMid(4);
    double sum = 0;
    for (int take = 0; take < 200; take++) {
      Stroke stroke = new Stroke(List.of(steady.withVariation(0.1)));
      stroke.take = take;
      double[] varied = stroke.playMid(4);
      for (int n = 3 * HOP; n < 4 * HOP; n++) {
        sum += 2 * Math.pow(varied[n] - plain[n], 2) / HOP / 200;
      }
    }
    assertThat(Math.sqrt(sum)).isCloseTo(0.1, withinPercentage(10));
  }

  @Test
  void retiringKeepsOnlyWhatIsAudible() {
    Stroke stroke = new Stroke(centred(Mode.of(100, 0), Mode.of(200, 0).withGain(1e-3, 0)));
    stroke.playMid(2);
    assertThat(stroke.string.retire(0.01f)).isCloseTo(0.5, within(1e-5));
    assertThat(stroke.string.ringingCount()).isEqualTo(1);
  }
}
