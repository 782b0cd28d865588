package dev.tonewood.tables;

/** The velocities for which a key has tables. A stroke mixes the two on either side of its own. */
public final class Layers {
  /** Tables for each key, from the softest stroke to the hardest. */
  public static final int COUNT = 4;

  /** The velocity at which an exciter has unit speed. */
  public static final double MEDIUM_VELOCITY = 80;

  private static final double SOFTEST_VELOCITY = 8;
  private static final double VELOCITY_A_LAYER = 40;

  /** The exciter's speed grows by a factor of e in this many steps of velocity. */
  private static final double VELOCITY_AN_E_FOLD = 55;

  private Layers() {}

  /** The velocity for which a layer is voiced. */
  public static double velocity(int layer) {
    return SOFTEST_VELOCITY + layer * VELOCITY_A_LAYER;
  }

  /** Where a velocity lies among the layers, from 0 to {@code COUNT - 1}. */
  public static double place(double velocity) {
    return Math.max(0, Math.min(COUNT - 1, (velocity - SOFTEST_VELOCITY) / VELOCITY_A_LAYER));
  }

  /** The exciter's speed against that of a medium stroke. */
  public static double speed(double velocity) {
    return Math.exp((velocity - MEDIUM_VELOCITY) / VELOCITY_AN_E_FOLD);
  }
}
