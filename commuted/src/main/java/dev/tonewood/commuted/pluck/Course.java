package dev.tonewood.commuted.pluck;

import dev.tonewood.commuted.design.Strings;
import dev.tonewood.commuted.play.Performer;
import dev.tonewood.commuted.play.Voicing;
import dev.tonewood.dsp.signal.Cents;
import dev.tonewood.dsp.signal.Curve;
import dev.tonewood.string.StringDesign;
import dev.tonewood.string.loop.LoopFilter;

/**
 * The design of the string, or the pair of strings, that sounds one note.
 *
 * <p>Each string is two loops, one for each polarisation. The even loops move across the
 * soundboard's plane, feed the bridge and give the prompt sound. The odd ones move along it, a
 * little out of tune, and give the aftersound.
 */
final class Course {
  /** Loops for three unison strings. */
  static final int MOST_LOOPS = 6;

  /** These partials are taken to hold a stroke's power. */
  static final int WEIGHED_PARTIALS = 6;

  /**
   * The bridge sets the decay of these partials one by one. Higher ones lose more in the string.
   */
  private static final int BRIDGE_PARTIALS = 12;

  /** In a course, a string's polarisations are this much closer in pitch than its neighbour is. */
  private static final double POLARISATION_SHARE = 0.25;

  /** A pick catches one string of a course more than the others, for one to three strings. */
  private static final double[][] SHARES = {{1}, {0.7, 0.3}, {0.6, 0.2, 0.2}};

  /** Their pitches, in units of the detuning. The strongest string is all but in tune. */
  private static final double[][] PLACES = {{0}, {-0.05, 0.95}, {0, -0.5, 0.5}};

  /** The overtones typically beat as fast as this partial would, if evenly detuned. */
  private static final int BEATING_PARTIAL = 4;

  // The first partial's split: a share of the detuning, and so small that the pitch does not drift.
  private static final double FIRST_PARTIAL_SHARE = 0.25;
  private static final double MOST_FIRST_PARTIAL_CENTS = 0.4;

  /** Multiples of the golden ratio give neighbouring keys unlike patterns of beats. */
  private static final double GOLDEN_RATIO = 0.618_033_988_75;

  /** A note's pitch is judged this long after the attack, or a third of the way through it. */
  private static final double PITCH_HEARD_SECONDS = 0.5;

  private final StringDesign string;
  private final Polarisations planes;
  private final Pickup pickup;
  private final LoopFilter prompt;
  private final LoopFilter aftersound;
  private final double[] periodRatios;
  private final float[] gains;
  private final float[] sharesOfPower;
  private final double damperNepersAFrame;
  private final double overtakingNepersABlock;

  Course(StringDesign string, Polarisations planes, Pickup pickup, Voicing voicing, int key) {
    this.string = string;
    this.planes = planes;
    this.pickup = pickup;
    Strings strings = voicing.design().strings();
    int toneKey = voicing.toneKey(key);
    double rateHz = voicing.sampleRateHz();
    double hz = string.frequencyHz();
    double[] speedUps = new double[BRIDGE_PARTIALS];
    for (int k = 0; k < speedUps.length; k++) {
      speedUps[k] = voicing.bridgeSpeedUp(string.partialHz(k + 1));
    }
    prompt =
        strings.bridgeLoss() == 0
            ? LoopFilter.of(string, rateHz)
            : LoopFilter.of(string, rateHz, speedUps);

    sharesOfPower = sharesOfPower(voicing, key);
    int unisons = unisons(strings.unisons().at(toneKey));
    double detuneCents = strings.detuneCents().at(toneKey);
    double planeCents = unisons == 1 ? detuneCents : POLARISATION_SHARE * detuneCents;
    double ratio = strings.aftersoundRatio().geometricAt(toneKey);
    double splitHz = BEATING_PARTIAL * hz * (Cents.toRatio(planeCents) - 1);
    aftersound = prompt.split(lasting(string, ratio), rateHz, splitHz, key * GOLDEN_RATIO % 1);

    damperNepersAFrame = voicing.damperNepersASecond(key) / rateHz;
    double overtakingNepersASecond = Math.log(1000) / string.t60At(hz) * (speedUps[0] - 1 / ratio);
    overtakingNepersABlock = overtakingNepersASecond * Performer.BLOCK_FRAMES / rateHz;

    // The two polarisations straddle the pitch so that their sum is heard in tune.
    double splitCents = Math.min(MOST_FIRST_PARTIAL_CENTS, FIRST_PARTIAL_SHARE * planeCents);
    double heardSeconds = Math.min(PITCH_HEARD_SECONDS, string.t60At(hz) / speedUps[0] / 3);
    double heard = planes.aftersoundShare() / planes.promptShare();
    heard *= Math.exp(overtakingNepersASecond * heardSeconds);
    periodRatios = new double[2 * unisons];
    gains = new float[2 * unisons];
    for (int s = 0; s < unisons; s++) {
      double cents = detuneCents * PLACES[unisons - 1][s];
      periodRatios[2 * s] = 1 / Cents.toRatio(cents - splitCents * heard / (1 + heard));
      periodRatios[2 * s + 1] = 1 / Cents.toRatio(cents + splitCents / (1 + heard));
      gains[2 * s] = (float) SHARES[unisons - 1][s] * planes.promptShare();
      gains[2 * s + 1] = (float) SHARES[unisons - 1][s] * planes.aftersoundShare();
    }
  }

  /** A design's number of strings to a note, as a count. */
  static int unisons(double figure) {
    return (int) Math.max(1, Math.min(MOST_LOOPS / 2, Math.round(figure)));
  }

  StringDesign string() {
    return string;
  }

  Polarisations planes() {
    return planes;
  }

  Pickup pickup() {
    return pickup;
  }

  double periodFrames() {
    return prompt.periodFrames();
  }

  int loops() {
    return gains.length;
  }

  LoopFilter filter(int loop) {
    return loop % 2 == 0 ? prompt : aftersound;
  }

  /** A loop's period against the note's. */
  double periodRatio(int loop) {
    return periodRatios[loop];
  }

  /** A loop's share of the sound. The shares sum to one. */
  float gain(int loop) {
    return gains[loop];
  }

  /** The decay that a full damper adds; zero for a string that has none. */
  double damperNepersAFrame() {
    return damperNepersAFrame;
  }

  /** How fast the first partial's aftersound gains on its prompt sound. */
  double overtakingNepersABlock() {
    return overtakingNepersABlock;
  }

  /** How much of a medium stroke is heard in one of the first partials. */
  double shareOfPower(int partial) {
    return sharesOfPower[partial - 1];
  }

  private float[] sharesOfPower(Voicing voicing, int key) {
    double[] powers = new double[WEIGHED_PARTIALS];
    double sum = 0;
    for (int k = 1; k <= powers.length; k++) {
      double hz = string.partialHz(k);
      double gain = voicing.strokeGain(key, Voicing.LAYERS / 2, hz) * string.combGain(k);
      gain *= pickup.gainAt(k, prompt.periodFrames());
      powers[k - 1] = gain * gain * voicing.response(hz).power() + Double.MIN_NORMAL;
      sum += powers[k - 1];
    }
    float[] shares = new float[powers.length];
    for (int i = 0; i < shares.length; i++) {
      shares[i] = (float) (powers[i] / sum);
    }
    return shares;
  }

  private static StringDesign lasting(StringDesign string, double ratio) {
    double[] seconds = string.t60Seconds().values().clone();
    for (int i = 0; i < seconds.length; i++) {
      seconds[i] *= ratio;
    }
    Curve t60Seconds = new Curve(string.t60Seconds().knots(), seconds);
    return new StringDesign(
        string.frequencyHz(), string.inharmonicity(), t60Seconds, string.position());
  }
}
