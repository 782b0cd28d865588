package dev.tonewood.string.modal;

import java.util.List;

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

  ModeStates(List<StringMode> modes, double sampleRateHz) {
    poleRe = new double[modes.size()];
    poleIm = new double[poleRe.length];
    twiceRe = new double[poleRe.length];
    squaredRadius = new double[poleRe.length];
    for (int i = 0; i < poleRe.length; i++) {
      double radius = Math.exp(-Math.PI * modes.get(i).bandwidthHz() / sampleRateHz);
      double radians = 2 * Math.PI * modes.get(i).frequencyHz() / sampleRateHz;
      poleRe[i] = radius * Math.cos(radians);
      poleIm[i] = radius * Math.sin(radians);
      twiceRe[i] = 2 * poleRe[i];
      squaredRadius[i] = radius * radius;
    }
  }

  /** Each pole to a power, as real and imaginary parts. */
  double[] powers(int exponent) {
    return after(new double[] {1}, exponent + 1);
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
