package dev.tonewood.body;

/** How a body is divided between the excitation table and resonators after the strings. */
public enum Structure {
  /** The table holds the inverse-filtered residual, and resonators follow in cascade. */
  SERIES,
  /** The table holds the response minus its modes, and a second string drives a parallel bank. */
  PARALLEL,
  /** As {@link #PARALLEL}, but the one string drives the bank. It is not exact. */
  PARALLEL_COMMUTED,
  /** The table holds the whole response. */
  NONE
}
