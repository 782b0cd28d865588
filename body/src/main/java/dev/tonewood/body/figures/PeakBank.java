package dev.tonewood.body.figures;

import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.signal.Decibels;
import java.util.ArrayList;
import java.util.List;

/**
 * A body's peaks as resonators beside a direct path. They add, as a plate's modes do, and peaks
 * that overlap share their height, so that any number of equal ones stand as high as one.
 */
public final class PeakBank {
  private final List<BodyFigures.Peak> peaks;

  /** What each peak adds to the direct path's gain of 1, at its own frequency. */
  private final double[] excesses;

  /** The resonators of these peaks. */
  public PeakBank(List<BodyFigures.Peak> peaks) {
    this.peaks = peaks;
    excesses = new double[peaks.size()];
    for (int k = 0; k < excesses.length; k++) {
      double together = 0;
      for (BodyFigures.Peak other : peaks) {
        double x = halfWidths(peaks.get(k).frequencyHz(), other);
        together += excessAlone(other) / (1 + x * x);
      }
      excesses[k] = together > 0 ? Math.pow(excessAlone(peaks.get(k)), 2) / together : 0;
    }
  }

  /** The gain of the resonators and the direct path, as a ratio of powers. */
  public double powerAt(double frequencyHz) {
    double re = 1;
    double im = 0;
    for (int k = 0; k < excesses.length; k++) {
      double x = halfWidths(frequencyHz, peaks.get(k));
      re += excesses[k] / (1 + x * x);
      im -= excesses[k] * x / (1 + x * x);
    }
    return re * re + im * im;
  }

  /** The resonators that lie under half the rate. */
  List<Mode> modes(double sampleRateHz) {
    List<Mode> modes = new ArrayList<>();
    for (int k = 0; k < excesses.length; k++) {
      Mode mode = Mode.of(peaks.get(k).frequencyHz(), peaks.get(k).bandwidthHz());
      if (mode.frequencyHz() < sampleRateHz / 2) {
        modes.add(mode.withGain(2 * excesses[k] * (1 - mode.poleRadius(sampleRateHz)), 0));
      }
    }
    return modes;
  }

  private static double excessAlone(BodyFigures.Peak peak) {
    return Decibels.toGain(peak.heightDb()) - 1;
  }

  private static double halfWidths(double frequencyHz, BodyFigures.Peak peak) {
    return (frequencyHz - peak.frequencyHz() * peak.frequencyHz() / frequencyHz)
        / peak.bandwidthHz();
  }
}
