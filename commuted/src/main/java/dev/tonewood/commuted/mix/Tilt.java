package dev.tonewood.commuted.mix;

import dev.tonewood.commuted.play.Performer;
import java.util.Arrays;

/**
 * A part's brightness: a slope of up to 3 dB an octave, which leaves 700 Hz as it is. String and
 * body are linear, so tilting their sound is tilting the stroke, and it reaches ringing notes too.
 *
 * <p>Each of three shelves, two octaves apart, adds to its input a share of that input's highs:
 * {@code y = x + (g - 1) (x - lowpass(x))}, where the one-pole low-pass has its corner at {@code f
 * sqrt(g)} so that the shelf is centred on f.
 */
final class Tilt {
  private static final double[] CENTRES_HZ = {350, 1400, 5600};
  private static final double PIVOT_HZ = 700;
  private static final double FULL_SHELF_GAIN = 2;

  /** The amount moves no faster than this, so that a controller's jump makes no click. */
  private static final double SECONDS_A_UNIT = 0.04;

  /** Under this a state is cleared, well before it could become denormal. */
  private static final double SILENT = 1e-20;

  private static final int SHELVES = CENTRES_HZ.length;

  private final double sampleRateHz;
  private final double[] midStates = new double[SHELVES];
  private final double[] sideStates = new double[SHELVES];
  private final double[] coefficients = new double[SHELVES];
  private double amount;

  // Within a block, the shelves' share and the overall gain run in a line between these.
  private double startShare;
  private double endShare;
  private double startGain = 1;
  private double endGain = 1;

  Tilt(double sampleRateHz) {
    this.sampleRateHz = sampleRateHz;
  }

  /** Starts from rest at an amount from -1 to 1. */
  void jumpTo(double target) {
    Arrays.fill(midStates, 0);
    Arrays.fill(sideStates, 0);
    design(target);
    startShare = endShare;
    startGain = endGain;
  }

  /** Moves towards an amount over the next block. */
  void glideTo(double target) {
    startShare = endShare;
    startGain = endGain;
    if (target != amount) {
      double step = Performer.BLOCK_FRAMES / (SECONDS_A_UNIT * sampleRateHz);
      design(Math.max(amount - step, Math.min(amount + step, target)));
    }
    for (int shelf = 0; shelf < SHELVES; shelf++) {
      midStates[shelf] = isFlat() || Math.abs(midStates[shelf]) < SILENT ? 0 : midStates[shelf];
      sideStates[shelf] = isFlat() || Math.abs(sideStates[shelf]) < SILENT ? 0 : sideStates[shelf];
    }
  }

  void apply(float[] mid, float[] side, int from, int to) {
    if (!isFlat()) {
      filter(mid, midStates, from, to);
      filter(side, sideStates, from, to);
    }
  }

  private boolean isFlat() {
    return startShare == 0 && endShare == 0;
  }

  private void filter(float[] signal, double[] states, int from, int to) {
    for (int n = from; n < to; n++) {
      double along = (n + 1.0) / Performer.BLOCK_FRAMES;
      double share = startShare + along * (endShare - startShare);
      double x = signal[n];
      for (int shelf = 0; shelf < SHELVES; shelf++) {
        // A trapezoidal integrator, whose corner may move while it runs.
        double step = coefficients[shelf] * (x - states[shelf]);
        double low = states[shelf] + step;
        states[shelf] = low + step;
        x += share * (x - low);
      }
      signal[n] = (float) (x * (startGain + along * (endGain - startGain)));
    }
  }

  private void design(double newAmount) {
    amount = newAmount;
    double gain = Math.pow(FULL_SHELF_GAIN, amount);
    double pivotPower = 1;
    for (int shelf = 0; shelf < SHELVES; shelf++) {
      double corner = Math.tan(Math.PI * CENTRES_HZ[shelf] / sampleRateHz) * Math.sqrt(gain);
      coefficients[shelf] = corner / (1 + corner);
      double ratio = Math.pow(Math.tan(Math.PI * PIVOT_HZ / sampleRateHz) / corner, 2);
      pivotPower *= (1 + gain * gain * ratio) / (1 + ratio);
    }
    endShare = gain - 1;
    endGain = 1 / Math.sqrt(pivotPower);
  }
}
