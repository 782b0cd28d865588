package dev.tonewood.body.band;

import dev.tonewood.dsp.signal.Signals;
import dev.tonewood.dsp.signal.Spectrum;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** The filter that has a given magnitude and the least delay, by folding the real cepstrum. */
public final class MinimumPhase {
  /** Twice as long as such an equaliser rings in the deepest bass. */
  private static final double EQUALISER_SECONDS = 0.3;

  private MinimumPhase() {}

  /**
   * The filter's spectrum.
   *
   * @param power its squared magnitude at a frequency in Hz, above 0
   * @param size the number of bins, a power of two
   */
  public static Spectrum of(DoubleUnaryOperator power, int size, double rateHz) {
    double[] nepers = new double[size];
    for (int bin = 0; bin <= size / 2; bin++) {
      nepers[bin] = Math.log(power.applyAsDouble(bin * rateHz / size)) / 2;
      nepers[(size - bin) % size] = nepers[bin];
    }
    double[] cepstrum = new Spectrum(nepers, new double[size]).toSignal();
    for (int n = 1; n < size / 2; n++) {
      cepstrum[n] *= 2;
      cepstrum[size - n] = 0;
    }
    Spectrum filter = Spectrum.of(cepstrum, size);
    for (int bin = 0; bin < size; bin++) {
      double magnitude = Math.exp(filter.re()[bin]);
      double phase = filter.im()[bin];
      filter.re()[bin] = magnitude * Math.cos(phase);
      filter.im()[bin] = magnitude * Math.sin(phase);
    }
    return filter;
  }

  /** The impulse response of an equaliser whose curve is smooth over an octave. */
  public static double[] equaliser(DoubleUnaryOperator power, double rateHz) {
    int size = Spectrum.sizeFor((int) (EQUALISER_SECONDS * rateHz));
    return Signals.fadedOut(Arrays.copyOf(of(power, size, rateHz).toSignal(), size / 2), size / 4);
  }
}
