package dev.tonewood.commuted.pluck;

import dev.tonewood.commuted.play.Stroke;
import dev.tonewood.commuted.play.Voicing;
import dev.tonewood.dsp.signal.Decibels;
import dev.tonewood.dsp.signal.Signals;

/**
 * How one key's stroke is shared between a string's two planes of motion.
 *
 * <p>The body radiates each plane differently. The prompt sound takes its share of the body's mid
 * table plus some of the side table, and the aftersound takes its share less the same. Their sum
 * starts as the mid, and their difference as the side, so two loops give a stereo body. Each
 * overtone then has a level and a phase of its own in either plane, and ripples as they drift
 * apart.
 *
 * <p>Two phases in the first partial would be heard as a drifting pitch. So a burst of two periods
 * under a Hann window, which touches no other partial, brings them into line.
 */
final class Polarisations {
  /** How far apart the two planes stand, as a multiple of the mid that goes to the side. */
  static final float DISTANCE = 1.25f;

  /** The first partial's aftersound differs from its share by at most this part of it. */
  private static final double FIRST_PARTIAL_RANGE = 0.4;

  private static final double SHORTEST_PERIOD_FRAMES = 8;

  /** Further under the compass than this, a note is played without the side. */
  private static final int KEYS_UNDER_COMPASS = 5;

  private final float aftersoundShare;
  private final float sideShare;
  private final float[] cosineBurst;
  private final float[] sineBurst;
  private final double[] cosineGains = new double[Voicing.LAYERS];
  private final double[] sineGains = new double[Voicing.LAYERS];

  Polarisations(Voicing voicing, int key, double frequencyHz) {
    int toneKey = voicing.toneKey(key);
    double level = Decibels.toGain(voicing.design().strings().aftersoundDb().at(toneKey));
    aftersoundShare = (float) (level / (1 + level));
    double period = voicing.sampleRateHz() / frequencyHz;
    boolean stereo =
        period > SHORTEST_PERIOD_FRAMES
            && toneKey - voicing.pitchKey(key) <= KEYS_UNDER_COMPASS
            && voicing.sideResidual(key).length > 0;
    sideShare = stereo ? (float) voicing.sideCarried(key) / DISTANCE : 0;
    cosineBurst = new float[stereo ? (int) (2 * period) + 1 : 0];
    sineBurst = new float[cosineBurst.length];
    if (stereo) {
      drawBursts(period);
      weighBursts(voicing, key, period);
    }
  }

  float promptShare() {
    return 1 - aftersoundShare;
  }

  float aftersoundShare() {
    return aftersoundShare;
  }

  /** How much of the side table the prompt sound takes from the aftersound. */
  float sideShare() {
    return sideShare;
  }

  /** Gives an excitation a stroke's tables. */
  void load(Stroke stroke, Excitation into) {
    float soft = stroke.softGain;
    float hard = stroke.hardGain;
    int layer = stroke.layer;
    into.mid.set(stroke.softTable, soft, stroke.hardTable, hard);
    into.side.set(stroke.softSideTable, soft, stroke.hardSideTable, hard);
    into.firstPartial.set(
        cosineBurst,
        soft * cosineGains[layer] + hard * cosineGains[layer + 1],
        sineBurst,
        soft * sineGains[layer] + hard * sineGains[layer + 1]);
  }

  // At the first partial their transforms are 1 and -j.
  private void drawBursts(double period) {
    double stepCosine = Math.cos(Math.PI / period);
    double stepSine = Math.sin(Math.PI / period);
    double cosine = 1;
    double sine = 0;
    for (int n = 0; n < cosineBurst.length; n++) {
      double window = (1 - cosine) / period;
      cosineBurst[n] = (float) (window * (cosine * cosine - sine * sine));
      sineBurst[n] = (float) (window * 2 * sine * cosine);
      double next = cosine * stepCosine - sine * stepSine;
      sine = sine * stepCosine + cosine * stepSine;
      cosine = next;
    }
  }

  private void weighBursts(Voicing voicing, int key, double period) {
    double[] mid = Signals.transformAt(voicing.residual(key), 1 / period);
    double[] side = Signals.transformAt(voicing.sideResidual(key), 1 / period);
    double midPower = mid[0] * mid[0] + mid[1] * mid[1] + Double.MIN_NORMAL;
    double most = FIRST_PARTIAL_RANGE * aftersoundShare / sideShare;
    double inPhase = (side[0] * mid[0] + side[1] * mid[1]) / midPower;
    inPhase = Math.max(-most, Math.min(most, inPhase));
    double re = inPhase * mid[0] - side[0];
    double im = inPhase * mid[1] - side[1];
    for (int layer = 0; layer < Voicing.LAYERS; layer++) {
      double[] pulse = Signals.transformAt(voicing.pulse(key, layer), 1 / period);
      cosineGains[layer] = re * pulse[0] - im * pulse[1];
      sineGains[layer] = -(re * pulse[1] + im * pulse[0]);
    }
  }
}
