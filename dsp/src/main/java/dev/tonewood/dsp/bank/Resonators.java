package dev.tonewood.dsp.bank;

import dev.tonewood.dsp.Mode;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Two-pole resonators with one input and two outputs. The poles come before the zeros, so both
 * outputs share them: {@code w[n] = x[n] + c1 w[n-1] + c2 w[n-2]}, {@code y[n] = b0 w[n] + b1
 * w[n-1]}. The recursion takes two multiplications, where a complex rotation takes four.
 *
 * <p>A direct form jumps when its coefficients change. So a retuning converts the state to the
 * mode's complex amplitude, {@code w[n] - conj(pole) w[n-1]}, and back under the new pole.
 */
final class Resonators {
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
    int padded = count + Math.floorMod(-count, Waves.GROUP);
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

  /** Adds the response to the input's first frames into {@code mid}, and any {@code side}. */
  void run(float[] in, Waves waves, float[] mid, float @Nullable [] side, int start, int frames) {
    for (int first = 0; first < w1.length; first += Waves.GROUP) {
      recurse(first, in, waves.states, frames);
      for (int k = 0; k < Waves.GROUP; k++) {
        waves.states[k][0] = w1[first + k];
        w1[first + k] = waves.states[k][frames];
        w2[first + k] = waves.states[k][frames - 1];
      }
      waves.addTo(mid, start, frames, mid0, mid1, first);
      if (side != null) {
        waves.addTo(side, start, frames, side0, side1, first);
      }
    }
  }

  // Two frames a turn, so that the states trade places without moves. Only they stay in registers:
  // with the coefficients there too, C2 often spills and takes twice as long. A frame past an odd
  // count is worked out and ignored.
  private void recurse(int i, float[] in, double[][] states, int frames) {
    double p = w1[i], pOld = w2[i];
    double q = w1[i + 1], qOld = w2[i + 1];
    double r = w1[i + 2], rOld = w2[i + 2];
    double s = w1[i + 3], sOld = w2[i + 3];
    double t = w1[i + 4], tOld = w2[i + 4];
    double u = w1[i + 5], uOld = w2[i + 5];
    double[] ps = states[0], qs = states[1], rs = states[2];
    double[] ss = states[3], ts = states[4], us = states[5];
    double[] a = c1, b = c2;
    for (int n = 0; n < frames; n += 2) {
      double x = in[n], y = in[n + 1];
      pOld = x + b[i] * pOld + a[i] * p;
      p = y + b[i] * p + a[i] * pOld;
      ps[n + 1] = pOld;
      ps[n + 2] = p;
      qOld = x + b[i + 1] * qOld + a[i + 1] * q;
      q = y + b[i + 1] * q + a[i + 1] * qOld;
      qs[n + 1] = qOld;
      qs[n + 2] = q;
      rOld = x + b[i + 2] * rOld + a[i + 2] * r;
      r = y + b[i + 2] * r + a[i + 2] * rOld;
      rs[n + 1] = rOld;
      rs[n + 2] = r;
      sOld = x + b[i + 3] * sOld + a[i + 3] * s;
      s = y + b[i + 3] * s + a[i + 3] * sOld;
      ss[n + 1] = sOld;
      ss[n + 2] = s;
      tOld = x + b[i + 4] * tOld + a[i + 4] * t;
      t = y + b[i + 4] * t + a[i + 4] * tOld;
      ts[n + 1] = tOld;
      ts[n + 2] = t;
      uOld = x + b[i + 5] * uOld + a[i + 5] * u;
      u = y + b[i + 5] * u + a[i + 5] * uOld;
      us[n + 1] = uOld;
      us[n + 2] = u;
    }
  }
}
