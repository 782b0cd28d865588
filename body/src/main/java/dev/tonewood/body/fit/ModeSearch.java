package dev.tonewood.body.fit;

import dev.tonewood.dsp.Mode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Picks modes by the tail energy that they remove. The tail starts where the table would end, so
 * each new mode moves it forward, and the next is chosen for what then stands in the way.
 */
public final class ModeSearch {
  /** A mode must remove this share of the error that is allowed. */
  private static final double LEAST_SHARE = 0.003;

  /** How many of the best proposals are really tried for each place. */
  private static final int TRIALS = 3;

  /** A stage ends after this many rounds in a row that bring nothing. */
  private static final int PATIENCE = 3;

  private static final int MOST_EXCHANGES = 12;
  private static final int TRIAL_STEPS = 4;
  private static final int SETTLING_STEPS = 20;
  private static final double TOLERANCE = 5e-4;

  /** The start of the tail is found to within this share of itself. */
  private static final double START_SLACK = 0.01;

  private final FitTarget target;

  private final Proposals proposals;
  private final boolean refines;
  private TailFit fit;

  private ModeSearch(FitTarget target, List<Mode> found, boolean refines) {
    this.target = target;
    this.refines = refines;
    proposals = new Proposals(found, target.range(), refines);
    fit = target.fit(List.of(), target.plainFrames());
  }

  /** The best of an estimator's modes, just as it measured them. */
  public static PoleSet choose(FitTarget target, List<Mode> found, int mostPoles) {
    ModeSearch search = new ModeSearch(target, found, false);
    search.grow(mostPoles);
    return Screening.sort(search.fit, target.range(), true);
  }

  /** Poles that start from the estimates and from the peaks left over, refined all together. */
  public static PoleSet refine(FitTarget target, List<Mode> found, int mostPoles) {
    ModeSearch search = new ModeSearch(target, found, true);
    search.grow(mostPoles);
    search.exchange();
    return Polish.of(search.fit, target);
  }

  // Poles can be lost again, so only a round that beats the record counts as progress.
  private void grow(int mostPoles) {
    int most = 0;
    int misses = 0;
    while (most < mostPoles && misses < PATIENCE) {
      fit = withOneMore().map(this::advanced).orElse(fit);
      misses = fit.poles().size() > most ? 0 : misses + 1;
      most = Math.max(most, fit.poles().size());
    }
  }

  // A mode that was best for a late tail may be worth less than a new one, now that it is early.
  private void exchange() {
    int misses = 0;
    for (int i = 0; i < MOST_EXCHANGES && misses < PATIENCE && !fit.poles().isEmpty(); i++) {
      Optional<TailFit> larger = withOneMore();
      Optional<TailFit> swapped =
          larger
              .map(more -> refined(more.withoutWeakest(), SETTLING_STEPS))
              .filter(other -> Screening.rejected(other, target).isEmpty())
              .filter(other -> other.cost() < (1 - LEAST_SHARE) * fit.cost());
      if (swapped.isPresent()) {
        fit = advanced(swapped.get());
        misses = 0;
      } else {
        larger.ifPresent(more -> proposals.refuse(more.newest()));
        misses++;
      }
    }
  }

  private Optional<TailFit> withOneMore() {
    double[] residual = fit.residual();
    Map<Pole, TailFit> trials = new LinkedHashMap<>();
    for (Pole pole : proposals.best(fit, residual, TRIALS)) {
      trials.put(pole, refined(fit.with(pole), TRIAL_STEPS));
    }
    List<Pole> bestFirst = new ArrayList<>(trials.keySet());
    bestFirst.sort(Comparator.comparing(trials::get, Comparator.comparingDouble(TailFit::cost)));
    for (Pole pole : bestFirst) {
      Optional<TailFit> larger =
          Optional.ofNullable(trials.get(pole))
              .filter(trial -> isSignificant(trial, residual))
              .map(trial -> refined(trial, SETTLING_STEPS))
              .filter(trial -> Screening.passes(trial, fit.poles().size(), target));
      if (larger.isPresent()) {
        return larger;
      }
      proposals.refuse(pole);
    }
    return Optional.empty();
  }

  private boolean isSignificant(TailFit trial, double[] residual) {
    double gain = fit.cost() - trial.cost();
    return gain > LEAST_SHARE * target.soundError()
        && gain > NoiseThreshold.gain(trial.newest(), residual, fit.tail().start());
  }

  private TailFit refined(TailFit rough, int steps) {
    return refines ? Refinement.refine(rough, target.range(), steps, TOLERANCE) : rough;
  }

  // Moves the tail to where the table could now end. A pole may prove there to be no mode.
  private TailFit advanced(TailFit late) {
    List<Pole> poles = late.poles();
    int slack = 1 + (int) (START_SLACK * late.tail().start());
    int start = Shortest.frames(target.plainFrames(), slack, n -> target.isMet(poles, n));
    TailFit early = refined(target.fit(poles, start), SETTLING_STEPS);
    List<Pole> rejected = Screening.rejected(early, target);
    if (rejected.isEmpty()) {
      return early;
    }
    rejected.forEach(proposals::refuse);
    return advanced(early.without(rejected));
  }
}
