package dev.tonewood.commuted.pluck;

import dev.tonewood.commuted.play.Voicing;

/**
 * The sound of a note's end. The string strikes the finger or the damper that comes to stop it, so
 * the note's own stroke is played again, faintly and close to the string's end. The levels are set
 * by hand, after recorded releases of an electric guitar.
 */
final class Release {
  /** Against the stroke: for a string that is still at its full swing, and for one at rest. */
  private static final double SWINGING_GAIN = 0.16;

  private static final double RESTING_GAIN = 0.02;

  /** The hand is felt through the body more than a stroke is. */
  private static final double KNOCK_GAIN = 1;

  private static final double POSITION = 0.07;
  private static final double COMB_DEPTH = 0.9;

  /** A half pedal lets the damper down too gently to be heard. */
  private static final double LEAST_DAMPING = 0.5;

  private final double level;
  private final TablePair stroke = new TablePair();
  private boolean armed;
  private float firstAmplitude;
  private float swing;

  Release(Voicing voicing) {
    level = voicing.design().touch().noiseGain();
  }

  /** Takes note of a new stroke. */
  void arm(Excitation next) {
    stroke.setTo(next.mid);
    armed = level > 0;
    firstAmplitude = 0;
    swing = 1;
  }

  /** Takes note of the string's amplitude. */
  void follow(float amplitude) {
    firstAmplitude = Math.max(firstAmplitude, amplitude);
    swing = amplitude / (firstAmplitude + Float.MIN_NORMAL);
  }

  /**
   * Starts the sound, once for each stroke, if the damper is down.
   *
   * @param speed how fast the key came up, from 0 to 1. A reset gives 0, and makes no sound.
   */
  void sound(double damping, double speed, double periodFrames, Excitation into) {
    if (armed && damping > LEAST_DAMPING && speed > 0) {
      armed = false;
      into.mid.setTo(stroke);
      into.side.clear();
      into.firstPartial.clear();
      double gain = level * (0.5 + speed) * (RESTING_GAIN + SWINGING_GAIN * swing);
      into.start(gain, KNOCK_GAIN, 0);
      into.comb((int) Math.max(1, Math.round(POSITION * periodFrames)), COMB_DEPTH);
    }
  }
}
