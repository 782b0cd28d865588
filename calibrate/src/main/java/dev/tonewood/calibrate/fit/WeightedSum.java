package dev.tonewood.calibrate.fit;

import java.util.Arrays;

/** A weighted sum of a few unknowns. */
record WeightedSum(int[] indices, double[] factors) {

  static WeightedSum of(double scale, int[] indices, double... factors) {
    return new WeightedSum(indices, Arrays.stream(factors).map(factor -> scale * factor).toArray());
  }

  double of(double[] unknowns) {
    double sum = 0;
    for (int i = 0; i < indices.length; i++) {
      sum += factors[i] * unknowns[indices[i]];
    }
    return sum;
  }
}
