package dev.tonewood.body.fit;

import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * A response from some frame on, with a weight for each stretch of it. The inner products of
 * decaying sinusoids over it are geometric series, so they cost nothing however long it is.
 */
public final class Tail {
  private final double[] response;
  private final int[] edges;
  private final double[] weights;
  private final double[] weighted;
  private final double energy;

  /** The response from {@code start} on, all of it weighted alike. */
  public Tail(double[] response, int start) {
    this(response, new int[] {start, response.length}, new double[] {1});
  }

  /**
   * Stretch i runs from {@code edges[i]} up to {@code edges[i + 1]}; the last ends the response.
   */
  Tail(double[] response, int[] edges, double[] weights) {
    this.response = response;
    this.edges = edges;
    this.weights = weights;
    weighted = weights.length == 1 && weights[0] == 1 ? response : weigh(response);
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * Energy.of(response, edges[i], edges[i + 1]);
    }
    energy = sum;
  }

  double[] response() {
    return response;
  }

  int start() {
    return edges[0];
  }

  double energy() {
    return energy;
  }

  /** A copy of a signal as long as the response, under this tail's weights. */
  double[] weigh(double[] signal) {
    double[] product = new double[signal.length];
    for (int i = 0; i < weights.length; i++) {
      for (int n = edges[i]; n < edges[i + 1]; n++) {
        product[n] = weights[i] * signal[n];
      }
    }
    return product;
  }

  /** See {@link Pole#correlate}. */
  double[] correlate(Pole pole) {
    return pole.correlate(weighted, start());
  }

  /**
   * Three matrices of inner products, under the further weights 1, m and m squared. Row 2k is the
   * cosine of pole k, and row 2k + 1 its sine.
   */
  double[][][] grams(List<Pole> poles) {
    int count = poles.size();
    Complex[] steps = new Complex[count];
    Complex[][] atEdges = new Complex[count][edges.length];
    for (int k = 0; k < count; k++) {
      steps[k] = poles.get(k).power(1);
      for (int i = 0; i < edges.length; i++) {
        atEdges[k][i] = poles.get(k).power(edges[i] - start());
      }
    }
    double[][][] grams = new double[3][2 * count][2 * count];
    for (int k = 0; k < count; k++) {
      for (int l = 0; l <= k; l++) {
        Complex[] sum = moments(steps[k].multiply(steps[l]), atEdges[k], atEdges[l], 1);
        Complex[] difference =
            moments(steps[k].multiply(steps[l].conjugate()), atEdges[k], atEdges[l], -1);
        for (int order = 0; order < grams.length; order++) {
          fill(grams[order], 2 * k, 2 * l, sum[order], difference[order]);
        }
      }
    }
    return grams;
  }

  // Products of cosines and sines, from the series at the sum and the difference of their angles.
  private static void fill(double[][] gram, int row, int column, Complex sum, Complex difference) {
    gram[row][column] = (difference.getReal() + sum.getReal()) / 2;
    gram[row + 1][column + 1] = (difference.getReal() - sum.getReal()) / 2;
    gram[row + 1][column] = (sum.getImaginary() + difference.getImaginary()) / 2;
    gram[row][column + 1] = (sum.getImaginary() - difference.getImaginary()) / 2;
    gram[column][row] = gram[row][column];
    gram[column + 1][row + 1] = gram[row + 1][column + 1];
    gram[column][row + 1] = gram[row + 1][column];
    gram[column + 1][row] = gram[row][column + 1];
  }

  // The weighted sums of z^m, m z^m and m^2 z^m: at each change of weight an endless series starts.
  private Complex[] moments(Complex z, Complex[] first, Complex[] second, int sign) {
    double[] re = new double[3];
    double[] im = new double[3];
    for (int i = 0; i < edges.length; i++) {
      double change = (i < weights.length ? weights[i] : 0) - (i > 0 ? weights[i - 1] : 0);
      Complex power = first[i].multiply(sign < 0 ? second[i].conjugate() : second[i]);
      for (int order = 0; order < re.length; order++) {
        re[order] += change * power.getReal();
        im[order] += change * power.getImaginary();
        change *= edges[i] - start();
      }
    }
    Complex starts = new Complex(re[0], im[0]);
    Complex ramps = new Complex(re[1], im[1]);
    Complex squares = new Complex(re[2], im[2]);
    Complex series = Complex.ONE.subtract(z).reciprocal();
    Complex ratio = z.multiply(series);
    Complex squareRatio = ratio.multiply(series).multiply(z.add(1));
    return new Complex[] {
      series.multiply(starts),
      series.multiply(ramps.add(starts.multiply(ratio))),
      series.multiply(
          squares.add(ramps.multiply(ratio).multiply(2)).add(starts.multiply(squareRatio)))
    };
  }
}
