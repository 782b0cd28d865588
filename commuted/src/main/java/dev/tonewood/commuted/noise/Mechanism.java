package dev.tonewood.commuted.noise;

import dev.tonewood.dsp.signal.Decibels;
import java.util.SplittableRandom;

/**
 * What lands when, and how hard, as keys come up and the pedal moves. Levels are against a medium
 * note. They and the times follow Alexander Holm's Salamander Grand Piano, at the levels at which
 * that library plays its noises.
 */
final class Mechanism {
  private static final double KEY_GAIN = Decibels.toGain(-37);
  private static final double KEY_SECONDS = 0.06;
  private static final double HAMMER_GAIN = Decibels.toGain(-33);
  private static final double HAMMER_SECONDS = 0.125;
  private static final double CHATTER_GAIN = Decibels.toGain(-33);

  private static final double PEDAL_THUMP_GAIN = Decibels.toGain(-28);
  private static final double LIFT_GAIN = Decibels.toGain(-42);
  private static final double LANDING_GAIN = Decibels.toGain(-34);
  private static final double TRAY_SECONDS = 0.12;

  /** No two impacts are alike: each one's time and strength vary by up to this share. */
  private static final double SCATTER = 0.25;

  private final ActionNoise noise;
  private final ClipMix mix;
  private final SplittableRandom random;

  Mechanism(ActionNoise noise, ClipMix mix, long seed) {
    this.noise = noise;
    this.mix = mix;
    random = new SplittableRandom(seed);
  }

  /**
   * Keys fall back on their rail, and then their hammers on theirs.
   *
   * @param strength 1 for one key that is let go at an ordinary speed
   * @param speed against an ordinary release's
   */
  void releaseKeys(double strength, double speed, double pan) {
    Clip thump = noise.impacts().thump;
    double slowness = 1 / Math.sqrt(speed);
    play(thump, KEY_SECONDS * slowness, KEY_GAIN * strength, pan);
    play(thump, HAMMER_SECONDS * slowness, -HAMMER_GAIN * strength, pan);
  }

  /** Dampers meet strings that move with this amplitude, against a medium stroke's. */
  void dampStrings(double amplitude, double pan) {
    play(noise.impacts().chatter, 0, CHATTER_GAIN * amplitude, pan);
  }

  /** The pedal's tray meets the dampers, and their felt slides off the strings. */
  void liftDampers(double strength) {
    play(noise.impacts().thump, 0, PEDAL_THUMP_GAIN * strength, 0);
    play(noise.impacts().swish, 0, LIFT_GAIN * strength, 0);
  }

  /** The dampers land, and then the tray. */
  void dropDampers(double strength) {
    play(noise.impacts().swish, 0, LANDING_GAIN * strength, 0);
    play(noise.impacts().thump, TRAY_SECONDS, -HAMMER_GAIN * strength, 0);
  }

  private void play(Clip clip, double delaySeconds, double gain, double pan) {
    int delayFrames = (int) (delaySeconds * scatter() * noise.voicing.sampleRateHz());
    mix.start(clip, delayFrames, noise.gain * gain * scatter(), pan);
  }

  private double scatter() {
    return 1 + SCATTER * (2 * random.nextDouble() - 1);
  }
}
