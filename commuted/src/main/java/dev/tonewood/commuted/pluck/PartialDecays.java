package dev.tonewood.commuted.pluck;

import dev.tonewood.dsp.signal.Curve;
import dev.tonewood.string.StringDesign;
import java.util.Arrays;

/** Changes the decay of a string's partials one by one. */
final class PartialDecays {
  private PartialDecays() {}

  /**
   * The string's decay curve, with partial k dying {@code speedUps[k - 1]} times as fast, and all
   * beyond those {@code restSpeedUp} times as fast.
   */
  static Curve hastened(StringDesign string, double[] speedUps, double restSpeedUp) {
    double[] given = string.t60Seconds().knots();
    int count = speedUps.length + 1;
    double[] knots = new double[count + given.length];
    double[] seconds = new double[knots.length];
    for (int k = 0; k < count; k++) {
      knots[k] = string.partialHz(k + 1);
      seconds[k] = string.t60At(knots[k]) / (k < speedUps.length ? speedUps[k] : restSpeedUp);
    }
    for (int i = 0; i < given.length; i++) {
      if (given[i] > knots[count - 1]) {
        knots[count] = given[i];
        seconds[count++] = string.t60Seconds().values()[i] / restSpeedUp;
      }
    }
    return new Curve(Arrays.copyOf(knots, count), Arrays.copyOf(seconds, count));
  }
}
