package dev.tonewood.body.estimate;

import dev.tonewood.body.fit.Energy;
import dev.tonewood.body.fit.FitTarget;
import dev.tonewood.body.fit.Pole;
import dev.tonewood.body.fit.PoleSet;
import dev.tonewood.body.fit.Tail;
import dev.tonewood.body.fit.TailFit;
import dev.tonewood.body.series.ErrorLimits;
import dev.tonewood.body.series.TableLength;
import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.signal.Spectrum;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Chooses the poles for the shortest table within a limit on each octave. It searches the plain
 * response first. If an octave then holds the table back, it searches again in a copy that is
 * equalised so that a unit of error matters alike everywhere. As in a step of Lawson's algorithm,
 * each octave's weight is then multiplied by how far the first poles miss its limit.
 */
public final class WeightedSearch {
  /** The poles that are preferred give way only to a table this much shorter. */
  private static final double WORTHWHILE = 0.8;

  /** Poles that were chosen for a table under this share of the real one mostly shape the knock. */
  private static final double FAR_SHORTER = 0.5;

  /** Later than this a weak octave holds mostly noise, and poles would be spent on that. */
  private static final double LATEST_START_SECONDS = 0.08;

  /** The misses are read from a table this much shorter than the first poles need. */
  private static final double AIM = 0.75;

  private static final double MOST_EMPHASIS = 4;

  /** After this many plain tables the equalised copy is only noise, which costs time. */
  private static final int SEARCHED_LENGTHS = 2;

  private final ModeEstimator estimator;
  private final ErrorLimits limits;
  private final FitTarget target;
  private final List<Mode> measured;

  /** Lets the estimator measure the response. */
  public WeightedSearch(ModeEstimator estimator, ErrorLimits limits) {
    this.estimator = estimator;
    this.limits = limits;
    target = limits.target();
    measured = estimator.measure(target.response(), target.rateHz());
  }

  /** The best poles, up to a number. */
  public PoleSet poles(int most) {
    PoleSet first = estimator.choose(target, measured, most);
    TableLength head = limits.head(first.all());
    int unweighted = target.headFrames(first.all());
    if (first.modes().isEmpty() || unweighted > WORTHWHILE * head.frames()) {
      return first;
    }
    PoleSet second = estimator.choose(weighted(first, head), with(first), most);
    if (first.all().size() < most) {
      second = filled(first, second, most);
    }
    // The first poles are the strongest modes, unless they have died before the table ends.
    double handicap = unweighted < FAR_SHORTER * head.frames() ? WORTHWHILE : 1 / WORTHWHILE;
    return handicap * limits.head(second.all()).frames() < head.frames() ? second : first;
  }

  /**
   * A first search that left resonators over has found all that the body has. So its poles stay,
   * and a weak octave, which may hold only a codec's noise, gets the rest.
   */
  private static PoleSet filled(PoleSet first, PoleSet second, int most) {
    Stream<Pole> others =
        second.modes().stream()
            .filter(pole -> first.all().stream().noneMatch(known -> overlap(pole, known)))
            .sorted(Comparator.comparingDouble(Pole::decay))
            .limit(most - first.all().size());
    return new PoleSet(Stream.concat(first.modes().stream(), others).toList(), first.corrections());
  }

  private static boolean overlap(Pole one, Pole other) {
    return Math.abs(one.angle() - other.angle()) < one.decay() + other.decay();
  }

  // It looks for what still rings where the given poles let the table end.
  private FitTarget weighted(PoleSet poles, TableLength head) {
    double rateHz = target.rateHz();
    TableLength aim = new TableLength((int) (AIM * head.frames()), head.fadeFrames());
    double[] model = aim.model(target, poles.all());
    double[] emphases =
        Arrays.stream(limits.octaves().excesses(model)).map(WeightedSearch::emphasis).toArray();
    double plain = emphasis(Energy.between(target.response(), model) / target.allowedError());
    double[] equaliser = limits.octaves().weighting(emphases, plain / target.soundError(), rateHz);
    int searched = SEARCHED_LENGTHS * Math.max(target.plainFrames(), head.frames());
    double[] start = Arrays.copyOf(target.response(), Math.min(searched, target.response().length));
    double[] response = Arrays.copyOf(Spectrum.convolve(start, equaliser), start.length);
    int from = (int) Math.min(head.frames(), LATEST_START_SECONDS * rateHz);
    double left = new TailFit(new Tail(response, from), poles.all(), 0).error();
    return FitTarget.of(response, rateHz, left, Math.min(left, 1)).pinnedAt(from);
  }

  private List<Mode> with(PoleSet poles) {
    Stream<Mode> known = poles.all().stream().map(pole -> pole.toMode(target.rateHz()));
    return Stream.concat(measured.stream(), known).toList();
  }

  private static double emphasis(double excess) {
    return Math.max(1 / MOST_EMPHASIS, Math.min(MOST_EMPHASIS, excess));
  }
}
