package dev.tonewood.dsp.signal;

import dev.tonewood.dsp.Section;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A smooth equaliser that follows a curve of decibels over frequency: a cascade of Butterworth
 * shelves (after Holters and Zoelzer), about one for each step between knots.
 */
public final class Shelves {
  private static final double WIDEST_STEP_OCTAVES = 1.25;
  private static final double STEEPEST_SHELF_DB = 15;
  private static final double HIGHEST_SHARE_OF_RATE = 0.45;
  private static final double FLAT_DB = 0.05;

  /** Neighbouring shelves overlap. More rounds would chase a zigzag with ever larger gains. */
  private static final int CORRECTIONS = 4;

  private final double sampleRateHz;
  private final double[] corners;
  private final double[] stepsDb;
  private double baseDb;

  /** Fits the shelves to the curve. */
  public Shelves(Curve levelDb, double sampleRateHz) {
    this.sampleRateHz = sampleRateHz;
    double[] edgesHz = edgesHz(levelDb.knots(), HIGHEST_SHARE_OF_RATE * sampleRateHz);
    corners = new double[edgesHz.length - 1];
    stepsDb = new double[corners.length];
    for (int i = 0; i < corners.length; i++) {
      corners[i] = Math.sqrt(warp(edgesHz[i]) * warp(edgesHz[i + 1]));
    }
    double[] missDb = new double[edgesHz.length];
    for (int round = 0; round <= CORRECTIONS; round++) {
      for (int i = 0; i < edgesHz.length; i++) {
        missDb[i] = levelDb.atFrequency(edgesHz[i]) - dbAt(edgesHz[i]);
      }
      for (int i = 0; i < stepsDb.length; i++) {
        stepsDb[i] += missDb[i + 1] - missDb[i];
      }
      baseDb += levelDb.atFrequency(edgesHz[0]) - dbAt(edgesHz[0]);
    }
  }

  /** The level that the shelves really give. */
  public double dbAt(double frequencyHz) {
    double warped = warp(Math.min(frequencyHz, 0.499 * sampleRateHz));
    double db = baseDb;
    for (int i = 0; i < corners.length; i++) {
      int count = count(stepsDb[i]);
      double gain = Decibels.toGain(stepsDb[i] / count);
      double square = warped * warped / (corners[i] * corners[i]);
      db += count * Decibels.ofPower((1 + square * square * gain) / (1 + square * square / gain));
    }
    return db;
  }

  /** The cascade. */
  public List<Section> sections() {
    List<Section> sections = new ArrayList<>();
    double gain = Decibels.toGain(baseDb);
    for (int i = 0; i < corners.length; i++) {
      int count = Math.abs(stepsDb[i]) < FLAT_DB ? 0 : count(stepsDb[i]);
      for (int shelf = 0; shelf < count; shelf++) {
        sections.add(shelf(corners[i], stepsDb[i] / count, sections.isEmpty() ? gain : 1));
      }
    }
    return sections.isEmpty() ? List.of(new Section(gain, 0, 0, 0, 0)) : sections;
  }

  // Zeros and poles stand either side of the corner, by the fourth root of the step.
  private static Section shelf(double corner, double stepDb, double gain) {
    double spread = Decibels.toGain(stepDb / 4);
    double zero = spread / corner;
    double pole = 1 / (spread * corner);
    double root2 = Math.sqrt(2);
    double a0 = 1 + root2 * pole + pole * pole;
    return new Section(
        gain * (1 + root2 * zero + zero * zero) / a0,
        gain * 2 * (1 - zero * zero) / a0,
        gain * (1 - root2 * zero + zero * zero) / a0,
        2 * (1 - pole * pole) / a0,
        (1 - root2 * pole + pole * pole) / a0);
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
