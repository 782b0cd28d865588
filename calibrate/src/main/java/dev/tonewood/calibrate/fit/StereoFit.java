package dev.tonewood.calibrate.fit;

import dev.tonewood.calibrate.measure.Partials;
import dev.tonewood.calibrate.notes.Line;
import dev.tonewood.calibrate.notes.Note;
import dev.tonewood.calibrate.notes.Periodogram;
import dev.tonewood.commuted.design.BodyKeys;
import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.commuted.play.Voicing;
import dev.tonewood.dsp.signal.Decibels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * How wide a stereo recording is. Each partial's side is taken to be its mid times p + w exp(j
 * phase), where the key gives the place p and the phase is anything. Its balance, ln |left /
 * right|, then has the mean 2 atanh p, and nearly the deviation sqrt(2) w / (1 - p^2).
 */
final class StereoFit {
  private static final int FEWEST_PARTIALS = 12;
  private static final int FEWEST_KEYS = 4;
  private static final double WIDEST_BALANCE = Math.log(Decibels.toGain(24));

  /**
   * Spaced microphones differ in phase far more than in level, and one ratio cannot give both. This
   * much weight goes to the side's whole power, and the rest to the balance. It is a heuristic.
   */
  private static final double POWER_WEIGHT = 0.1;

  /** A smaller change is within what the partials' accidents give, and is not made. */
  private static final double LEAST_CHANGE = 0.04;

  private record Heard(int key, double balance, double sideShare) {}

  private StereoFit() {}

  /** Sets the body's {@code stereo} and the keys' {@code stereo_width}, if the notes show them. */
  static void apply(Draft draft, List<Note> notes) {
    List<Heard> heard = notes.parallelStream().flatMap(note -> heard(note).stream()).toList();
    if (heard.size() < FEWEST_PARTIALS) {
      return;
    }
    Line balance = new Line();
    heard.forEach(partial -> balance.add(partial.key, partial.balance, 1));
    double squares = 0;
    double[] sides = new double[heard.size()];
    for (int i = 0; i < sides.length; i++) {
      Heard partial = heard.get(i);
      double place = Math.tanh(balance.at(partial.key) / 2);
      squares += Math.pow((partial.balance - balance.at(partial.key)) * (1 - place * place), 2);
      sides[i] = Math.min(1, partial.sideShare) - place * place;
    }
    double byBalance = Math.sqrt(squares / sides.length / 2);
    double byPower = Math.sqrt(Math.max(0, Arrays.stream(sides).average().orElse(0)));
    double stereo = BodyKeys.STEREO.clamp(byBalance + POWER_WEIGHT * (byPower - byBalance));
    InstrumentDesign design = draft.design();
    if (Math.abs(stereo - design.get(BodyKeys.STEREO)) > LEAST_CHANGE) {
      draft.set(BodyKeys.STEREO, stereo);
    }
    double halfCompass = (design.highestKey() - design.lowestKey()) / 2.0;
    double width = Math.tanh(Math.abs(balance.slope()) * halfCompass / 2) / Voicing.WIDEST_PLACE;
    if (heard.stream().mapToInt(Heard::key).distinct().count() >= FEWEST_KEYS
        && Math.abs(width - design.stereoWidth()) > 2 * LEAST_CHANGE) {
      draft.set(InstrumentDesign.STEREO_WIDTH, InstrumentDesign.STEREO_WIDTH.clamp(width));
    }
  }

  private static List<Heard> heard(Note note) {
    List<Heard> heard = new ArrayList<>();
    int frames = Math.min(note.right().length, Note.frames(Partials.OPENING_SECONDS));
    if (frames == 0) {
      return heard;
    }
    double[] sum = new double[frames];
    Arrays.setAll(sum, n -> note.samples()[n] + note.right()[n]);
    Periodogram left = new Periodogram(note.samples(), 0, frames);
    Periodogram right = new Periodogram(note.right(), 0, frames);
    Periodogram both = new Periodogram(sum, 0, frames);
    double[] levelsDb = Partials.of(note.samples(), note.series(), note).levelsDb();
    for (int partial = 1; partial <= levelsDb.length; partial++) {
      double l = Partials.power(left, note.series(), partial);
      double r = Partials.power(right, note.series(), partial);
      double mid = Partials.power(both, note.series(), partial);
      if (Double.isFinite(levelsDb[partial - 1]) && r > 0) {
        double balance = Math.max(-WIDEST_BALANCE, Math.min(WIDEST_BALANCE, Math.log(l / r) / 2));
        heard.add(new Heard(note.key(), balance, (2 * (l + r) - mid) / mid));
      }
    }
    return heard;
  }
}
