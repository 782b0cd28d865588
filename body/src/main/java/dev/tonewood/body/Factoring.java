package dev.tonewood.body;

import dev.tonewood.body.estimate.ModeEstimator;
import dev.tonewood.body.fit.FitTarget;
import dev.tonewood.body.fit.Pole;
import dev.tonewood.body.fit.PoleSet;
import dev.tonewood.body.series.SeriesDesign;
import dev.tonewood.body.series.SeriesResonators;
import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.modal.GainFit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * One response divided into modes and a table: its series {@link #body}, and every other structure
 * at any table length, for comparison.
 */
public final class Factoring {
  /** A table shorter than this has nothing left to lose. */
  private static final int FEWEST_FRAMES = 64;

  /** Levels are fitted over this long, which tells apart modes 2 Hz from each other. */
  private static final double LEVEL_SECONDS = 0.5;

  private final BodyResponse response;
  private final double askedDb;
  private final Budget budget;
  private final IntFunction<PoleSet> search;
  private final Structures structures;
  private final FactoredBody body;

  private Factoring(
      BodyResponse response, double askedDb, Budget budget, IntFunction<PoleSet> search, int most) {
    this.response = response;
    this.askedDb = askedDb;
    this.budget = budget;
    this.search = search;
    PoleSet found = search.apply(most);
    // A correction alone is not worth a resonator.
    List<Pole> poles = found.modes().isEmpty() ? List.of() : found.all();
    SeriesDesign design = SeriesDesign.shortest(budget.target(), poles);
    PoleSet used = design.resonators().sections().isEmpty() ? PoleSet.NONE : found;
    structures = new Structures(budget.target(), used.all());
    body = assemble(design, used, found);
  }

  /** Finds the modes that shorten the table most, and solves for the table. */
  public static Factoring of(BodyResponse response, FactorOptions options) {
    Budget budget = Budget.of(response, options.errorDb());
    FitTarget target = budget.target();
    if (target.plainFrames() < FEWEST_FRAMES) {
      return new Factoring(response, options.errorDb(), budget, most -> PoleSet.NONE, 0);
    }
    ModeEstimator estimator = options.method().estimator();
    List<Mode> measured = estimator.measure(target.response(), target.rateHz());
    double lowest = 2 * Math.PI * response.prepared().lowestHz() / target.rateHz();
    IntFunction<PoleSet> search =
        most -> estimator.choose(target, measured, most).trustedFrom(lowest);
    return new Factoring(response, options.errorDb(), budget, search, options.maxModes());
  }

  /**
   * Factors out modes that are known already. Their gains and phases are ignored.
   *
   * @throws IllegalArgumentException if a mode is undamped, or not between 0 Hz and half the rate
   */
  public static Factoring of(BodyResponse response, List<Mode> modes, double errorDb) {
    FactorOptions options = new FactorOptions(modes.size(), Method.AUTO, errorDb);
    double rateHz = response.sampleRateHz();
    for (Mode mode : modes) {
      if (mode.bandwidthHz() == 0 || mode.frequencyHz() == 0 || mode.frequencyHz() >= rateHz / 2) {
        throw new IllegalArgumentException("a resonator cannot play " + mode);
      }
    }
    List<Pole> poles = Pole.of(modes, rateHz).stream().distinct().toList();
    IntFunction<PoleSet> search = most -> PoleSet.of(poles.stream().limit(most).toList());
    return new Factoring(
        response, errorDb, Budget.of(response, errorDb), search, options.maxModes());
  }

  /** The same with another limit on the modes. Of modes that were given, it keeps the first. */
  public Factoring withMaxModes(int maxModes) {
    int most = FactorOptions.DEFAULT.withMaxModes(maxModes).maxModes();
    return new Factoring(response, askedDb, budget, search, most);
  }

  /** The response that was factored. */
  public BodyResponse response() {
    return response;
  }

  /** The shortest table that reaches the error asked for, and its resonators in series. */
  public FactoredBody body() {
    return body;
  }

  /** The whole response with its modes notched out by A(z) / A(z/r), to show what is left. */
  public double[] residual() {
    return SeriesResonators.isolated(
            structures.poles(), SeriesDesign.ISOLATION_HZ, body.sampleRateHz())
        .inverseFilter(budget.target().response());
  }

  /**
   * The shortest table with which a structure reaches the error asked for. {@link
   * Structure#PARALLEL_COMMUTED} never does, and takes the length of {@link Structure#PARALLEL}.
   */
  public int tableFrames(Structure structure) {
    return switch (structure) {
      case SERIES -> body.table().length;
      case PARALLEL, PARALLEL_COMMUTED -> budget.target().headFrames(structures.poles());
      case NONE -> body.plainFrames();
    };
  }

  /** The error of a structure's impulse response, against the energy of the whole response. */
  public double errorDb(Structure structure, int tableFrames) {
    return budget.errorDb(structures.error(playable(structure, tableFrames)));
  }

  /** A structure at the response's rate. A table is never longer than the response. */
  public PlayableBody playable(Structure structure, int tableFrames) {
    if (tableFrames < 1) {
      throw new IllegalArgumentException("a table needs at least one frame, not " + tableFrames);
    }
    int frames = Math.min(tableFrames, budget.target().response().length);
    return body.image().widen(structures.playable(structure, frames));
  }

  private FactoredBody assemble(SeriesDesign design, PoleSet used, PoleSet found) {
    FitTarget target = budget.target();
    int frames = design.table().length;
    double reachedDb = budget.errorDb(design.error());
    List<String> warnings = new ArrayList<>(response.warnings());
    Findings.strings(found.modes(), target.rateHz()).ifPresent(warnings::add);
    Findings.noise(budget, askedDb, reachedDb).ifPresent(warnings::add);
    Findings.noGain((double) target.plainFrames() / frames).ifPresent(warnings::add);
    List<double[]> stereo = response.prepared().stereo();
    StereoImage image =
        stereo.isEmpty()
            ? StereoImage.MONO
            : StereoImage.of(
                modesIn(stereo.get(0), used, frames), modesIn(stereo.get(1), used, frames));
    Provenance provenance =
        new Provenance(
            response.channel(), response.onset(), reachedDb, target.plainFrames(), warnings);
    return new FactoredBody(
        target.rateHz(),
        design.table(),
        design.resonators(),
        modesIn(target.response(), used, frames),
        image,
        provenance,
        target.response());
  }

  // The corrections are fitted too, so that the modes do not take up their share.
  private List<Mode> modesIn(double[] signal, PoleSet poles, int tableFrames) {
    double rateHz = response.sampleRateHz();
    List<Mode> all = poles.all().stream().map(pole -> pole.toMode(rateHz)).toList();
    int from = Math.max(0, Math.min(tableFrames, signal.length - 2 * all.size()));
    int to = (int) Math.min(signal.length, from + LEVEL_SECONDS * rateHz);
    return GainFit.COMPLEX_RESIDUES
        .toImpulseResponse(all, Arrays.copyOf(signal, to), from, rateHz)
        .subList(0, poles.modes().size());
  }
}
