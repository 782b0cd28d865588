package dev.tonewood.dsp.modal;

/** What differs between the z plane, whose variable here is x = 1/z, and the s plane. */
enum Plane {
  Z,
  S;

  /** An undamped pole is measured as if it had this much damping, against its own size. */
  private static final double LEAST_MARGIN = 1e-6;

  /** How far rounding may carry an undamped pole over the edge. */
  private static final double STABILITY_SLACK = 1e-12;

  /** A pole's factor of the denominator, at x. */
  Complex factor(Complex pole, Complex x) {
    return this == Z ? Complex.ONE.minus(pole.times(x)) : x.minus(pole);
  }

  /** The factor's coefficient of x. */
  Complex slope(Complex pole) {
    return this == Z ? pole.times(-1) : Complex.ONE;
  }

  /** Where the factor vanishes. */
  Complex root(Complex pole) {
    return this == Z ? Complex.ONE.over(pole) : pole;
  }

  /** One pole's factor at another's root, with no cancellation beyond their difference. */
  Complex factorAtRoot(Complex pole, Complex other) {
    return this == Z ? other.minus(pole).over(other) : other.minus(pole);
  }

  /** The pole's distance from the frequency axis: the scale on which poles are near or far. */
  double margin(Complex pole) {
    if (this == Z) {
      return Math.max(1 - pole.abs(), LEAST_MARGIN);
    }
    return Math.max(-pole.re(), LEAST_MARGIN * Math.max(1, pole.abs()));
  }

  /** How much more than one rounding the response moves when the pole is rounded. */
  double sensitivity(Complex pole) {
    return Math.max(1, pole.abs() / margin(pole));
  }

  /** An x beside the pole's peak. It is off the axis, where a zero could hide the peak. */
  Complex probe(Complex pole) {
    return this == Z
        ? pole.conjugate().times(1 / (pole.abs() * (1 + margin(pole) / 2)))
        : new Complex(margin(pole) / 2, pole.im());
  }

  boolean isUnstable(Complex pole) {
    return this == Z ? pole.abs() > 1 + STABILITY_SLACK : pole.re() > STABILITY_SLACK * pole.abs();
  }
}
