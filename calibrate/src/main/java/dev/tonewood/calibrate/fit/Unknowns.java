package dev.tonewood.calibrate.fit;

import dev.tonewood.body.figures.BodyFigures;
import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.commuted.design.Strings;
import dev.tonewood.commuted.design.Touch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/** The figures that are fitted together, as one vector, and the design that a vector stands for. */
final class Unknowns {
  static final double[] VOICING_HZ = {
    25, 40, 63, 100, 160, 250, 400, 630, 1000, 1600, 2500, 4000, 6300, 10_000, 16_000
  };
  static final double[] T60_HZ = {50, 100, 200, 400, 800, 1600, 3200, 6400, 12_800};

  // Air and the string's own friction rule up here, so higher partials never last longer.
  private static final int FIRST_FALLING_COLUMN = 6;

  private final InstrumentDesign like;
  private final Map<Figure, Knots> knots = new EnumMap<>(Figure.class);
  private final List<WeightedSum> roughness = new ArrayList<>();
  private final double[] start;
  private int size;

  Unknowns(InstrumentDesign like) {
    this.like = like;
    Strings strings = like.strings();
    Touch touch = like.touch();
    List<BodyFigures.Peak> peaks = like.body().peaks();
    add(
        Figure.VOICING,
        VOICING_HZ.length,
        (key, f) -> touch.voicingDb().atKey(key).atFrequency(VOICING_HZ[(int) f]));
    add(
        Figure.T60,
        T60_HZ.length,
        (key, f) -> strings.t60Seconds().geometricAtKey(key).geometricAtFrequency(T60_HZ[(int) f]));
    add(Figure.AFTERSOUND_RATIO, 1, (key, f) -> strings.aftersoundRatio().geometricAt(key));
    add(Figure.AFTERSOUND, 1, (key, f) -> strings.aftersoundDb().at(key));
    add(Figure.POSITION, 1, (key, f) -> touch.position().at(key));
    add(Figure.CONTACT, 1, (key, f) -> touch.contactMs().geometricAt(key));
    add(Figure.STIFFNESS, 1, (key, f) -> touch.stiffnessExponent().at(key));
    add(Figure.KNOCK, 1, (key, f) -> touch.knockDb().at(key));
    add(Figure.PEAK_HEIGHT, peaks.size(), (key, p) -> peaks.get((int) p).heightDb());
    add(Figure.PEAK_BANDWIDTH, peaks.size(), (key, p) -> peaks.get((int) p).bandwidthHz());
    start =
        knots.values().stream().flatMapToDouble(each -> Arrays.stream(each.startDb())).toArray();
  }

  double[] start() {
    return start.clone();
  }

  Collection<Knots> all() {
    return knots.values();
  }

  Knots of(Figure figure) {
    return Objects.requireNonNull(knots.get(figure));
  }

  Figures atKey(double[] values, int key) {
    Map<Figure, double[]> local = new EnumMap<>(Figure.class);
    for (Knots each : all()) {
      local.put(
          each.figure(),
          IntStream.range(0, each.columns())
              .mapToDouble(column -> each.figure().fromDb(each.at(key, column).of(values)))
              .toArray());
    }
    return new Figures(local);
  }

  /** The penalty for departing from the starting design, and for doing so unevenly. */
  double penalty(double[] values) {
    return roughness.stream()
        .mapToDouble(term -> Math.pow(term.of(values) - term.of(start), 2) / 2)
        .sum();
  }

  /** Adds the penalty, and holds whatever is not free or would be pushed past a limit. */
  void constrain(NormalEquations equations, double[] values, Set<Figure> free) {
    roughness.forEach(term -> equations.add(term, term.of(values) - term.of(start), 1));
    for (Knots each : all()) {
      for (int i = each.first(); i < each.first() + each.startDb().length; i++) {
        int outwards =
            values[i] >= each.figure().mostDb ? 1 : values[i] <= each.figure().leastDb ? -1 : 0;
        if (!free.contains(each.figure()) || equations.pushes(i, outwards)) {
          equations.hold(i);
        }
      }
    }
  }

  /** A copy with one figure moved at every key. */
  double[] shifted(double[] values, Figure figure, double shiftDb) {
    double[] shifted = values.clone();
    for (int i = 0; i < of(figure).startDb().length; i++) {
      shifted[of(figure).first() + i] += shiftDb;
    }
    return limited(shifted);
  }

  /** A copy with one figure at one value, in its own units, at every key. */
  double[] levelled(double[] values, Figure figure, double value) {
    double[] levelled = values.clone();
    int first = of(figure).first();
    Arrays.fill(levelled, first, first + of(figure).startDb().length, figure.toDb(value));
    return levelled;
  }

  /** Brings the values within their limits, in place. */
  double[] limited(double[] values) {
    for (Knots each : all()) {
      for (int i = 0; i < each.startDb().length; i++) {
        int at = each.first() + i;
        boolean falling = each.figure() == Figure.T60 && i % each.columns() >= FIRST_FALLING_COLUMN;
        values[at] =
            Math.max(
                each.figure().leastDb,
                Math.min(falling ? values[at - 1] : each.figure().mostDb, values[at]));
      }
    }
    return values;
  }

  /** The base with these values in place of its own. */
  InstrumentDesign design(InstrumentDesign base, double[] values) {
    double[] heightsDb = of(Figure.PEAK_HEIGHT).row(values, 0);
    double[] bandwidthsHz = of(Figure.PEAK_BANDWIDTH).row(values, 0);
    List<BodyFigures.Peak> peaks =
        IntStream.range(0, heightsDb.length)
            .mapToObj(
                p ->
                    new BodyFigures.Peak(
                        like.body().peaks().get(p).frequencyHz(), bandwidthsHz[p], heightsDb[p]))
            .toList();
    return base.with(Touch.VOICING_DB, of(Figure.VOICING).surface(values, VOICING_HZ))
        .with(Strings.T60_SECONDS, of(Figure.T60).surface(values, T60_HZ))
        .with(Strings.AFTERSOUND_RATIO, of(Figure.AFTERSOUND_RATIO).curve(values))
        .with(Strings.AFTERSOUND_DB, of(Figure.AFTERSOUND).curve(values))
        .with(Touch.POSITION, of(Figure.POSITION).curve(values))
        .with(Touch.CONTACT_MS, of(Figure.CONTACT).curve(values))
        .with(Touch.STIFFNESS_EXPONENT, of(Figure.STIFFNESS).curve(values))
        .with(Touch.KNOCK_DB, of(Figure.KNOCK).curve(values))
        .withBody(base.body().withPeaks(peaks));
  }

  private void add(Figure figure, int columns, DoubleBinaryOperator startAt) {
    Knots added = Knots.over(like, figure, size, columns, startAt);
    knots.put(figure, added);
    roughness.addAll(added.roughness());
    size += added.startDb().length;
  }
}
