package dev.tonewood.commuted.play;

/**
 * What the hands and feet on one MIDI channel are doing now. Notes are named by {@link NoteOn#id},
 * which for an ordinary note is its key.
 */
public interface Keys {

  /**
   * How hard the note's damper presses: 0 while it is held or pedalled, up to 1. Undamped keys
   * ignore it.
   */
  double damping(int id);

  /** Whether a finger is on the key. */
  boolean isDown(int id);

  /** For a key that is not down, how long before this block it was let go. */
  double secondsUp(int id);

  /**
   * How fast the key last came up, from 0 to 1. It is 0.5 where the message does not say, and
   * exactly 0 where a reset has let the key go.
   */
  double releaseSpeed(int id);

  /** How far the sustain pedal lifts every damper, from 0 to 1. */
  double sustain();

  /** How far the soft pedal is down, from 0 to 1. */
  double softness();

  /** Bend, vibrato and MIDI tuning. A voice reads it through {@link NoteOn#bendSemitones}. */
  double bendSemitones(int id);

  /**
   * Multiplies every partial's decay time, in ringing strings too. From 0.25 to 4, and usually 1.
   */
  double decayFactor();

  /**
   * Multiplies a new stroke's distance from the bridge. From 0.25 to 4, and usually 1. A performer
   * stops at the middle of the string, and keeps the note about as loud.
   */
  double positionFactor();

  /** What an amplifier is asked for: 0 is clean, 0.5 overdriven and 1 distorted. */
  double drive();

  /** Chooses the take: the same seed gives the same variations between strokes. It is usually 0. */
  long seed();

  /**
   * Is told by a performer with a fingerboard where it has put a note, when it starts or is
   * slurred.
   *
   * @param string from the lowest
   */
  void fingered(int id, int string, int fret);
}
