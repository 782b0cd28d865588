package dev.tonewood.body.series;

import dev.tonewood.body.fit.Energy;
import dev.tonewood.body.fit.Pole;
import dev.tonewood.dsp.Section;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * Kautz's orthonormal functions on the zeros of a cascade. They span the same signals as the zeros'
 * own decaying sinusoids, which are too much alike to compute with.
 */
final class KautzBasis {
  private final List<Section> filters = new ArrayList<>();
  private final List<Section> allpasses = new ArrayList<>();
  private final double[][] functions;

  /** The functions are kept for {@code mostFrames}, or until they have all died away. */
  KautzBasis(SeriesResonators cascade, int mostFrames) {
    for (Section section : cascade.sections()) {
      double b1 = section.b1();
      double b2 = section.b2();
      for (int sign = -1; sign <= 1; sign += 2) {
        double gain = Math.sqrt((1 - b2) * (1 + b2 + sign * b1) / 2);
        filters.add(new Section(gain, sign * gain, 0, b1, b2));
      }
      allpasses.add(new Section(b2, b1, 1, b1, b2));
    }
    functions = new double[filters.size()][];
    double[] passed = new double[mostFrames];
    passed[0] = 1;
    for (int j = 0; j < functions.length; j++) {
      functions[j] = trimmed(filters.get(j).filter(passed));
      if (j % 2 == 1) {
        passed = allpasses.get(j / 2).filter(passed);
      }
    }
  }

  // Cutting the end off keeps denormal numbers, which are slow, out of later sums.
  private static double[] trimmed(double[] function) {
    double negligible = Math.ulp(1.0) * Math.ulp(1.0);
    return Arrays.copyOf(function, Energy.framesLeaving(function, negligible));
  }

  /** Two for each section. */
  List<double[]> functions() {
    return Arrays.asList(functions);
  }

  /**
   * The inner product of each function with each pole's cosine and sine, where these run backwards
   * from frame -1. The sums are z-transforms, taken at the pole.
   */
  double[][] backwardProducts(List<Pole> poles) {
    double[][] products = new double[filters.size()][2 * poles.size()];
    for (int k = 0; k < poles.size(); k++) {
      Complex delay = poles.get(k).power(-1);
      Complex passed = delay;
      for (int j = 0; j < filters.size(); j++) {
        Complex product = passed.multiply(response(filters.get(j), delay));
        products[j][2 * k] = product.getReal();
        products[j][2 * k + 1] = product.getImaginary();
        if (j % 2 == 1) {
          passed = passed.multiply(response(allpasses.get(j / 2), delay));
        }
      }
    }
    return products;
  }

  private static Complex response(Section section, Complex delay) {
    Complex zeros =
        delay.multiply(section.b2()).add(section.b1()).multiply(delay).add(section.b0());
    return zeros.divide(delay.multiply(section.a2()).add(section.a1()).multiply(delay).add(1));
  }
}
