package dev.tonewood.commuted.pluck;

import dev.tonewood.commuted.design.Strings;
import dev.tonewood.commuted.play.Voicing;
import dev.tonewood.dsp.signal.Curve;
import dev.tonewood.dsp.signal.Decibels;
import dev.tonewood.string.StringDesign;
import dev.tonewood.string.loop.LoopFilter;

/**
 * The design of the string, or the pair of strings, that sounds one note.
 *
 * <p>Each string is two loops, one for each polarisation (Karjalainen, Valimaki and Tolonen). The
 * even loops move across the soundboard's plane, feed the bridge and give the prompt sound. The odd
 * ones move along it, a little out of tune, and give the aftersound.
 */
final class Course {
  /** Loops for three unison strings. */
  static final int MOST_LOOPS = 6;

  /** In a course, a string's polarisations are this much closer in pitch than its neighbour is. */
  private static final double POLARISATION_SHARE = 0.25;

  /** A pick catches one string of a course more than the others, for one to three strings. */
  private static final double[][] SHARES = {{1}, {0.7, 0.3}, {0.6, 0.2, 0.2}};

  /** Their pitches, in units of the detuning. The strongest string is all but in tune. */
  private static final double[][] PLACES = {{0}, {-0.05, 0.95}, {0, -0.5, 0.5}};

  /** Polarisations split the first partial no further than this, so the pitch does not drift. */
  private static final double FIRST_PARTIAL_SPLIT_CENTS = 0.7;

  /** A note's pitch is judged this long after the attack, or a third of the way through it. */
  private static final double PITCH_HEARD_SECONDS = 0.5;

  private final StringDesign string;
  private final LoopFilter prompt;
  private final LoopFilter aftersound;
  private final double[] periodRatios;
  private final float[] gains;
  private final double damperNepersAFrame;

  Course(StringDesign string, Voicing voicing, int key) {
    Strings strings = voicing.design().strings();
    int toneKey = voicing.toneKey(key);
    double rateHz = voicing.sampleRateHz();
    double ratio = strings.aftersoundRatio().geometricAt(toneKey);
    StringDesign loaded = BridgeLoss.addedTo(string, voicing.bridge(), strings.bridgeLoss());
    this.string = string;
    prompt = LoopFilter.of(loaded, rateHz);
    int unisons = unisons(strings.unisons().at(toneKey));
    double detuneCents = strings.detuneCents().at(toneKey);
    double overtoneSplitCents = unisons == 1 ? detuneCents : POLARISATION_SHARE * detuneCents;
    double beyondCents = Math.max(0, overtoneSplitCents - FIRST_PARTIAL_SPLIT_CENTS);
    double overtoneCents = Math.min(LoopFilter.MOST_OVERTONE_CENTS, beyondCents);
    double splitCents = overtoneSplitCents - overtoneCents;
    aftersound = LoopFilter.of(lasting(string, ratio), rateHz, overtoneCents);

    double promptT60 = loaded.t60At(string.frequencyHz());
    double aftersoundT60 = ratio * string.t60At(string.frequencyHz());
    double dampedFrames = strings.dampedT60Seconds().geometricAt(toneKey) * rateHz;
    damperNepersAFrame = toneKey > strings.highestDampedKey() ? 0 : Math.log(1000) / dampedFrames;

    // The two polarisations straddle the pitch so that their sum is heard in tune.
    double level = Decibels.toGain(strings.aftersoundDb().at(toneKey));
    double heardSeconds = Math.min(PITCH_HEARD_SECONDS, promptT60 / 3);
    double heard = level * Math.pow(1000, heardSeconds * (1 / promptT60 - 1 / aftersoundT60));
    periodRatios = new double[2 * unisons];
    gains = new float[2 * unisons];
    for (int s = 0; s < unisons; s++) {
      double cents = detuneCents * PLACES[unisons - 1][s];
      double share = SHARES[unisons - 1][s];
      periodRatios[2 * s] = Math.pow(2, -(cents - splitCents * heard / (1 + heard)) / 1200);
      periodRatios[2 * s + 1] = Math.pow(2, -(cents + splitCents / (1 + heard)) / 1200);
      gains[2 * s] = (float) (share / (1 + level));
      gains[2 * s + 1] = (float) (share * level / (1 + level));
    }
  }

  /** A design's number of strings to a note, as a count. */
  static int unisons(double figure) {
    return (int) Math.max(1, Math.min(MOST_LOOPS / 2, Math.round(figure)));
  }

  StringDesign string() {
    return string;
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
