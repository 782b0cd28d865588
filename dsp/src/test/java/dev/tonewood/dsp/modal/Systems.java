package dev.tonewood.dsp.modal;

import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.Section;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/** Random stable systems, and plain ways to run them that owe nothing to the toolkit. */
final class Systems {
  static final double RATE = 48_000;

  private Systems() {}

  static double[] impulse(int frames) {
    double[] impulse = new double[frames];
    impulse[0] = 1;
    return impulse;
  }

  /** Complex, real and repeated poles to the given order, with any number of zeros. */
  static List<Section> cascade(Random random, int order) {
    List<Section> sections = new ArrayList<>();
    for (int left = order; left > 0; left -= 2) {
      double p = random.nextDouble(0.1, 0.995) * (random.nextBoolean() ? 1 : -1);
      double q = left == 1 ? 0 : random.nextDouble(0.1, 0.995) * (random.nextBoolean() ? 1 : -1);
      double a1 = -p - q;
      double a2 = p * q;
      int kind = left == 1 ? 0 : random.nextInt(5);
      if (kind == 1 && !sections.isEmpty()) {
        a1 = sections.get(0).a1();
        a2 = sections.get(0).a2();
      } else if (kind > 0) {
        a1 = -2 * p * Math.cos(random.nextDouble(Math.PI));
        a2 = p * p;
      }
      double b2 = random.nextBoolean() ? random.nextGaussian() : 0;
      sections.add(new Section(random.nextGaussian(), random.nextGaussian(), b2, a1, a2));
    }
    return sections;
  }

  /** Modes anywhere in the audio band. */
  static List<Mode> modes(Random random, int count) {
    return Stream.generate(
            () -> mode(random, random.nextDouble(50, 20_000), random.nextDouble(20, 500)))
        .limit(count)
        .toList();
  }

  /** Sixteen modes, each 2 to 20 Hz wide and 2 to 12 Hz above the last. */
  static List<Mode> closeModes(Random random) {
    List<Mode> modes = new ArrayList<>();
    double hz = 80 * Math.pow(100, random.nextDouble());
    while (modes.size() < 16) {
      hz += random.nextDouble(2, 12);
      modes.add(mode(random, hz, random.nextDouble(2, 20)));
    }
    return modes;
  }

  private static Mode mode(Random random, double hz, double bandwidthHz) {
    return new Mode(hz, bandwidthHz, random.nextDouble(0.2, 1), random.nextDouble(-3, 3));
  }

  /** The modes by their defining formula. */
  static double[] samples(List<Mode> modes, double rate, int frames) {
    double[] sum = new double[frames];
    for (Mode mode : modes) {
      for (int n = 0; n < frames; n++) {
        double t = n / rate;
        double phase = 2 * Math.PI * mode.frequencyHz() * t + mode.phaseRadians();
        sum[n] += mode.gain() * Math.exp(-Math.PI * mode.bandwidthHz() * t) * Math.cos(phase);
      }
    }
    return sum;
  }

  static double[][] gaussian(Random random, int rows, int columns) {
    double[][] matrix = new double[rows][columns];
    for (double[] row : matrix) {
      Arrays.setAll(row, j -> random.nextGaussian());
    }
    return matrix;
  }

  /** The state matrix on random axes, with two random inputs and three random outputs. */
  static StateSpace disguised(Random random, double[][] a) {
    int order = a.length;
    RealMatrix turn =
        new QRDecomposition(MatrixUtils.createRealMatrix(gaussian(random, order, order))).getQ();
    return new StateSpace(
        turn.multiply(MatrixUtils.createRealMatrix(a)).multiply(turn.transpose()).getData(),
        gaussian(random, order, 2),
        gaussian(random, 3, order),
        gaussian(random, 3, 2));
  }
}
