package dev.tonewood.dsp.modal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A rational function of x kept as a product of sections, since multiplying them out would lose
 * closely spaced poles.
 */
final class Cascade {
  /** A discriminant this small against its terms is the rounding of a double pole. */
  private static final double DOUBLE_POLE_SLACK = 0x1p-52;

  final Plane plane;

  /** Every pole. A complex one is followed by its conjugate. */
  final List<Complex> poles = new ArrayList<>();

  // For each section: coefficients by rising power of x, and where its poles end in the list.
  private final List<double[]> numerators = new ArrayList<>();
  private final List<double[]> denominators = new ArrayList<>();
  private final List<Integer> poleEnds = new ArrayList<>();

  Cascade(Plane plane) {
    this.plane = plane;
  }

  /** Appends a section. The denominator starts with 1 in z, and ends with 1 in s. */
  void add(double[] numerator, double[] denominator) {
    double[] a = trimmed(denominator);
    int first = poles.size();
    if (a.length == 2) {
      poles.add(Complex.real(plane == Plane.Z ? -a[1] : -a[0]));
    } else if (a.length == 3) {
      addRoots(-a[1] / 2, plane == Plane.Z ? a[2] : a[0]);
    }
    for (int i = first; i < poles.size(); i++) {
      if (plane.isUnstable(poles.get(i))) {
        throw new IllegalArgumentException(
            "sections[" + numerators.size() + "] is unstable: it has the pole " + poles.get(i));
      }
    }
    numerators.add(trimmed(numerator));
    denominators.add(a);
    poleEnds.add(poles.size());
  }

  private void addRoots(double mean, double product) {
    double discriminant = Math.fma(mean, mean, -product);
    double half = Math.sqrt(Math.abs(discriminant));
    if (Math.abs(discriminant) <= DOUBLE_POLE_SLACK * Math.abs(product)) {
      poles.add(Complex.real(mean));
      poles.add(Complex.real(mean));
    } else if (discriminant < 0) {
      poles.add(new Complex(mean, half));
      poles.add(new Complex(mean, -half));
    } else {
      double larger = mean + Math.copySign(half, mean);
      poles.add(Complex.real(larger));
      poles.add(Complex.real(product / larger));
    }
  }

  private static double[] trimmed(double[] polynomial) {
    int length = polynomial.length;
    while (length > 1 && polynomial[length - 1] == 0) {
      length--;
    }
    return Arrays.copyOf(polynomial, length);
  }

  /** The quotient of numerator by denominator, by rising power: long division, a section a time. */
  double[] polynomialPart() {
    int length = 1 - poles.size();
    for (double[] numerator : numerators) {
      length += numerator.length - 1;
    }
    double[] quotient = new double[Math.max(length, 0)];
    if (length > 0) {
      quotient[length - 1] = 1;
    }
    for (int s = 0; s < numerators.size(); s++) {
      double[] b = numerators.get(s);
      double[] a = denominators.get(s);
      double[] before = quotient.clone();
      for (int n = length - 1; n >= 0; n--) {
        double sum = 0;
        for (int k = 0; k < 3 && n + k < length; k++) {
          sum += k < b.length ? b[b.length - 1 - k] * before[n + k] : 0;
          sum -= k > 0 && k < a.length ? a[a.length - 1 - k] * quotient[n + k] : 0;
        }
        quotient[n] = sum / a[a.length - 1];
      }
    }
    return quotient;
  }

  /** The function's value. */
  Complex at(Complex x) {
    Complex value = Complex.ONE;
    int pole = 0;
    for (int s = 0; s < numerators.size(); s++) {
      value = value.times(polynomialAt(numerators.get(s), x));
      for (; pole < poleEnds.get(s); pole++) {
        value = value.over(plane.factor(poles.get(pole), x));
      }
    }
    return value;
  }

  static Complex polynomialAt(double[] coefficients, Complex x) {
    Complex value = Complex.ZERO;
    for (int k = coefficients.length - 1; k >= 0; k--) {
      value = value.times(x).plus(Complex.real(coefficients[k]));
    }
    return value;
  }

  /**
   * The terms that belong to a group of poles: term j lies over the group's poles from j on. Their
   * residues are Newton's divided differences of the rest of the function, found by Opitz's
   * formula, which never divides by the distance between two poles of the group.
   */
  List<Term> termsOf(List<Integer> group) {
    List<Complex> nodes = new ArrayList<>();
    boolean[] inGroup = new boolean[poles.size()];
    for (int index : group) {
      nodes.add(poles.get(index));
      inGroup[index] = true;
    }
    Complex[] residues = new Complex[nodes.size()];
    Arrays.fill(residues, Complex.ZERO);
    residues[0] = Complex.ONE;
    int pole = 0;
    for (int s = 0; s < numerators.size(); s++) {
      residues = multiplied(residues, numerators.get(s), nodes);
      for (; pole < poleEnds.get(s); pole++) {
        if (!inGroup[pole]) {
          divide(residues, poles.get(pole), nodes);
        }
      }
    }
    List<Term> terms = new ArrayList<>();
    for (int j = 0; j < residues.length; j++) {
      terms.add(new Term(residues[j], nodes.subList(j, nodes.size())));
    }
    return terms;
  }

  // Horner's rule, where multiplying by x also carries each coefficient into the next.
  private Complex[] multiplied(Complex[] series, double[] polynomial, List<Complex> nodes) {
    Complex[] product = new Complex[series.length];
    Arrays.fill(product, Complex.ZERO);
    for (int k = polynomial.length - 1; k >= 0; k--) {
      for (int j = series.length - 1; j >= 0; j--) {
        Complex carry = j == 0 ? Complex.ZERO : product[j - 1].over(plane.slope(nodes.get(j - 1)));
        Complex shifted = product[j].times(plane.root(nodes.get(j))).plus(carry);
        product[j] = shifted.plus(series[j].times(polynomial[k]));
      }
    }
    return product;
  }

  private void divide(Complex[] series, Complex pole, List<Complex> nodes) {
    Complex carry = Complex.ZERO;
    for (int j = 0; j < series.length; j++) {
      series[j] = series[j].minus(carry).over(plane.factorAtRoot(pole, nodes.get(j)));
      carry = series[j].times(plane.slope(pole)).over(plane.slope(nodes.get(j)));
    }
  }
}
