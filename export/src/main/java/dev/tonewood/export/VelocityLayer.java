package dev.tonewood.export;

import dev.tonewood.dsp.signal.Decibels;
import java.util.ArrayList;
import java.util.List;

/**
 * The velocities that share a sample. A sampler plays it at (velocity / 127) to a power, and that
 * power is fitted so that the level rises through the layer as the engine's does.
 *
 * @param recorded the velocity at which the sample is made
 */
record VelocityLayer(int lowest, int highest, int recorded, double exponent) {
  static final int MOST_VELOCITY = 127;

  /** Music seldom goes under this, so the softest layer reaches down from it. */
  private static final int SOFTEST_IN_USE = 12;

  private static final double ATTACK_SECONDS = 0.3;
  private static final double STEEPEST = 4;

  /** Layers of equal width, with slopes that are measured on some keys. */
  static List<VelocityLayer> fit(int count, NoteRecorder recorder, int[] keys) {
    List<VelocityLayer> layers = new ArrayList<>();
    double softDb = levelDb(recorder, keys, SOFTEST_IN_USE);
    for (int layer = 0, soft = SOFTEST_IN_USE; layer < count; layer++) {
      int loud = SOFTEST_IN_USE + (MOST_VELOCITY - SOFTEST_IN_USE) * (layer + 1) / count;
      double loudDb = levelDb(recorder, keys, loud);
      double slope = (loudDb - softDb) / Decibels.ofGain((double) loud / soft);
      double exponent = slope > 0 ? Math.min(STEEPEST, slope) : 0;
      layers.add(
          new VelocityLayer(layer == 0 ? 1 : soft + 1, loud, (soft + loud + 1) / 2, exponent));
      soft = loud;
      softDb = loudDb;
    }
    return layers;
  }

  /** The sampler's gain at a velocity. */
  double gain(int velocity) {
    return Math.pow((double) velocity / MOST_VELOCITY, exponent);
  }

  /** One layer for all velocities, which has this one's sample and slope. */
  VelocityLayer widened() {
    return new VelocityLayer(1, MOST_VELOCITY, recorded, exponent);
  }

  // The mean in decibels over the keys that sound.
  private static double levelDb(NoteRecorder recorder, int[] keys, int velocity) {
    double sum = 0;
    int sounding = 0;
    for (int key : keys) {
      double power =
          recorder.play(key, velocity, ATTACK_SECONDS, ATTACK_SECONDS).power(0, ATTACK_SECONDS);
      sum += power > 0 ? Decibels.ofPower(power) : 0;
      sounding += power > 0 ? 1 : 0;
    }
    return sum / sounding;
  }
}
