package dev.tonewood.commuted.piano;

import dev.tonewood.commuted.design.Strings;
import dev.tonewood.commuted.play.Voicing;
import dev.tonewood.dsp.signal.Decibels;
import dev.tonewood.string.StringDesign;
import dev.tonewood.tables.Exciter;
import java.util.SplittableRandom;

/**
 * Where one key's strings cross the bridge. All keys share the body's response, but each drives the
 * board at a place of its own, and so meets each of the board's modes more or less strongly.
 */
final class BridgePoint {
  /** Neighbours share the board's long waves, so the scatter grows up to this partial. */
  private static final int FIRST_SCATTERED_PARTIAL = 4;

  /** An even spread from minus this to plus this has unit deviation. */
  private static final double UNIT_SPREAD = Math.sqrt(3);

  /** Keeps these draws apart from the unison's, which are seeded by the key too. */
  private static final long SEED = 1 << Byte.SIZE;

  private final double[] gains;
  private final double position;
  private final boolean struckAtFarEnd;

  /** {@code blowGains} is the magnitude of a blow at each partial, without the body's ripple. */
  BridgePoint(Voicing voicing, int key, StringDesign string, double[] blowGains) {
    position = string.position();
    struckAtFarEnd = voicing.design().touch().exciter() == Exciter.HAMMER;
    double scatterDb = voicing.design().get(Strings.KEY_SCATTER_DB);
    SplittableRandom random = new SplittableRandom(SEED + voicing.toneKey(key));
    gains = new double[blowGains.length];
    double even = Double.MIN_NORMAL;
    double scattered = Double.MIN_NORMAL;
    for (int i = 0; i < gains.length; i++) {
      double share = Math.min(1, i / (FIRST_SCATTERED_PARTIAL - 1.0));
      gains[i] = Decibels.toGain(share * scatterDb * random.nextDouble(-UNIT_SPREAD, UNIT_SPREAD));
      double hz = string.partialHz(i + 1);
      double blow = blowGains[i] * string.combGain(i + 1);
      double heard = blow * blow * voicing.conductance(hz) * Decibels.powerWeightA(hz);
      even += heard;
      scattered += heard * gains[i] * gains[i];
    }
    // The key stays as loud as it was regulated.
    for (int i = 0; i < gains.length; i++) {
      gains[i] *= Math.sqrt(even / scattered);
    }
  }

  /** A partial's gain here, against the shared body's. */
  double gain(int partial) {
    return gains[partial - 1];
  }

  /**
   * A partial's phase here. A hammer strikes near the other end, so the force on the bridge is the
   * sum of (-1)^(k + 1) sin(k pi position) sin(w t). Nothing arrives for nearly half a period but a
   * stiff string's fastest waves, and the note swells where one phase for all would click.
   */
  double phaseRadians(int partial) {
    int halfTurns = partial + 1 + (int) (partial * position);
    return struckAtFarEnd ? Math.PI * (halfTurns % 2 - 0.5) : 0;
  }
}
