package dev.tonewood.commuted.pluck;

import dev.tonewood.commuted.play.Stroke;
import dev.tonewood.commuted.play.Voicing;
import dev.tonewood.string.StringDesign;

/** Makes no two strokes quite alike. The differences are seeded, so a render can be repeated. */
final class Hand {
  // The greatest differences: of a stroke on its own, and of one in a tremolo.
  private static final double POSITION = 0.03;
  private static final double HURRIED_POSITION = 0.1;
  private static final double GAIN = 0.012;
  private static final double HURRIED_GAIN = 0.1;

  /** The share of the gain that moves between a stroke's softer and harder tables. */
  private static final double TONE = 0.02;

  private static final double HURRIED_TONE = 0.15;

  /**
   * A short loop magnifies whatever the comb lets through far under its pitch, which a real string
   * does not. So above this pitch the comb deepens.
   */
  private static final double FULL_LEAK_BELOW_HZ = 1500;

  private final long seed;
  private final Stroke stroke = new Stroke();
  private long strokes;
  private long state;

  Hand(int channel) {
    seed = (long) channel << Integer.SIZE;
  }

  /** Starts the sequence again. Its first stroke is exactly the design's. */
  void rest() {
    strokes = 0;
  }

  /** Loads a pluck with the next stroke on a course that now has this period. */
  void pluck(
      Voicing voicing, Note note, Course course, double period, boolean hurried, Pluck into) {
    voicing.stroke(note.key, note.velocity, note.softness, stroke);
    state = seed + 3 * strokes;
    double position = course.string().position();
    position *= 1 + spread(hurried ? HURRIED_POSITION : POSITION);
    int combFrames = (int) Math.max(1, Math.round(position * period));

    // The key was regulated for its design's position and period.
    double gain = 1 + spread(hurried ? HURRIED_GAIN : GAIN);
    gain *= Math.sqrt(period / course.periodFrames());
    double leak = Math.min(1, period * FULL_LEAK_BELOW_HZ / voicing.sampleRateHz());
    double depth = 1 - (1 - StringDesign.COMB_DEPTH) * leak;
    gain *= course.string().combGain(1) / combGain(depth, combFrames / period);

    double shift = spread(hurried ? HURRIED_TONE : TONE) * (stroke.softGain + stroke.hardGain);
    shift = Math.max(-stroke.hardGain, Math.min(stroke.softGain, shift));
    stroke.softGain = (float) (gain * (stroke.softGain - shift));
    stroke.hardGain = (float) (gain * (stroke.hardGain + shift));
    into.start(stroke, combFrames, (float) depth);
    strokes++;
  }

  /** What the comb leaves of the first partial, at the position that the stroke really has. */
  private static double combGain(double depth, double position) {
    double sine = Math.sin(Math.PI * position);
    return Math.sqrt((1 - depth) * (1 - depth) + 4 * depth * sine * sine);
  }

  /**
   * Uniform within {@code most} of zero, from the SplitMix64 generator of Steele, Lea and Flood.
   */
  private double spread(double most) {
    long bits = ++state * 0x9E3779B97F4A7C15L;
    bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
    return strokes == 0 ? 0 : most * (bits ^ (bits >>> 31)) / Long.MAX_VALUE;
  }
}
