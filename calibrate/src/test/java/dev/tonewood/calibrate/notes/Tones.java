package dev.tonewood.calibrate.notes;

import java.util.Random;

/** Stiff-string tones summed from their formula, which owe nothing to the engine. */
final class Tones {
  private Tones() {}

  static double[] of(
      double firstHz, double inharmonicity, double leadSeconds, double seconds, int rateHz) {
    int lead = (int) (leadSeconds * rateHz);
    double[] samples =
        new Random(1).doubles(lead + (long) (seconds * rateHz), -1e-4, 1e-4).toArray();
    for (int k = 1; k <= 20; k++) {
      double hz = k * firstHz * Math.sqrt((1 + inharmonicity * k * k) / (1 + inharmonicity));
      for (int n = lead; n < samples.length && hz < 0.45 * rateHz; n++) {
        double time = (double) (n - lead) / rateHz;
        samples[n] += 0.2 / k * Math.exp(-(2 + k / 3.0) * time) * Math.sin(2 * Math.PI * hz * time);
      }
    }
    return samples;
  }
}
