package dev.tonewood.dsp;

import java.util.List;

/**
 * A second-order filter section: {@code y[n] = b0 x[n] + b1 x[n-1] + b2 x[n-2] - a1 y[n-1] - a2
 * y[n-2]}.
 */
public record Section(double b0, double b1, double b2, double a1, double a2) {

  /** Refuses a coefficient that is not finite. */
  public Section {
    Require.finite("b0", b0);
    Require.finite("b1", b1);
    Require.finite("b2", b2);
    Require.finite("a1", a1);
    Require.finite("a2", a2);
  }

  /** The two poles of a mode with no zeros: 1 / A(z). */
  public static Section allPole(Mode mode, double sampleRateHz) {
    double radius = mode.poleRadius(sampleRateHz);
    double a1 = -2 * radius * Math.cos(mode.poleAngleRadians(sampleRateHz));
    return new Section(1, 0, 0, a1, radius * radius);
  }

  /**
   * The series resonator A(z/r) / A(z), whose gain is near one away from its mode.
   *
   * @param isolationHz how much wider the zeros are than the poles: r = exp(-pi isolationHz / fs)
   */
  public static Section resonator(Mode mode, double isolationHz, double sampleRateHz) {
    Section poles = allPole(mode, sampleRateHz);
    double r = Math.exp(-Math.PI * isolationHz / sampleRateHz);
    return new Section(1, poles.a1 * r, poles.a2 * r * r, poles.a1, poles.a2);
  }

  /** The section that undoes this one. It is stable if this one's zeros are inside the circle. */
  public Section inverse() {
    return new Section(1 / b0, a1 / b0, a2 / b0, b1 / b0, b2 / b0);
  }

  /** Filters a whole signal from rest. */
  public double[] filter(double[] input) {
    double[] output = new double[input.length];
    double s1 = 0;
    double s2 = 0;
    for (int n = 0; n < input.length; n++) {
      double x = input[n];
      double y = b0 * x + s1;
      s1 = b1 * x + s2 - a1 * y;
      s2 = b2 * x - a2 * y;
      output[n] = y;
    }
    return output;
  }

  /** Filters a whole signal through sections in series. */
  public static double[] cascade(List<Section> sections, double[] input) {
    double[] signal = input.clone();
    int paired = sections.size() / 2 * 2;
    for (int i = 0; i < paired; i += 2) {
      filterInPlace(sections.get(i), sections.get(i + 1), signal);
    }
    return paired < sections.size() ? sections.get(paired).filter(signal) : signal;
  }

  // Two take no longer than one, which spends its time waiting for its own last output.
  private static void filterInPlace(Section first, Section second, double[] signal) {
    double s1 = 0;
    double s2 = 0;
    double t1 = 0;
    double t2 = 0;
    for (int n = 0; n < signal.length; n++) {
      double x = signal[n];
      double y = first.b0 * x + s1;
      s1 = first.b1 * x + s2 - first.a1 * y;
      s2 = first.b2 * x - first.a2 * y;
      double z = second.b0 * y + t1;
      t1 = second.b1 * y + t2 - second.a1 * z;
      t2 = second.b2 * y - second.a2 * z;
      signal[n] = z;
    }
  }

  /** Filters a whole signal through branches in parallel, each of them sections in series. */
  public static double[] parallel(List<List<Section>> branches, double[] input) {
    double[] sum = new double[input.length];
    for (List<Section> branch : branches) {
      double[] output = cascade(branch, input);
      for (int n = 0; n < sum.length; n++) {
        sum[n] += output[n];
      }
    }
    return sum;
  }
}
