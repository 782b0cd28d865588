package dev.tonewood.tables;

/** What sets a string going. */
public enum Exciter {
  /** A felt hammer. */
  HAMMER,
  /** A fingertip and nail. */
  FINGER,
  /** A pick or a quill. */
  PICK
}
