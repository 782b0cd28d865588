package dev.tonewood.commuted.render;

/** What each stem holds. */
public enum StemKind {
  /** One channel. The channels of a file's second port are 17 to 32, and so on. */
  CHANNEL,
  /** One track. */
  TRACK
}
