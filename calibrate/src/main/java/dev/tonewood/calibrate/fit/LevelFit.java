package dev.tonewood.calibrate.fit;

import dev.tonewood.calibrate.notes.Line;
import dev.tonewood.calibrate.notes.Note;
import dev.tonewood.calibrate.notes.Periodogram;
import dev.tonewood.commuted.design.Touch;
import dev.tonewood.commuted.play.Dynamics;
import dev.tonewood.dsp.signal.Curve;
import dev.tonewood.dsp.signal.Decibels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** How loudness runs over key and velocity, with the recordings' own gain taken away. */
final class LevelFit {
  private static final double OPENING_SECONDS = 0.4;
  private static final double SCATTER_DB = 2.5;
  private static final double LOWEST_DB = -9;
  private static final double HIGHEST_DB = 2;
  private static final int MIDDLE_C = 60;

  /** A smaller range means that the library has normalised its layers. */
  private static final double LEAST_RANGE_DB = 12;

  private static final double MOST_RANGE_DB = 45;

  private LevelFit() {}

  /** Sets the draft's dynamic range and levels. Middle C, or the key nearest it, is at 0 dB. */
  static void apply(Draft draft, List<Note> notes) {
    Map<Integer, Line> byKey = new TreeMap<>();
    double[] levelsDb = notes.stream().mapToDouble(LevelFit::levelDb).toArray();
    for (int n = 0; n < levelsDb.length; n++) {
      Note note = notes.get(n);
      byKey
          .computeIfAbsent(note.key(), key -> new Line())
          .add(Dynamics.shareOfRange(note.velocity()), levelsDb[n], 1);
    }
    double rangeDb =
        byKey.values().stream()
            .mapToDouble(Line::slope)
            .filter(slope -> slope != 0)
            .average()
            .orElse(0);
    if (rangeDb > LEAST_RANGE_DB) {
      draft.set(Touch.DYNAMIC_RANGE_DB, Math.min(MOST_RANGE_DB, rangeDb));
    }
    List<Smoother.Point> points = new ArrayList<>();
    byKey.forEach((key, line) -> points.add(new Smoother.Point(key, line.at(0), SCATTER_DB)));
    double meanDb = points.stream().mapToDouble(Smoother.Point::value).average().orElse(0);
    points.replaceAll(point -> new Smoother.Point(point.key(), point.value() - meanDb, SCATTER_DB));
    Curve fitted =
        Smoother.fit(draft.design(), Figure.LEVEL, draft.design().touch().levelDb()::at, points);
    double middleDb = fitted.at(MIDDLE_C);
    draft.set(
        Touch.LEVEL_DB,
        new Curve(
            fitted.knots(),
            Arrays.stream(fitted.values())
                .map(db -> Math.max(LOWEST_DB, Math.min(HIGHEST_DB, db - middleDb)))
                .toArray()));
  }

  // A-weighted, under a window that is widest at the onset.
  private static double levelDb(Note note) {
    int frames = Note.frames(OPENING_SECONDS);
    Periodogram spectrum = new Periodogram(note.samples(), -frames, frames);
    double power = 0;
    for (double hz = 20; hz < note.highestHz(); hz *= 1.1) {
      power += spectrum.sum(hz, 1.1 * hz) * Decibels.powerWeightA(1.05 * hz);
    }
    return Decibels.ofPower(power);
  }
}
