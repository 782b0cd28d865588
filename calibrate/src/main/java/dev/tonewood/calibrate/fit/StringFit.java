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

  /** A recording's series, fitted to as many partials as its model will be judged on. */
  private record Reading(Note note, int partials, PartialSeries series) {}

  private StringFit() {}

  /** A smooth curve through the measured B. */
  static Curve inharmonicity(InstrumentDesign like, List<Note> notes) {
    return smooth(like, read(like, notes, false), reading -> 1, false);
  }

  /**
   * Beats and loops bias a measured B. So the fitted design is played and measured alike.
   *
   * @param close whether the design reproduces the scatter of the notes' partials, which then
   *     cancels
   */
  static Curve corrected(
      InstrumentDesign like, InstrumentDesign fitted, List<Note> notes, boolean close) {
    List<Reading> readings = read(like, notes, close);
    InstrumentDesign design = fitted;
    for (int round = 0; round < CORRECTIONS; round++) {
      InstrumentDesign played = design;
      design =
          design.with(
              Strings.INHARMONICITY,
              smooth(like, readings, reading -> correction(played, reading, close), close));
    }
    return design.strings().inharmonicity();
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

  private static List<Reading> read(InstrumentDesign like, List<Note> notes, boolean close) {
    return notes.parallelStream()
        .filter(note -> note.series().partialsFound() >= FEWEST_PARTIALS)
        .map(note -> read(like, note, close))
        .toList();
  }

  private static Reading read(InstrumentDesign like, Note note, boolean close) {
    PartialFinder finder = new PartialFinder(note.samples(), note.series().frequencyHz());
    int partials =
        switch (like.strings().model()) {
          case WAVEGUIDE -> partialsJudged(finder, note, close);
          case MODAL -> Integer.MAX_VALUE;
        };
    return new Reading(note, partials, finder.refine(note.series(), partials));
  }

  // A loop's stretch levels off, so the whole series gives too low a B to tell where it does.
  private static int partialsJudged(PartialFinder finder, Note note, boolean close) {
    int first = LoopFilter.followedPartials(note.series().inharmonicity());
    PartialSeries low = finder.refine(note.series(), first);
    boolean drowned = close && low.inharmonicityError() > DROWNED_ERROR;
    return drowned ? Integer.MAX_VALUE : LoopFilter.followedPartials(low.inharmonicity());
  }

  private static double correction(InstrumentDesign design, Reading reading, boolean close) {
    Player player = new Player(design, close);
    PartialSeries designed = player.series(reading.note().key());
    PartialSeries played =
        new PartialFinder(player.play(reading.note()), designed.frequencyHz())
            .refine(designed, reading.partials());
    double ratio = designed.inharmonicity() / played.inharmonicity();
    return ratio > MOST_CORRECTION || ratio < 1 / MOST_CORRECTION ? 1 : ratio;
  }

  // The body pulls a real string's lowest partials about, and then only the whole series will do.
  private static Smoother.Point point(
      Reading reading, ToDoubleFunction<Reading> correction, boolean close) {
    Note note = reading.note();
    PartialSeries series = reading.series();
    double error = close ? 0 : series.inharmonicityError();
    if (error < CLEAN_ERROR) {
      double errorDb = Decibels.ofGain(1 + Math.hypot(LEAST_ERROR, error));
      return new Smoother.Point(
          note.key(), correction.applyAsDouble(reading) * series.inharmonicity(), errorDb);
    }
    double errorDb =
        Decibels.ofGain(1 + Math.hypot(STRING_TO_STRING, note.series().inharmonicityError()));
    return new Smoother.Point(note.key(), note.series().inharmonicity(), errorDb);
  }

  private static Curve smooth(
      InstrumentDesign like,
      List<Reading> readings,
      ToDoubleFunction<Reading> correction,
      boolean close) {
    List<Smoother.Point> points =
        readings.parallelStream().map(reading -> point(reading, correction, close)).toList();
    return Smoother.fit(
        like, Figure.INHARMONICITY, like.strings().inharmonicity()::geometricAt, points);
  }
}
