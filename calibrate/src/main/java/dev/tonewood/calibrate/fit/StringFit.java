package dev.tonewood.calibrate.fit;

import dev.tonewood.calibrate.notes.Note;
import dev.tonewood.calibrate.notes.PartialFinder;
import dev.tonewood.calibrate.notes.PartialSeries;
import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.commuted.design.Strings;
import dev.tonewood.dsp.signal.Curve;
import dev.tonewood.dsp.signal.Decibels;
import dev.tonewood.string.loop.LoopFilter;
import dev.tonewood.tables.Exciter;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The figures that the partials' frequencies give directly: inharmonicity and stretch tuning. */
final class StringFit {
  private static final int FEWEST_PARTIALS = 3;

  /** Not even the cleanest note gives B closer than this share. */
  private static final double LEAST_ERROR = 0.015;

  /** B also differs from string to string, in ways that a curve over the keys should not follow. */
  private static final double STRING_TO_STRING = 0.2;

  private static final double CLEAN_ERROR = 0.06;

  /** Past this error, wide beats have drowned the stretch of the low partials. */
  private static final double DROWNED_ERROR = 0.15;

  /** A delay loop only approximates stiffness. No more than this ratio is made up for. */
  private static final double MOST_CORRECTION = 3;

  private static final int CORRECTIONS = 5;

  private static final double TUNING_SCATTER_CENTS = 2;
  private static final int A4 = 69;

  private StringFit() {}

  /** A smooth curve through the measured B. */
  static Curve inharmonicity(InstrumentDesign like, List<Note> notes) {
    return smooth(like, notes, note -> 1, false);
  }

  /**
   * Beats and loops bias a measured B. So the fitted design is played and measured alike.
   *
   * @param close whether the design reproduces the scatter of the notes' partials, which then
   *     cancels
   */
  static Curve corrected(
      InstrumentDesign like, InstrumentDesign fitted, List<Note> notes, boolean close) {
    Draft draft = new Draft(fitted);
    for (int round = 0; round < CORRECTIONS; round++) {
      InstrumentDesign design = draft.design();
      draft.inharmonicity = smooth(like, notes, note -> correction(design, note, close), close);
    }
    return draft.inharmonicity;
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

  private static PartialSeries measure(
      InstrumentDesign design, Note note, double[] samples, PartialSeries near, boolean close) {
    return new PartialFinder(samples, near.frequencyHz())
        .refine(near, partialsJudged(design, note, close));
  }

  // A loop's stretch levels off, so the whole series gives too low a B to tell where it does.
  private static int partialsJudged(InstrumentDesign design, Note note, boolean close) {
    if (design.strings().model() != Strings.Model.WAVEGUIDE) {
      return Integer.MAX_VALUE;
    }
    PartialFinder finder = new PartialFinder(note.samples(), note.series().frequencyHz());
    int first = LoopFilter.followedPartials(note.series().inharmonicity());
    PartialSeries low = finder.refine(note.series(), first);
    boolean drowned = close && low.inharmonicityError() > DROWNED_ERROR;
    return drowned ? Integer.MAX_VALUE : LoopFilter.followedPartials(low.inharmonicity());
  }

  private static double correction(InstrumentDesign design, Note note, boolean close) {
    Player player = new Player(design, close);
    PartialSeries designed = player.series(note.key());
    double ratio =
        designed.inharmonicity()
            / measure(design, note, player.play(note), designed, close).inharmonicity();
    return ratio > MOST_CORRECTION || ratio < 1 / MOST_CORRECTION ? 1 : ratio;
  }

  // The body pulls a real string's lowest partials about, and then only the whole series will do.
  private static Smoother.Point point(
      InstrumentDesign like, Note note, ToDoubleFunction<Note> correction, boolean close) {
    PartialSeries series = measure(like, note, note.samples(), note.series(), close);
    double error = close ? 0 : series.inharmonicityError();
    if (error < CLEAN_ERROR) {
      double errorDb = Decibels.ofGain(1 + Math.hypot(LEAST_ERROR, error));
      return new Smoother.Point(
          note.key(), correction.applyAsDouble(note) * series.inharmonicity(), errorDb);
    }
    double errorDb =
        Decibels.ofGain(1 + Math.hypot(STRING_TO_STRING, note.series().inharmonicityError()));
    return new Smoother.Point(note.key(), note.series().inharmonicity(), errorDb);
  }

  private static Curve smooth(
      InstrumentDesign like, List<Note> notes, ToDoubleFunction<Note> correction, boolean close) {
    List<Smoother.Point> points =
        notes.parallelStream()
            .filter(note -> note.series().partialsFound() >= FEWEST_PARTIALS)
            .map(note -> point(like, note, correction, close))
            .toList();
    return Smoother.fit(
        like, Figure.INHARMONICITY, like.strings().inharmonicity()::geometricAt, points);
  }
}
