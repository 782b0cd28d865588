package dev.tonewood.dsp.signal;

import dev.tonewood.dsp.Section;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A smooth equaliser that follows a curve of decibels over frequency: a cascade of second-order
 * shelves, about one for each step between knots.
 */
public final class Shelves {
  private static final double WIDEST_STEP_OCTAVES = 1.25;
  private static final double STEEPEST_SHELF_DB = 15;
  private static final double HIGHEST_SHARE_OF_RATE = 0.45;
  private static final double FLAT_DB = 0.05;
  private static final double LEAST_DAMPING_SQUARED = 0.9;

  /** Neighbouring shelves overlap. More rounds would chase a zigzag with ever larger gains. */
  private static final int CORRECTIONS = 4;

  private final double sampleRateHz;
  private final double[] corners;
  private final double[] dampings;
  private final double[] stepsDb;

  /** The ratio by which the zeros stand below the corner, and the poles above it. */
  private final double[] spreads;

  private double baseDb;

  /** Fits the shelves to the curve. */
  public Shelves(Curve levelDb, double sampleRateHz) {
    this.sampleRateHz = sampleRateHz;
    double[] edgesHz = edgesHz(levelDb.knots(), HIGHEST_SHARE_OF_RATE * sampleRateHz);
    corners = new double[edgesHz.length - 1];
    dampings = new double[corners.length];
    stepsDb = new double[corners.length];
    spreads = new double[corners.length];
    Arrays.fill(spreads, 1);
    for (int i = 0; i < corners.length; i++) {
      corners[i] = Math.sqrt(warp(edgesHz[i]) * warp(edgesHz[i + 1]));
      // With this damping a shelf is as steep in its middle as the step that it stands for.
      double squared = 2 * Math.log(warp(edgesHz[i + 1]) / warp(edgesHz[i]));
      dampings[i] = Math.sqrt(Math.max(LEAST_DAMPING_SQUARED, Math.min(2, squared)));
    }
    double[] missDb = new double[edgesHz.length];
    for (int round = 0; round <= CORRECTIONS; round++) {
      for (int i = 0; i < edgesHz.length; i++) {
        missDb[i] = levelDb.atFrequency(edgesHz[i]) - dbAt(edgesHz[i]);
      }
      for (int i = 0; i < stepsDb.length; i++) {
        stepsDb[i] += missDb[i + 1] - missDb[i];
        spreads[i] = Decibels.toGain(stepsDb[i] / count(stepsDb[i]) / 4);
      }
      baseDb += levelDb.atFrequency(edgesHz[0]) - dbAt(edgesHz[0]);
    }
  }

  /** The level that the shelves really give. */
  public double dbAt(double frequencyHz) {
    double warped = warp(Math.min(frequencyHz, 0.499 * sampleRateHz));
    double power = 1;
    for (int i = 0; i < corners.length; i++) {
      double square = warped * warped / (corners[i] * corners[i]);
      double zeros = pairPower(square * spreads[i] * spreads[i], dampings[i]);
      double poles = pairPower(square / (spreads[i] * spreads[i]), dampings[i]);
      for (int shelf = count(stepsDb[i]); shelf > 0; shelf--) {
        power *= zeros / poles;
      }
    }
    return baseDb + Decibels.ofPower(power);
  }

  /** The cascade. */
  public List<Section> sections() {
    List<Section> sections = new ArrayList<>();
    double gain = Decibels.toGain(baseDb);
    for (int i = 0; i < corners.length; i++) {
      int count = Math.abs(stepsDb[i]) < FLAT_DB ? 0 : count(stepsDb[i]);
      for (int shelf = 0; shelf < count; shelf++) {
        sections.add(shelf(i, sections.isEmpty() ? gain : 1));
      }
    }
    return sections.isEmpty() ? List.of(new Section(gain, 0, 0, 0, 0)) : sections;
  }

  // The bilinear transform of a pair of zeros over a pair of poles.
  private Section shelf(int index, double gain) {
    double zero = spreads[index] / corners[index];
    double pole = 1 / (spreads[index] * corners[index]);
    double damping = dampings[index];
    double a0 = 1 + damping * pole + pole * pole;
    return new Section(
        gain * (1 + damping * zero + zero * zero) / a0,
        gain * 2 * (1 - zero * zero) / a0,
        gain * (1 - damping * zero + zero * zero) / a0,
        2 * (1 - pole * pole) / a0,
        (1 - damping * pole + pole * pole) / a0);
  }

  private static double pairPower(double square, double damping) {
    return (1 - square) * (1 - square) + damping * damping * square;
  }

  private static int count(double stepDb) {
    return 1 + (int) (Math.abs(stepDb) / STEEPEST_SHELF_DB);
  }

  private double warp(double frequencyHz) {
    return Math.tan(Math.PI * frequencyHz / sampleRateHz);
  }

  private static double[] edgesHz(double[] knotsHz, double highestHz) {
    double[] edgesHz = {Math.min(knotsHz[0], highestHz)};
    for (int k = 1; k < knotsHz.length && knotsHz[k - 1] < highestHz; k++) {
      double ratio = Math.min(knotsHz[k], highestHz) / knotsHz[k - 1];
      int steps = (int) Math.ceil(Math.log(ratio) / Math.log(2) / WIDEST_STEP_OCTAVES);
      int known = edgesHz.length;
      edgesHz = Arrays.copyOf(edgesHz, known + steps);
      for (int step = 1; step <= steps; step++) {
        edgesHz[known + step - 1] = knotsHz[k - 1] * Math.pow(ratio, (double) step / steps);
      }
    }
    return edgesHz;
  }
}
