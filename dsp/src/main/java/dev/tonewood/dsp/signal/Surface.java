package dev.tonewood.dsp.signal;

import java.util.function.ToDoubleFunction;

/** A quantity over key and frequency: a row of values for each of a few keys. */
public record Surface(double[] keys, double[] frequenciesHz, double[][] rows) {

  /** The same value everywhere. */
  public static Surface constant(double value) {
    return new Surface(new double[] {1}, new double[] {1000}, new double[][] {{value}});
  }

  /** The curve over frequency at a key, for quantities that add. */
  public Curve atKey(double key) {
    return slice(column -> column.at(key));
  }

  /** The curve over frequency at a key, for positive quantities. */
  public Curve geometricAtKey(double key) {
    return slice(column -> column.geometricAt(key));
  }

  private Curve slice(ToDoubleFunction<Curve> pick) {
    double[] values = new double[frequenciesHz.length];
    for (int f = 0; f < values.length; f++) {
      double[] column = new double[keys.length];
      for (int k = 0; k < keys.length; k++) {
        column[k] = rows[k][f];
      }
      values[f] = pick.applyAsDouble(new Curve(keys, column));
    }
    return new Curve(frequenciesHz, values);
  }
}
