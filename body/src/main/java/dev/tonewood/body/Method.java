package dev.tonewood.body;

import dev.tonewood.body.estimate.AutoEstimator;
import dev.tonewood.body.estimate.EdrEstimator;
import dev.tonewood.body.estimate.EquationErrorEstimator;
import dev.tonewood.body.estimate.LateEstimator;
import dev.tonewood.body.estimate.LpcEstimator;
import dev.tonewood.body.estimate.ModeEstimator;
import dev.tonewood.body.estimate.PeakEstimator;
import dev.tonewood.body.estimate.PencilEstimator;
import dev.tonewood.body.estimate.PronyEstimator;
import java.util.Locale;

/** A way to find the modes of a response. */
public enum Method {
  /** Starts from {@link #LATE} and {@link #LPC}, and refines all modes together. The best. */
  AUTO,
  /** The interpolated place and width of each spectral peak. */
  PEAKS,
  /** A two-pole fit to the complex spectrum, weighted around each peak. */
  EQUATION_ERROR,
  /** The roots of a high-order linear predictor. */
  LPC,
  /** Lines fitted to the ridges of the energy decay relief. */
  EDR,
  /** The peaks of the late response, where only the least damped modes are left. */
  LATE,
  /** Prony's method, by least squares. */
  PRONY,
  /** The matrix pencil method of Hua and Sarkar. */
  PENCIL;

  /** The name on the command line and in files, such as {@code equation-error}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  ModeEstimator estimator() {
    return switch (this) {
      case AUTO -> new AutoEstimator();
      case PEAKS -> new PeakEstimator();
      case EQUATION_ERROR -> new EquationErrorEstimator();
      case LPC -> new LpcEstimator();
      case EDR -> new EdrEstimator();
      case LATE -> new LateEstimator();
      case PRONY -> new PronyEstimator();
      case PENCIL -> new PencilEstimator();
    };
  }
}
