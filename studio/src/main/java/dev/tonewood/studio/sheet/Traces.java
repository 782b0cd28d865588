package dev.tonewood.studio.sheet;

import dev.tonewood.compare.Trace;
import java.util.Arrays;

/** Makes the reports' traces fit for JSON, which has no infinity. */
final class Traces {
  private static final double FLOOR_DB = -200;

  private Traces() {}

  /** A trace with another level as 0 dB, in figures that are finite and short. */
  static Trace plain(Trace trace, double referenceDb) {
    return new Trace(
        Arrays.stream(trace.xs()).map(Traces::rounded).toArray(),
        Arrays.stream(trace.relativeTo(referenceDb).db()).map(Traces::level).toArray());
  }

  static double level(double db) {
    return db > FLOOR_DB ? rounded(Math.min(db, -FLOOR_DB)) : FLOOR_DB;
  }

  /** To a thousandth. */
  static double rounded(double value) {
    return Math.rint(1000 * value) / 1000;
  }
}
