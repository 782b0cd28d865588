package dev.tonewood.body;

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
}
