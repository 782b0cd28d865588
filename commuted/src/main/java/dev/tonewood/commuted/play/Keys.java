package dev.tonewood.commuted.play;

/** What the hands and feet on one MIDI channel are doing now. */
public interface Keys {

  /**
   * How hard the key's damper presses: 0 while it is held or pedalled, up to 1. Undamped keys
   * ignore it.
   */
  double damping(int key);

  /** Whether a finger is on the key. */
  boolean isDown(int key);

  /** How far the sustain pedal lifts every damper, from 0 to 1. */
  double sustain();

  /** How far the soft pedal is down, from 0 to 1. */
  double softness();

  /** The key's bend, vibrato and MIDI tuning, added to the pitch that it was prepared for. */
  double bendSemitones(int key);
}
