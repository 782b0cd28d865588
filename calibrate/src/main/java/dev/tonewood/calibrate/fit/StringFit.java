package dev.tonewood.calibrate.fit;

import dev.tonewood.calibrate.notes.Note;
import dev.tonewood.calibrate.notes.PartialFinder;
import dev.tonewood.calibrate.notes.PartialSeries;
import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.dsp.signal.Curve;
import dev.tonewood.tables.Exciter;
import java.util.Arrays;
import java.util.List;

/** The figures that the partials' frequencies give directly: inharmonicity and stretch tuning. */
final class StringFit {
  private static final int FEWEST_PARTIALS = 2;

  /** B measured from this many partials is good to about 1 dB, and better from more. */
  private static final double PARTIALS_FOR_1_DB = 6;

  private static final double BEST_SCATTER_DB = 0.5;

  /** A delay loop only approximates stiffness. No more than this ratio is made up for. */
  private static final double MOST_CORRECTION = 1.5;

  private static final double TUNING_SCATTER_CENTS = 2;
  private static final int A4 = 69;

  private StringFit() {}

  /** Smooths the measured B, then plays the result, measures that alike, and makes up the gap. */
  static Curve inharmonicity(InstrumentDesign like, List<Note> notes) {
    List<Note> clear =
        notes.stream().filter(note -> note.series().partialsFound() >= FEWEST_PARTIALS).toList();
    Draft draft = new Draft(like);
    draft.inharmonicity = smooth(like, clear.stream().map(note -> point(note, 1)).toList());
    Player player = new Player(draft.design());
    return smooth(
        like, clear.parallelStream().map(note -> point(note, correction(player, note))).toList());
  }

  /**
   * A piano keeps the stretch of its recordings, with A4 brought to pitch. Any other instrument's
   * offsets are accidents of the day, so it keeps the starting design's tuning.
   */
  static Curve tuningCents(InstrumentDesign like, List<Note> notes) {
    Curve start = like.strings().tuningCents();
    if (like.touch().exciter() != Exciter.HAMMER) {
      return start;
    }
    List<Smoother.Point> points =
        notes.stream()
            .map(note -> new Smoother.Point(note.key(), note.cents(), scatterCents(note.key())))
            .toList();
    Curve fitted = Smoother.fit(like, Figure.TUNING, start::at, points);
    double offset = fitted.at(A4);
    return new Curve(
        fitted.knots(), Arrays.stream(fitted.values()).map(cents -> cents - offset).toArray());
  }

  // The top octave is the hardest to tune, and the first to drift.
  private static double scatterCents(int key) {
    return TUNING_SCATTER_CENTS * (1 + Math.max(0, key - 96));
  }

  private static double correction(Player player, Note note) {
    PartialSeries designed = player.series(note.key());
    PartialSeries heard =
        new PartialFinder(player.play(note), designed.frequencyHz())
            .find(designed.frequencyHz(), 0, designed.inharmonicity());
    double ratio = designed.inharmonicity() / heard.inharmonicity();
    return ratio > MOST_CORRECTION || ratio < 1 / MOST_CORRECTION ? 1 : ratio;
  }

  private static Smoother.Point point(Note note, double correction) {
    double scatterDb = Math.max(BEST_SCATTER_DB, PARTIALS_FOR_1_DB / note.series().partialsFound());
    return new Smoother.Point(note.key(), correction * note.series().inharmonicity(), scatterDb);
  }

  private static Curve smooth(InstrumentDesign like, List<Smoother.Point> points) {
    return Smoother.fit(
        like, Figure.INHARMONICITY, like.strings().inharmonicity()::geometricAt, points);
  }
}
