package dev.tonewood.calibrate.fit;

import dev.tonewood.calibrate.measure.Partials;
import dev.tonewood.calibrate.notes.Note;
import dev.tonewood.commuted.design.BodyKeys;
import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.commuted.design.Strings;
import dev.tonewood.dsp.signal.Curve;
import java.util.Arrays;
import java.util.List;

/**
 * Makes neighbouring partials differ as much as the recorded ones do: in level by the body's
 * irregularity, and in decay by the bridge's loss. Independent causes add in power, so each step
 * adds the missing square.
 */
final class IrregularityFit {
  private static final int STEPS = 4;
  private static final int FEWEST_PARTIALS = 20;

  /** The dense modes cannot be made flatter than this. */
  private static final double LEAST_IRREGULARITY_DB = 1;

  /**
   * No sum of many modes is more irregular than noise, of which the side gives 6.1 dB times its
   * share.
   */
  private static final double NOISE_DB = 5.6;

  private static final double DB_A_STEREO = 6.1;

  private static final double MOST_BRIDGE_LOSS = 2;

  /** Past this, the points' own errors cost more likeness than the depth is worth. */
  private static final double DEEPEST = 1.8;

  /** Typical differences for normal levels of unit deviation, and for the decays that follow. */
  private static final double BEND_A_DB = 0.87;

  private static final double DECAY_STEP_A_DB = 0.1;

  /** A typical difference within this share of the recordings' needs no step. */
  private static final double CLOSE_ENOUGH = 0.04;

  /**
   * The partials that tell one body from another, and how alike their bends are in the same one.
   */
  private static final int TELLING_PARTIALS = 8;

  private static final double SAME_BODY_CORRELATION = 0.75;

  private final List<Note> notes;
  private final List<Partials> recorded;

  IrregularityFit(List<Note> notes) {
    this.notes = notes;
    recorded = notes.parallelStream().map(n -> Partials.of(n.samples(), n.series(), n)).toList();
  }

  /** Whether the design's body already has the peaks and dips of the recorded one. */
  boolean recognises(InstrumentDesign design) {
    List<Partials> played = played(design);
    double shared = 0;
    double real = 0;
    double model = 0;
    for (int n = 0; n < notes.size(); n++) {
      double[] one = recorded.get(n).bendsDb();
      double[] other = played.get(n).bendsDb();
      for (int i = 0; i < Math.min(TELLING_PARTIALS, one.length); i++) {
        if (Double.isFinite(one[i] + other[i])) {
          shared += one[i] * other[i];
          real += one[i] * one[i];
          model += other[i] * other[i];
        }
      }
    }
    return shared > SAME_BODY_CORRELATION * Math.sqrt(real * model);
  }

  void apply(Draft draft) {
    for (int step = 0; step < STEPS; step++) {
      InstrumentDesign design = draft.design();
      List<Partials> played = played(design);
      double irregularityDb = design.get(BodyKeys.IRREGULARITY_DB);
      double mostDb =
          Math.sqrt(NOISE_DB * NOISE_DB - Math.pow(DB_A_STEREO * design.get(BodyKeys.STEREO), 2));
      double wantedDb = stepped(irregularityDb, bends(recorded), bends(played), BEND_A_DB);
      double levelsDb =
          wantedDb == irregularityDb
              ? wantedDb
              : Math.max(LEAST_IRREGULARITY_DB, Math.min(mostDb, wantedDb));
      double logLoss = Math.log1p(design.strings().bridgeLoss());
      double slope = DECAY_STEP_A_DB * irregularityDb;
      // The decays depend on the levels, so they wait for the first step.
      double decays =
          step == 0 && levelsDb != irregularityDb
              ? logLoss
              : stepped(logLoss, decaySteps(recorded), decaySteps(played), slope);
      if (levelsDb == irregularityDb && decays == logLoss) {
        return;
      }
      draft.set(BodyKeys.IRREGULARITY_DB, levelsDb);
      draft.set(Strings.BRIDGE_LOSS, Math.min(MOST_BRIDGE_LOSS, Math.expm1(decays)));
    }
  }

  /**
   * The measured peaks and dips are expected values, and so shallower than a real body's. This
   * deepens them all by one ratio, until the partials are as jagged as the recorded ones.
   */
  void deepenMeasured(Draft draft) {
    InstrumentDesign design = draft.design();
    if (!draft.isFree(BodyKeys.MEASURED_DB) || design.body().dense().measured().isEmpty()) {
      return;
    }
    double real = typical(bends(recorded));
    double plain = typical(bends(played(design)));
    if (plain < (1 - CLOSE_ENOUGH) * real) {
      double deepest =
          typical(bends(played(design.with(BodyKeys.MEASURED_DB, deepened(design, DEEPEST)))));
      double share = deepest > real ? (real - plain) / (deepest - plain) : 1;
      draft.set(BodyKeys.MEASURED_DB, deepened(design, 1 + share * (DEEPEST - 1)));
    }
  }

  private static Curve deepened(InstrumentDesign design, double ratio) {
    Curve measured = design.get(BodyKeys.MEASURED_DB);
    return new Curve(
        measured.knots(),
        Arrays.stream(measured.values())
            .map(db -> BodyKeys.MEASURED_DB.clamp(ratio * db))
            .toArray());
  }

  private List<Partials> played(InstrumentDesign design) {
    Player player = new Player(design);
    return notes.parallelStream().map(player::partials).toList();
  }

  private static double stepped(double figure, double[] recorded, double[] played, double slope) {
    double real = typical(recorded);
    double model = typical(played);
    if (Math.min(recorded.length, played.length) < FEWEST_PARTIALS
        || Math.abs(model - real) < CLOSE_ENOUGH * real) {
      return figure;
    }
    return Math.sqrt(
        Math.max(0, figure * figure + (real * real - model * model) / (slope * slope)));
  }

  private static double typical(double[] differences) {
    return Typical.of(Arrays.stream(differences).map(Math::abs));
  }

  private static double[] bends(List<Partials> all) {
    return all.stream()
        .flatMapToDouble(note -> Arrays.stream(note.bendsDb()))
        .filter(Double::isFinite)
        .toArray();
  }

  private static double[] decaySteps(List<Partials> all) {
    return all.stream().flatMapToDouble(Partials::decaySteps).toArray();
  }
}
