package dev.tonewood.commuted.pluck;

import dev.tonewood.commuted.play.NoteOn;

/** A note, where it lies on the neck, and what the hands do to its string while it rings. */
final class FingeredNote {
  final NoteOn on = new NoteOn();

  /** From the lowest, or {@link Neck#NO_STRING}. */
  int string;

  /** The key at which the string is stopped. It lies under the note's own for a harmonic. */
  int stoppedKey;

  /** How many times as fast as its design the string decays. */
  double lossFactor;

  /** The decay that a resting hand adds to every partial. */
  double restNepersAFrame;

  /** What it adds to the treble, beyond that. */
  double fleshNepersAFrame;

  void setTo(FingeredNote other) {
    on.setTo(other.on);
    string = other.string;
    stoppedKey = other.stoppedKey;
    lossFactor = other.lossFactor;
    restNepersAFrame = other.restNepersAFrame;
    fleshNepersAFrame = other.fleshNepersAFrame;
  }
}
