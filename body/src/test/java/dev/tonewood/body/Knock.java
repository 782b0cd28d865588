package dev.tonewood.body;

import dev.tonewood.dsp.BadInputException;
import dev.tonewood.dsp.Mode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/**
 * A synthetic tap whose modes are known.
 *
 * @param modes the true modes
 * @param samples the modes, a short burst of noise and a noise floor
 */
record Knock(List<Mode> modes, double[] samples, double rateHz) {
  static final double RATE_HZ = 48_000;

  /** Modes 2 to 10 Hz wide from 80 to 2,000 Hz, within 12 dB of each other and 30 Hz apart. */
  static List<Mode> randomModes(Random random, int count) {
    List<Mode> modes = new ArrayList<>();
    while (modes.size() < count) {
      double frequencyHz = 80 * Math.pow(25, random.nextDouble());
      if (modes.stream().allMatch(mode -> Math.abs(mode.frequencyHz() - frequencyHz) > 30)) {
        modes.add(mode(random, frequencyHz, 2 + 8 * random.nextDouble()));
      }
    }
    return modes;
  }

  static Mode mode(Random random, double frequencyHz, double bandwidthHz) {
    double gain = 0.1 * Math.pow(4, -random.nextDouble());
    return new Mode(frequencyHz, bandwidthHz, gain, 2 * Math.PI * random.nextDouble());
  }

  /** A body of eight random modes, 1.5 s long, with noise 60 dB under its peak. */
  static Knock random(long seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    return of(randomModes(random, 8), random, 1.5, -60);
  }

  /** Three modes like a guitar's. */
  static Knock guitar(double seconds, double noiseDb) {
    List<Mode> modes =
        List.of(new Mode(98, 3, 0.1, 1), new Mode(203, 6, 0.2, -2), new Mode(431, 9, 0.1, 0.3));
    return of(modes, new Random(1), seconds, noiseDb);
  }

  /** The burst starts as loud as a mode and has a time constant of 4 ms. */
  static Knock of(List<Mode> modes, Random random, double seconds, double noiseDb) {
    double[] samples = new double[(int) (seconds * RATE_HZ)];
    for (int n = 0; n < samples.length; n++) {
      double time = n / RATE_HZ;
      samples[n] = 0.1 * Math.exp(-time / 0.004) * random.nextGaussian();
      for (Mode mode : modes) {
        samples[n] +=
            mode.gain()
                * Math.exp(-Math.PI * mode.bandwidthHz() * time)
                * Math.cos(2 * Math.PI * mode.frequencyHz() * time + mode.phaseRadians());
      }
    }
    double peak = Arrays.stream(samples).map(Math::abs).max().orElseThrow();
    double noise = peak * Math.pow(10, noiseDb / 20);
    Arrays.setAll(samples, n -> samples[n] + noise * random.nextGaussian());
    return new Knock(modes, samples, RATE_HZ);
  }

  static BodyResponse prepare(double[]... channels) {
    try {
      return BodyResponse.ofRecording("knock.wav", channels, RATE_HZ, 0);
    } catch (BadInputException e) {
      throw new AssertionError(e);
    }
  }

  static FactoredBody factor(double[]... channels) {
    return Factoring.of(prepare(channels), FactorOptions.DEFAULT).body();
  }

  static Mode nearest(List<Mode> found, double frequencyHz) {
    return found.stream()
        .min(Comparator.comparingDouble(mode -> Math.abs(mode.frequencyHz() - frequencyHz)))
        .orElseThrow();
  }

  /** The largest miss of any true frequency. */
  double worstHz(List<Mode> found) {
    return modes.stream()
        .mapToDouble(m -> Math.abs(nearest(found, m.frequencyHz()).frequencyHz() - m.frequencyHz()))
        .max()
        .orElseThrow();
  }

  /** The largest miss of any true bandwidth, in percent. */
  double worstPercent(List<Mode> found) {
    return modes.stream()
        .mapToDouble(m -> nearest(found, m.frequencyHz()).bandwidthHz() / m.bandwidthHz())
        .map(ratio -> 100 * Math.abs(ratio - 1))
        .max()
        .orElseThrow();
  }
}
