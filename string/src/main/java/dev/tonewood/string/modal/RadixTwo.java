package dev.tonewood.string.modal;

/** An unscaled complex transform in place. */
final class RadixTwo {
  private RadixTwo() {}

  static void complexForward(float[] x) {
    transform(x, -1);
  }

  static void complexInverse(float[] x) {
    transform(x, 1);
  }

  private static void transform(float[] x, int sign) {
    int shift = Integer.numberOfLeadingZeros(x.length / 2) + 1;
    for (int i = 0; i < x.length; i++) {
      int j = 2 * (Integer.reverse(i / 2) >>> shift) + i % 2;
      if (j > i) {
        float kept = x[i];
        x[i] = x[j];
        x[j] = kept;
      }
    }
    for (int half = 2; half < x.length; half *= 2) {
      double turnRe = Math.cos(2 * Math.PI / half);
      double turnIm = sign * Math.sin(2 * Math.PI / half);
      double re = 1;
      double im = 0;
      for (int k = 0; k < half; k += 2) {
        for (int i = k; i < x.length; i += 2 * half) {
          float a = (float) (re * x[i + half] - im * x[i + half + 1]);
          float b = (float) (re * x[i + half + 1] + im * x[i + half]);
          x[i + half] = x[i] - a;
          x[i + half + 1] = x[i + 1] - b;
          x[i] += a;
          x[i + 1] += b;
        }
        double next = re * turnRe - im * turnIm;
        im = re * turnIm + im * turnRe;
        re = next;
      }
    }
  }
}
