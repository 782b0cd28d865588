package dev.tonewood.calibrate.fit;

import dev.tonewood.calibrate.measure.Beats;
import dev.tonewood.calibrate.measure.Layout;
import dev.tonewood.calibrate.notes.Note;
import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.commuted.design.Strings;
import dev.tonewood.dsp.signal.Curve;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Fits {@code detune_cents} to how fast the partials beat. No model has the recorded beats' phases,
 * so only their typical size is matched, by playing: once for the lower half of the notes and once
 * for the upper.
 */
final class BeatFit {
  private static final int KEYS_A_KNOT = 22;
  private static final int STEPS = 3;
  private static final int FEWEST_NOTES = 3;

  /** The measure grows about as this power of the detuning, until the beats are fast. */
  private static final double EXPONENT = 0.8;

  private static final double WIDEST_STEP = Math.log(3);
  private static final double WIDEST_REFINEMENT = Math.log(1.6);

  /** The logarithm of a ratio that needs no step. */
  private static final double CLOSE_ENOUGH = 0.12;

  /** A step is taken only if it mends the error by this share of its own size. */
  private static final double LEAST_GAIN = 0.2;

  private static final double LEAST_CENTS = 0.05;

  private BeatFit() {}

  /** The notes are in order of key. */
  static void apply(Draft draft, List<Note> notes) {
    fit(draft, notes, Double.POSITIVE_INFINITY);
  }

  /** The same after the tone's fit, whose weaker aftersound must not be made up for by detuning. */
  static void refine(Draft draft, List<Note> notes) {
    fit(draft, notes, WIDEST_REFINEMENT);
  }

  private static void fit(Draft draft, List<Note> notes, double widest) {
    if (!draft.isFree(Strings.DETUNE_CENTS)) {
      return;
    }
    int halves = notes.size() >= 2 * FEWEST_NOTES ? 2 : 1;
    double[] keys = new double[halves];
    double[] logFactors = new double[halves];
    for (int half = 0; half < halves; half++) {
      List<Note> some =
          notes.subList(half * notes.size() / halves, (half + 1) * notes.size() / halves);
      keys[half] = some.stream().mapToInt(Note::key).average().orElse(0);
      logFactors[half] = Math.max(-widest, Math.min(widest, logFactor(draft.design(), some)));
    }
    if (Arrays.stream(logFactors).anyMatch(logFactor -> logFactor != 0)) {
      draft.set(Strings.DETUNE_CENTS, scaled(draft.design(), new Curve(keys, logFactors)));
    }
  }

  private static double logFactor(InstrumentDesign design, List<Note> notes) {
    double[] recorded =
        notes.parallelStream()
            .mapToDouble(note -> Beats.of(note.samples(), note.series(), Layout.of(note)))
            .toArray();
    double best = 0;
    double error = error(design, notes, recorded);
    double trust = 1;
    for (int step = 0; step < STEPS && Math.abs(error) > CLOSE_ENOUGH; step++) {
      double tried = best - trust * Math.max(-WIDEST_STEP, Math.min(WIDEST_STEP, error / EXPONENT));
      Curve cents = scaled(design, Curve.constant(tried));
      double next = error(design.with(Strings.DETUNE_CENTS, cents), notes, recorded);
      if (Math.abs(next) < Math.abs(error) - LEAST_GAIN * Math.abs(tried - best)) {
        best = tried;
        error = next;
      } else {
        trust /= 2;
      }
    }
    return best;
  }

  /** The typical logarithm of the played beats against the recorded; NaN if none can be told. */
  private static double error(InstrumentDesign design, List<Note> notes, double[] recorded) {
    Player player = new Player(design);
    return Typical.of(
        IntStream.range(0, notes.size())
            .parallel()
            .mapToDouble(n -> Math.log(player.beats(notes.get(n)) / recorded[n])));
  }

  private static Curve scaled(InstrumentDesign design, Curve logFactors) {
    Curve start = design.strings().detuneCents();
    double[] keys = Knots.keysOver(design, KEYS_A_KNOT);
    double[] cents = new double[keys.length];
    for (int i = 0; i < keys.length; i++) {
      double most = Math.max(start.at(keys[i]), mostCents(design));
      double scaled = Math.max(LEAST_CENTS, start.at(keys[i])) * Math.exp(logFactors.at(keys[i]));
      cents[i] = Math.max(LEAST_CENTS, Math.min(most, scaled));
    }
    return new Curve(keys, cents);
  }

  // More would be heard as out of tune, or is more than a loop can split.
  private static double mostCents(InstrumentDesign design) {
    return switch (design.strings().model()) {
      case MODAL -> 3;
      case WAVEGUIDE -> 5;
    };
  }
}
