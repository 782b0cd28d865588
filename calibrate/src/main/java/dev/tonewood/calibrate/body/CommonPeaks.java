package dev.tonewood.calibrate.body;

import dev.tonewood.body.figures.BodyFigures;
import dev.tonewood.calibrate.notes.Note;
import dev.tonewood.calibrate.notes.Periodogram;
import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.dsp.signal.Decibels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * Finds a body's low modes in its notes. A partial moves with the key and a mode does not, so the
 * spectra are averaged with each note's own partials left out. What fades too slowly for wood is
 * hum, the room, or an open string ringing in sympathy.
 */
public final class CommonPeaks {
  // The engine runs resonators six at a time.
  private static final int MOST_PEAKS = 6;

  private static final double LOWEST_HZ = 45;
  private static final int STEPS_AN_OCTAVE = 96;
  private static final int STEPS = 4 * STEPS_AN_OCTAVE;
  private static final double WINDOW_SECONDS = 0.45;
  private static final double LATER_SECONDS = 0.2;
  private static final double PARTIAL_REACH_HZ = 12;
  private static final double SURROUNDINGS = 1.35;
  private static final int FEWEST_NOTES = 3;

  // A shorter sample has been faded out, which makes a ringing string look like wood.
  private static final double SHORTEST_NOTE_SECONDS = 1.2;

  private static final double LEAST_HEIGHT_DB = 5;
  private static final double LEAST_NEW_DB = 4;
  private static final double MOST_FIRST_HEIGHT_DB = 12;
  private static final double HIGHEST_Q = 90;
  private static final double LEAST_BANDWIDTH_HZ = 1.5;
  private static final double APART = 0.09;
  private static final double SAME = 0.025;

  /** A mode of bandwidth B loses this many times B decibels a second. */
  private static final double DB_A_SECOND_A_HZ = 20 * Math.PI / Math.log(10);

  private CommonPeaks() {}

  private record Heard(Note note, Periodogram early, Periodogram later) {
    Heard(Note note, double[] samples) {
      this(note, window(samples, 0), window(samples, LATER_SECONDS));
    }

    boolean isClearAt(double hz) {
      double nearest = Math.max(1, Math.rint(note.series().partialAt(hz)));
      return Math.abs(hz - note.series().partialHz(nearest)) > PARTIAL_REACH_HZ;
    }

    double heightDb(double hz) {
      return Decibels.ofPower(
          early.densityAt(hz) / early.medianDensity(hz / SURROUNDINGS, hz * SURROUNDINGS));
    }

    double fadeDb(double hz) {
      return Decibels.ofPower(early.densityAt(hz) / later.densityAt(hz));
    }
  }

  /**
   * The peaks that the notes share, and then those of the starting design that have room.
   *
   * @param playLike plays a note on the starting design, whose sound needs no new peak to explain
   *     it
   */
  public static List<BodyFigures.Peak> find(
      List<Note> notes, InstrumentDesign like, Function<Note, double[]> playLike) {
    List<Note> longer =
        notes.stream().filter(note -> note.seconds() > SHORTEST_NOTE_SECONDS).toList();
    List<Heard> heard =
        longer.parallelStream().map(note -> new Heard(note, note.samples())).toList();
    List<Heard> played =
        longer.parallelStream().map(note -> new Heard(note, playLike.apply(note))).toList();
    double[] heightsDb = new double[STEPS];
    Arrays.setAll(heightsDb, step -> mean(heard, hz(step), Heard::heightDb));
    List<BodyFigures.Peak> candidates = new ArrayList<>();
    for (int step = 1; step + 1 < STEPS; step++) {
      double heightDb = heightsDb[step];
      if (heightDb > LEAST_HEIGHT_DB
          && heightDb >= heightsDb[step - 1]
          && heightDb > heightsDb[step + 1]) {
        double bandwidthHz =
            mean(heard, hz(step), Heard::fadeDb) / LATER_SECONDS / DB_A_SECOND_A_HZ;
        if (bandwidthHz > Math.max(LEAST_BANDWIDTH_HZ, hz(step) / HIGHEST_Q)) {
          candidates.add(new BodyFigures.Peak(hz(step), bandwidthHz, heightDb));
        }
      }
    }
    candidates.sort(Comparator.comparingDouble(peak -> -peak.heightDb()));
    candidates.replaceAll(found -> known(found, like.body().peaks()));
    candidates.removeIf(
        peak ->
            !like.body().peaks().contains(peak)
                && mean(heard, peak.frequencyHz(), Heard::heightDb)
                        - mean(played, peak.frequencyHz(), Heard::heightDb)
                    < LEAST_NEW_DB);
    candidates.addAll(like.body().peaks());
    return spreadOut(candidates);
  }

  /** The first few peaks that are not too near an earlier one, in order of frequency. */
  static List<BodyFigures.Peak> spreadOut(List<BodyFigures.Peak> candidates) {
    List<BodyFigures.Peak> kept = new ArrayList<>();
    for (BodyFigures.Peak peak : candidates) {
      if (kept.size() < MOST_PEAKS
          && kept.stream().allMatch(other -> distance(peak, other) > APART)) {
        kept.add(peak);
      }
    }
    return kept.stream().sorted(Comparator.comparingDouble(BodyFigures.Peak::frequencyHz)).toList();
  }

  // A peak that the starting design already has is a better first guess than the rough measure.
  private static BodyFigures.Peak known(BodyFigures.Peak found, List<BodyFigures.Peak> known) {
    return known.stream()
        .filter(peak -> distance(peak, found) < SAME)
        .findFirst()
        .orElse(
            new BodyFigures.Peak(
                found.frequencyHz(),
                found.bandwidthHz(),
                Math.min(MOST_FIRST_HEIGHT_DB, found.heightDb())));
  }

  private static double distance(BodyFigures.Peak one, BodyFigures.Peak other) {
    return Math.abs(Math.log(one.frequencyHz() / other.frequencyHz()));
  }

  private static double mean(
      List<Heard> heard, double hz, BiFunction<Heard, Double, Double> measure) {
    double[] values =
        heard.stream()
            .filter(each -> each.isClearAt(hz))
            .mapToDouble(each -> measure.apply(each, hz))
            .toArray();
    return values.length < FEWEST_NOTES ? 0 : Arrays.stream(values).average().orElse(0);
  }

  private static Periodogram window(double[] samples, double fromSeconds) {
    return new Periodogram(
        samples, Note.frames(fromSeconds), Note.frames(fromSeconds + WINDOW_SECONDS));
  }

  private static double hz(int step) {
    return LOWEST_HZ * Math.pow(2, (double) step / STEPS_AN_OCTAVE);
  }
}
