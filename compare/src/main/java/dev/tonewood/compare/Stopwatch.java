package dev.tonewood.compare;

import dev.tonewood.body.PlayableBody;
import dev.tonewood.string.loop.LoopWorkspace;
import java.util.Arrays;
import java.util.List;

/**
 * Times structures side by side, on one second of sound in which every voice is plucked once. The
 * ensembles take turns and each keeps its fastest run, so that neither the compiler's warm-up nor
 * other work on the machine favours one of them.
 */
final class Stopwatch {
  private static final int FEWEST_ROUNDS = 5;

  private Stopwatch() {}

  /** Nanoseconds for each frame of output, by body and then by number of voices. */
  static double[][] nanosAFrame(
      List<PlayableBody> bodies, Phrase phrase, List<Integer> voices, double budgetSeconds) {
    LoopWorkspace.warmUp();
    float[] out = new float[(int) Math.ceil(bodies.get(0).sampleRateHz())];
    Ensemble[][] ensembles = new Ensemble[bodies.size()][voices.size()];
    double[][] best = new double[bodies.size()][voices.size()];
    for (int i = 0; i < ensembles.length; i++) {
      PlayableBody body = bodies.get(i);
      Arrays.setAll(ensembles[i], j -> new Ensemble(body, phrase, voices.get(j), 0));
      Arrays.fill(best[i], Double.POSITIVE_INFINITY);
    }
    long end = System.nanoTime() + (long) (budgetSeconds * 1e9);
    for (int round = 0; round < FEWEST_ROUNDS || System.nanoTime() - end < 0; round++) {
      for (int i = 0; i < ensembles.length; i++) {
        for (int j = 0; j < voices.size(); j++) {
          long start = System.nanoTime();
          ensembles[i][j].play(out);
          best[i][j] = Math.min(best[i][j], (double) (System.nanoTime() - start) / out.length);
        }
      }
    }
    return best;
  }
}
