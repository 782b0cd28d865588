package dev.tonewood.dsp.bank;

import dev.tonewood.dsp.Mode;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Two-pole resonators with one input and two outputs. The poles come before the zeros, so both
 * outputs share them: {@code w[n] = x[n] + c1 w[n-1] + c2 w[n-2]}, {@code y[n] = b0 w[n] + b1
 * w[n-1]}. That takes four multiplications, where a complex rotation takes six.
 *
 * <p>A direct form jumps when its coefficients change. So a retuning converts the state to the
 * mode's complex amplitude, {@code w[n] - conj(pole) w[n-1]}, and back under the new pole.
 */
final class Resonators {
  /** Resonators run four abreast, which hides the latency of each one's recursion. */
  private static final int ABREAST = 4;

  /** Far under any float, and far above the denormal doubles. */
  private static final double NEGLIGIBLE = 1e-100;

  /** A pole this near the real axis is real, and holds no quadrature part. */
  private static final double LEAST_IMAGINARY = 1e-9;

  private final double[] c1;
  private final double[] c2;
  private final double[] poleIm;
  private final double[] w1;
  private final double[] w2;
  private final double[] mid0;
  private final double[] mid1;
  private final double[] side0;
  private final double[] side1;

  Resonators(int count) {
    int padded = (count + ABREAST - 1) / ABREAST * ABREAST;
    c1 = new double[padded];
    c2 = new double[padded];
    poleIm = new double[padded];
    w1 = new double[padded];
    w2 = new double[padded];
    mid0 = new double[padded];
    mid1 = new double[padded];
    side0 = new double[padded];
    side1 = new double[padded];
  }

  double stateRe(int i) {
    return w1[i] - c1[i] / 2 * w2[i];
  }

  double stateIm(int i) {
    return poleIm[i] * w2[i];
  }

  double magnitude(int i) {
    return Math.sqrt(stateRe(i) * stateRe(i) + stateIm(i) * stateIm(i));
  }

  /** Sets a pole, and the complex amplitude that it now holds. */
  void setPole(int i, double radius, double angleRadians, double stateRe, double stateIm) {
    c1[i] = 2 * radius * Math.cos(angleRadians);
    c2[i] = -radius * radius;
    poleIm[i] = radius * Math.sin(angleRadians);
    w2[i] = poleIm[i] < LEAST_IMAGINARY ? 0 : stateIm / poleIm[i];
    w1[i] = stateRe + c1[i] / 2 * w2[i];
  }

  /** Places the zeros that give both outputs their gain and phase under the present pole. */
  void setGains(int i, Mode mid, Mode side, double factor) {
    mid0[i] = factor * mid.gain() * Math.cos(mid.phaseRadians());
    mid1[i] = -mid0[i] * c1[i] / 2 - factor * mid.gain() * Math.sin(mid.phaseRadians()) * poleIm[i];
    side0[i] = factor * side.gain() * Math.cos(side.phaseRadians());
    side1[i] =
        -side0[i] * c1[i] / 2 - factor * side.gain() * Math.sin(side.phaseRadians()) * poleIm[i];
  }

  void clear() {
    Arrays.fill(w1, 0);
    Arrays.fill(w2, 0);
  }

  /** Zeroes states on their way to the denormals, and tells whether any is left. */
  boolean flush() {
    boolean moving = false;
    for (int i = 0; i < w1.length; i++) {
      if (Math.abs(w1[i]) + Math.abs(w2[i]) < NEGLIGIBLE) {
        w1[i] = 0;
        w2[i] = 0;
      } else {
        moving = true;
      }
    }
    return moving;
  }

  /** Adds the response to {@code mid}, and to {@code side} if there is one. */
  void run(double[] in, double[] mid, double @Nullable [] side, int frames) {
    for (int i = 0; i < w1.length; i += ABREAST) {
      if (side == null) {
        runFour(i, in, mid, frames);
      } else {
        runTwo(i, in, mid, side, frames);
        runTwo(i + 2, in, mid, side, frames);
      }
    }
  }

  private void runFour(int i, double[] in, double[] mid, int frames) {
    double p1 = c1[i], p2 = c2[i], p3 = mid0[i], p4 = mid1[i];
    double q1 = c1[i + 1], q2 = c2[i + 1], q3 = mid0[i + 1], q4 = mid1[i + 1];
    double r1 = c1[i + 2], r2 = c2[i + 2], r3 = mid0[i + 2], r4 = mid1[i + 2];
    double s1 = c1[i + 3], s2 = c2[i + 3], s3 = mid0[i + 3], s4 = mid1[i + 3];
    double p = w1[i], q = w1[i + 1], r = w1[i + 2], s = w1[i + 3];
    double pOld = w2[i], qOld = w2[i + 1], rOld = w2[i + 2], sOld = w2[i + 3];
    for (int n = 0; n < frames; n++) {
      double x = in[n];
      double pNew = x + p2 * pOld + p1 * p;
      double qNew = x + q2 * qOld + q1 * q;
      double rNew = x + r2 * rOld + r1 * r;
      double sNew = x + s2 * sOld + s1 * s;
      double first = (p3 * pNew + p4 * p) + (q3 * qNew + q4 * q);
      mid[n] += first + ((r3 * rNew + r4 * r) + (s3 * sNew + s4 * s));
      pOld = p;
      qOld = q;
      rOld = r;
      sOld = s;
      p = pNew;
      q = qNew;
      r = rNew;
      s = sNew;
    }
    keep(i, p, pOld);
    keep(i + 1, q, qOld);
    keep(i + 2, r, rOld);
    keep(i + 3, s, sOld);
  }

  // With a second output, two resonators fill the registers and the multipliers.
  private void runTwo(int i, double[] in, double[] mid, double[] side, int frames) {
    double p1 = c1[i], p2 = c2[i], p3 = mid0[i], p4 = mid1[i], p5 = side0[i], p6 = side1[i];
    int k = i + 1;
    double q1 = c1[k], q2 = c2[k], q3 = mid0[k], q4 = mid1[k], q5 = side0[k], q6 = side1[k];
    double p = w1[i], q = w1[k], pOld = w2[i], qOld = w2[k];
    for (int n = 0; n < frames; n++) {
      double pNew = in[n] + p2 * pOld + p1 * p;
      double qNew = in[n] + q2 * qOld + q1 * q;
      mid[n] += (p3 * pNew + p4 * p) + (q3 * qNew + q4 * q);
      side[n] += (p5 * pNew + p6 * p) + (q5 * qNew + q6 * q);
      pOld = p;
      qOld = q;
      p = pNew;
      q = qNew;
    }
    keep(i, p, pOld);
    keep(k, q, qOld);
  }

  private void keep(int i, double latest, double before) {
    w1[i] = latest;
    w2[i] = before;
  }
}
