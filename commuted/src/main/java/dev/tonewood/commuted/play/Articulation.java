package dev.tonewood.commuted.play;

/** How a string is sounded. An instrument that cannot do one plays the note open. */
public enum Articulation {
  OPEN,
  /** The side of the hand rests on the strings by the bridge. */
  PALM_MUTE,
  /** A natural harmonic, sounding at the note's pitch. */
  HARMONIC,
  /** The string is touched but not fretted, so the stroke is a thump with little pitch. */
  DEAD,
  /** A finger's squeak along a wound string, and no stroke. */
  FRET_NOISE
}
