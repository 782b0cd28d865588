package dev.tonewood.string.modal;

/**
 * The states z[n] = p z[n-1] + x[n] in which a signal leaves many modes, by Goertzel's real
 * recurrence w[n] = x[n] + 2 Re(p) w[n-1] - |p|^2 w[n-2], where z[n] = w[n] - conj(p) w[n-1]. The
 * inner loop runs across the modes, so that the compiler can vectorise it.
 */
final class ModeStates {
  private final double[] poleRe;
  private final double[] poleIm;
  private final double[] twiceRe;
  private final double[] squaredRadius;

  ModeStates(double[] poleRe, double[] poleIm) {
    this.poleRe = poleRe;
    this.poleIm = poleIm;
    twiceRe = new double[poleRe.length];
    squaredRadius = new double[poleRe.length];
    for (int i = 0; i < poleRe.length; i++) {
      twiceRe[i] = 2 * poleRe[i];
      squaredRadius[i] = poleRe[i] * poleRe[i] + poleIm[i] * poleIm[i];
    }
  }

  /** Each mode's state, as real and imaginary parts, after a signal padded with zeros. */
  double[] after(double[] signal, int frames) {
    double[] last = new double[poleRe.length];
    double[] before = new double[poleRe.length];
    // An odd count is led by a zero.
    for (int n = -(frames & 1); n < frames; n += 2) {
      twoFrames(sample(signal, n), sample(signal, n + 1), twiceRe, squaredRadius, last, before);
    }
    double[] states = new double[2 * last.length];
    for (int i = 0; i < last.length; i++) {
      states[2 * i] = last[i] - poleRe[i] * before[i];
      states[2 * i + 1] = poleIm[i] * before[i];
    }
    return states;
  }

  private static double sample(double[] signal, int n) {
    return n >= 0 && n < signal.length ? signal[n] : 0;
  }

  private static void twoFrames(
      double x, double y, double[] a, double[] b, double[] last, double[] before) {
    for (int i = 0; i < last.length; i++) {
      double old = last[i];
      double next = x - b[i] * before[i] + a[i] * old;
      last[i] = y - b[i] * old + a[i] * next;
      before[i] = next;
    }
  }
}
