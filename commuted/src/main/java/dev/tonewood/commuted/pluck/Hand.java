package dev.tonewood.commuted.pluck;

import dev.tonewood.commuted.play.Keys;
import dev.tonewood.commuted.play.Stroke;
import dev.tonewood.commuted.play.Voicing;
import dev.tonewood.string.StringDesign;
import java.util.Arrays;

/** The plucking hand, which makes no two strokes quite alike. */
final class Hand {
  /** A key plucked again within this time is part of a tremolo. */
  private static final double HURRIED_SECONDS = 0.3;

  // The greatest differences: of a stroke on its own, and of one in a tremolo.
  private static final double POSITION = 0.05;
  private static final double HURRIED_POSITION = 0.1;
  private static final double GAIN = 0.02;
  private static final double HURRIED_GAIN = 0.1;

  /** The share of the gain that moves between a stroke's softer and harder tables. */
  private static final double TONE = 0.04;

  private static final double HURRIED_TONE = 0.15;

  /** The share of the aftersound that a stroke's angle moves to or from the prompt sound. */
  private static final double ANGLE = 0.15;

  /**
   * A short loop magnifies whatever the comb lets through far under its pitch, which a real string
   * does not. So above this pitch the comb deepens.
   */
  private static final double FULL_LEAK_BELOW_HZ = 1500;

  /** A stroke that is moved is kept as strong in this many partials, each weighed by 1 / k^2. */
  private static final int PARTIALS_KEPT = 6;

  private static final double MIDDLE = 0.5;

  private final Voicing voicing;
  private final Keys keys;
  private final int channel;
  private final Stroke stroke = new Stroke();
  private final Variation variation = new Variation();
  private final long[] hurriedUntil = new long[Voicing.KEYS];
  private long strokes;

  Hand(Voicing voicing, Keys keys, int channel) {
    this.voicing = voicing;
    this.keys = keys;
    this.channel = channel;
  }

  /** What a comb leaves of a partial that its delay holds this many cycles of. */
  static double combGain(double depth, double cycles) {
    double sine = Math.sin(Math.PI * cycles);
    return Math.sqrt((1 - depth) * (1 - depth) + 4 * depth * sine * sine);
  }

  /** Starts the sequence again. In take 0, its first stroke is exactly the design's. */
  void rest() {
    strokes = 0;
    Arrays.fill(hurriedUntil, 0);
  }

  /** Loads an excitation with the next stroke on a course that now has this period. */
  void pluck(FingeredNote note, Course course, double period, long frame, Excitation into) {
    int key = note.on.key;
    boolean hurried = frame < hurriedUntil[key];
    hurriedUntil[key] = frame + (long) (HURRIED_SECONDS * voicing.sampleRateHz());
    voicing.stroke(key, note.on.velocity, keys.softness(), stroke);
    variation.restart(keys.seed(), channel, strokes);

    double designed = course.string().position();
    double moved = designed * keys.positionFactor();
    double position = Math.min(MIDDLE, moved) * (1 + vary(hurried ? HURRIED_POSITION : POSITION));
    int combFrames = (int) Math.max(1, Math.round(position * period));

    // The key was regulated for its design's position and period.
    double gain = 1 + vary(hurried ? HURRIED_GAIN : GAIN);
    gain *= Math.sqrt(period / course.periodFrames());
    double leak = Math.min(1, period * FULL_LEAK_BELOW_HZ / voicing.sampleRateHz());
    double depth = 1 - (1 - StringDesign.COMB_DEPTH) * leak;
    int partials = moved == designed ? 1 : PARTIALS_KEPT;
    gain *= strength(StringDesign.COMB_DEPTH, designed, partials);
    gain /= strength(depth, combFrames / period, partials);

    double shift = vary(hurried ? HURRIED_TONE : TONE) * (stroke.softGain + stroke.hardGain);
    shift = Math.max(-stroke.hardGain, Math.min(stroke.softGain, shift));
    stroke.softGain -= (float) shift;
    stroke.hardGain += (float) shift;
    course.planes().load(stroke, into);
    into.start(gain, voicing.knockGain(key), vary(ANGLE));
    into.comb(combFrames, depth);
    course.pickup().applyTo(into);
    strokes++;
  }

  private static double strength(double depth, double position, int partials) {
    double power = 0;
    for (int k = 1; k <= partials; k++) {
      power += Math.pow(combGain(depth, k * position) / k, 2);
    }
    return Math.sqrt(power);
  }

  private double vary(double most) {
    return strokes == 0 && keys.seed() == 0 ? 0 : variation.within(most);
  }
}
