package dev.tonewood.bench.race;

/** Starts and stops, as the measure of a JVM's own cost. */
public final class EmptyJvm {
  private EmptyJvm() {}

  /** Does nothing. */
  public static void main(String[] args) {}
}
