package dev.tonewood.body.estimate;

import dev.tonewood.body.fit.Energy;
import dev.tonewood.body.fit.PowerSpectrum;
import dev.tonewood.dsp.Mode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * Lets a method that needs few samples a cycle work on audio: the response is cut into narrow
 * bands, each is moved down and decimated, and the poles found there are moved back. A finite
 * filter that has filled changes a decaying sinusoid's gain and phase, but never its pole.
 */
final class Subbands {
  private static final double BAND_HZ = 400;

  /**
   * The band takes the middle half of the slow signal's spectrum, and the filter's slopes the rest.
   */
  private static final double SLOW_RATE_HZ = 4 * BAND_HZ;

  /** A Blackman window this long has slopes half a band wide. */
  private static final double FILTER_SECONDS = 11 / BAND_HZ;

  private static final double LONGEST_SECONDS = 1.5;
  private static final int MOST_BANDS = 12;

  /** A band that holds less than this share of the strongest's energy is passed over. */
  private static final double LEAST_SHARE = 1e-5;

  private static final int FEWEST_FRAMES = 16;

  private Subbands() {}

  /** The modes that a method finds, given as poles in the z plane of each band's slow signal. */
  static List<Mode> measure(
      double[] response, double rateHz, Function<double[], List<Complex>> method) {
    int step = Math.max(1, (int) (rateHz / SLOW_RATE_HZ));
    int taps = (int) (FILTER_SECONDS * rateHz);
    int end = (int) Math.min(response.length, LONGEST_SECONDS * rateHz);
    int frames = (end - taps) / step;
    List<Mode> modes = new ArrayList<>();
    if (frames < FEWEST_FRAMES) {
      return modes;
    }
    for (int band : strongestBands(Arrays.copyOfRange(response, taps / 2, end), rateHz)) {
      double centreHz = (band + 0.5) * BAND_HZ;
      double shiftHz = centreHz - rateHz / step / 4;
      for (Complex pole : method.apply(slowed(response, centreHz, rateHz, taps, step, frames))) {
        Roots.toMode(pole, rateHz / step)
            .filter(slow -> Math.abs(slow.frequencyHz() + shiftHz - centreHz) < BAND_HZ / 2 + 1)
            .filter(slow -> slow.frequencyHz() + shiftHz > 0)
            .ifPresent(
                slow -> modes.add(Mode.of(slow.frequencyHz() + shiftHz, slow.bandwidthHz())));
      }
    }
    return modes;
  }

  private static List<Integer> strongestBands(double[] tail, double rateHz) {
    PowerSpectrum spectrum = PowerSpectrum.of(tail, 1, rateHz);
    double[] energies = new double[(int) (rateHz / 2 / BAND_HZ) + 1];
    for (int bin = 0; bin < spectrum.power().length; bin++) {
      energies[(int) (bin * spectrum.binHz() / BAND_HZ)] += spectrum.power()[bin];
    }
    double least = LEAST_SHARE * Arrays.stream(energies).max().orElseThrow();
    return IntStream.range(0, energies.length)
        .filter(band -> energies[band] > least)
        .boxed()
        .sorted(Comparator.comparingDouble(band -> -energies[band]))
        .limit(MOST_BANDS)
        .toList();
  }

  private static double[] slowed(
      double[] response, double centreHz, double rateHz, int taps, int step, int frames) {
    double angle = 2 * Math.PI * centreHz / rateHz;
    double[] cosine = new double[taps];
    double[] sine = new double[taps];
    for (int m = 0; m < taps; m++) {
      double time = m - taps / 2.0 + 0.25;
      double turn = 2 * Math.PI * time / taps;
      double blackman = 0.42 + 0.5 * Math.cos(turn) + 0.08 * Math.cos(2 * turn);
      // The cut-off lies in the middle of the slope, three quarters of a band from the centre.
      double lowpass = blackman * Math.sin(1.5 * Math.PI * BAND_HZ * time / rateHz) / time;
      cosine[m] = lowpass * Math.cos(angle * m);
      sine[m] = lowpass * Math.sin(angle * m);
    }
    double[] slow = new double[frames];
    for (int n = 0; n < frames; n++) {
      double phase = (Math.PI / 2 - angle * step) * n;
      slow[n] = filtered(response, n * step, cosine, sine, Math.cos(phase), Math.sin(phase));
    }
    // The eigenvalue routines have absolute thresholds.
    double norm = Math.sqrt(Energy.of(slow)) + Double.MIN_NORMAL;
    return Arrays.stream(slow).map(x -> x / norm).toArray();
  }

  private static double filtered(
      double[] response, int from, double[] cosine, double[] sine, double re, double im) {
    double inPhase = 0;
    double quadrature = 0;
    for (int m = 0; m < cosine.length; m++) {
      inPhase += response[from + m] * cosine[m];
      quadrature += response[from + m] * sine[m];
    }
    return inPhase * re + quadrature * im;
  }

  /** A signal at every delay from 0 to {@code order}, each cut to the frames that all have. */
  static List<double[]> delayed(double[] signal, int order) {
    return IntStream.rangeClosed(0, order)
        .mapToObj(delay -> Arrays.copyOfRange(signal, order - delay, signal.length - delay))
        .toList();
  }
}
