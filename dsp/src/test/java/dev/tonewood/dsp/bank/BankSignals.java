package dev.tonewood.dsp.bank;

import java.util.Random;

/** Inputs and measurements that the banks' tests share. */
final class BankSignals {
  static final double RATE = 48_000;

  private BankSignals() {}

  static float[] click(int frames) {
    float[] click = new float[frames];
    click[0] = 1;
    return click;
  }

  /** Noise with a silent start and a silent second half. */
  static float[] burst(int frames) {
    Random random = new Random(1);
    float[] noise = new float[frames];
    for (int n = 33; n < frames / 2; n++) {
      noise[n] = (float) random.nextGaussian();
    }
    return noise;
  }

  /** The largest second difference from a frame on. A click makes it as large as its step. */
  static double sharpestBend(float[] signal, int from) {
    double sharpest = 0;
    for (int n = from + 2; n < signal.length; n++) {
      sharpest = Math.max(sharpest, Math.abs(signal[n] - 2.0 * signal[n - 1] + signal[n - 2]));
    }
    return sharpest;
  }
}
