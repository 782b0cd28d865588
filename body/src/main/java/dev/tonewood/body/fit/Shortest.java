package dev.tonewood.body.fit;

import java.util.function.IntPredicate;

/** Bisection over table lengths. */
public final class Shortest {
  private Shortest() {}

  /** The least length up to {@code most} that suffices, to within {@code slack}; else the most. */
  public static int frames(int most, int slack, IntPredicate suffices) {
    int tooFew = 0;
    int enough = most;
    while (enough - tooFew > slack) {
      int middle = (tooFew + enough) >>> 1;
      if (suffices.test(middle)) {
        enough = middle;
      } else {
        tooFew = middle;
      }
    }
    return enough;
  }
}
