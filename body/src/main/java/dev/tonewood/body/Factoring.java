package dev.tonewood.body;

import dev.tonewood.body.estimate.WeightedSearch;
import dev.tonewood.body.fit.Energy;
import dev.tonewood.body.fit.FitTarget;
import dev.tonewood.body.fit.Pole;
import dev.tonewood.body.fit.PoleSet;
import dev.tonewood.body.series.SeriesDesign;
import dev.tonewood.body.series.SeriesResonators;
import dev.tonewood.body.series.TableLength;
import dev.tonewood.dsp.Mode;
import java.util.List;
import java.util.function.IntFunction;

/**
 * One response divided into modes and a table: its series {@link #body}, and every other structure
 * at any table length, for comparison.
 */
public final class Factoring {
  /** A table shorter than this has nothing left to lose. */
  private static final int FEWEST_FRAMES = 64;

  private final BodyResponse response;
  private final Budget budget;
  private final IntFunction<PoleSet> search;
  private final SeriesFactoring series;
  private final FactoredBody body;

  private Factoring(BodyResponse response, Budget budget, IntFunction<PoleSet> search, int most) {
    this.response = response;
    this.budget = budget;
    this.search = search;
    PoleSet found = search.apply(most);
    series = SeriesFactoring.of(budget, found);
    body = series.body(response, found);
  }

  /** Finds the modes that shorten the table most, and solves for the table, weighting by octave. */
  public static Factoring of(BodyResponse response, FactorOptions options) {
    return of(response, options, Weighting.OCTAVE);
  }

  /** The same with a choice of how the error is weighed. */
  public static Factoring of(BodyResponse response, FactorOptions options, Weighting weighting) {
    double rateHz = response.sampleRateHz();
    Budget budget = Budget.of(response.recording().heard(), rateHz, options.errorDb(), weighting);
    if (budget.target().plainFrames() < FEWEST_FRAMES) {
      return new Factoring(response, budget, most -> PoleSet.NONE, 0);
    }
    WeightedSearch search = new WeightedSearch(options.method().estimator(), budget.limits());
    double lowest = 2 * Math.PI * response.recording().lowestHz() / rateHz;
    return new Factoring(
        response, budget, most -> search.poles(most).trustedFrom(lowest), options.maxModes());
  }

  /**
   * Factors out modes that are known already, to an unweighted error. Their gains and phases are
   * ignored.
   *
   * @throws IllegalArgumentException if a mode is undamped, or not between 0 Hz and half the rate
   */
  public static Factoring of(BodyResponse response, List<Mode> modes, double errorDb) {
    FactorOptions options = new FactorOptions(modes.size(), Method.AUTO, errorDb);
    double rateHz = response.sampleRateHz();
    requirePlayable(modes, rateHz);
    List<Pole> poles = Pole.of(modes, rateHz).stream().distinct().toList();
    Budget budget = Budget.of(response.recording().heard(), rateHz, errorDb, Weighting.NONE);
    IntFunction<PoleSet> search = most -> PoleSet.of(poles.stream().limit(most).toList());
    return new Factoring(response, budget, search, options.maxModes());
  }

  /** The same with another limit on the modes. Of modes that were given, it keeps the first. */
  public Factoring withMaxModes(int maxModes) {
    int most = FactorOptions.DEFAULT.withMaxModes(maxModes).maxModes();
    return new Factoring(response, budget, search, most);
  }

  /**
   * The factoring of a body that differs from this one in its modes alone.
   *
   * @param edited the {@link FactoredBody#modes} in their order, each with the frequency, bandwidth
   *     and gain that it is to have. A gain of 0 mutes it. Phases are ignored.
   * @throws IllegalArgumentException if there is not one for each, or if one cannot be played
   */
  public Factoring withModes(List<Mode> edited) {
    if (edited.size() != body.modes().size()) {
      throw new IllegalArgumentException(
          "the body has " + body.modes().size() + " modes, not " + edited.size());
    }
    requirePlayable(edited, response.sampleRateHz());
    ModeEdit edit = ModeEdit.of(series.used(), body.modes(), edited);
    BodyResponse changed = response.edited(signal -> edit.applyTo(signal, series.polesIn(signal)));
    Budget again = budget.forAnother(changed.recording().heard());
    return new Factoring(changed, again, edit.poles()::limitedTo, FactorOptions.MOST_MODES);
  }

  /** The response that was factored. */
  public BodyResponse response() {
    return response;
  }

  /** How the error was weighed. */
  public Weighting weighting() {
    return budget.weighting();
  }

  /** The shortest table that reaches the error asked for, and its resonators in series. */
  public FactoredBody body() {
    return body;
  }

  /** The whole response with its modes notched out by A(z) / A(z/r), to show what is left. */
  public double[] residual() {
    List<Pole> poles = series.used().all();
    return SeriesResonators.isolated(poles, SeriesDesign.ISOLATION_HZ, body.sampleRateHz())
        .inverseFilter(budget.target().response());
  }

  /**
   * The shortest table with which a structure reaches the error asked for. {@link
   * Structure#PARALLEL_COMMUTED} never does, and takes the length of {@link Structure#PARALLEL}.
   */
  public int tableFrames(Structure structure) {
    return switch (structure) {
      case SERIES -> body.table().length;
      case PARALLEL, PARALLEL_COMMUTED -> series.head().frames();
      case NONE -> body.plainFrames();
    };
  }

  /** The error of a structure's impulse response, against the energy of the whole response. */
  public double errorDb(Structure structure, int tableFrames) {
    double[] wanted = budget.target().response();
    double[] heard = Structures.impulseResponse(playable(structure, tableFrames), wanted.length);
    return budget.errorDb(Energy.between(wanted, heard));
  }

  /** A structure at the response's rate. A table is never longer than the response. */
  public PlayableBody playable(Structure structure, int tableFrames) {
    if (tableFrames < 1) {
      throw new IllegalArgumentException("a table needs at least one frame, not " + tableFrames);
    }
    boolean plain = structure == Structure.NONE;
    List<Pole> poles = plain ? List.of() : series.used().all();
    int frames = Math.min(tableFrames, budget.target().response().length);
    int fadeFrames = (plain ? series.plain() : series.head()).fadeFrames();
    FitTarget aim = new TableLength(frames, fadeFrames).aim(budget.target(), poles);
    return body.image().widen(new Structures(aim, poles).playable(structure, frames));
  }

  private static void requirePlayable(List<Mode> modes, double rateHz) {
    for (Mode mode : modes) {
      if (mode.bandwidthHz() == 0 || mode.frequencyHz() == 0 || mode.frequencyHz() >= rateHz / 2) {
        throw new IllegalArgumentException("a resonator cannot play " + mode);
      }
    }
  }
}
