package dev.tonewood.compare;

import dev.tonewood.body.FactorOptions;
import dev.tonewood.body.FactoredBody;
import dev.tonewood.body.Factoring;
import dev.tonewood.body.Method;
import dev.tonewood.body.PlayableBody;
import dev.tonewood.body.Structure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Everything that bears on the choice of a structure for one body.
 *
 * @param costs what each structure costs, in the order of {@link Structure}
 * @param sweep the factoring under each limit on the modes, lowest first
 * @param ranking the factoring by each estimator, best first
 */
public record Comparison(
    Audition audition, List<Cost> costs, List<SweepPoint> sweep, List<Ranked> ranking) {
  /** The numbers of voices at which a structure is timed: a note, a guitar and a harp. */
  public static final List<Integer> VOICES = List.of(1, 6, 32);

  private static final int[] MODE_LIMITS = {0, 1, 2, 4, 6, 8, 12, 16, 24, 32, 48};

  /**
   * The cost of one structure.
   *
   * @param nanosAFrame the time for one frame of output, at each of {@link #VOICES}
   * @param error16BitDb the waveform error with the table stored as 16-bit integers
   * @param bandErrors the sound's level minus the reference's, in third-octave bands
   */
  public record Cost(
      Variant variant, double[] nanosAFrame, double error16BitDb, Trace bandErrors) {}

  /** The tables that at most so many modes leave. */
  public record SweepPoint(int maxModes, FactoredBody series, int parallelFrames) {}

  /** What one estimator makes of the body. */
  public record Ranked(Method method, FactoredBody body) {}

  /**
   * Compares the structures of a factoring that was made with these options.
   *
   * @param timingSeconds how long to spend on timing; a few seconds let the compiler finish
   * @param progress takes the fraction done
   */
  public static Comparison of(
      Factoring factoring, FactorOptions options, double timingSeconds, DoubleConsumer progress) {
    List<Ranked> ranking = rank(factoring, options);
    progress.accept(0.5);
    List<SweepPoint> sweep = sweep(factoring, options.maxModes());
    progress.accept(0.7);
    Audition audition = new Audition(factoring);
    // Last, when no other work shares the processor.
    return new Comparison(audition, costs(audition, timingSeconds), sweep, ranking);
  }

  /** The cost of each structure alone, in the order of {@link Structure}. */
  public static List<Cost> costs(Factoring factoring, double timingSeconds) {
    return costs(new Audition(factoring), timingSeconds);
  }

  private static List<Cost> costs(Audition audition, double timingSeconds) {
    List<Variant> variants = audition.variants();
    List<PlayableBody> bodies = variants.stream().map(Variant::body).toList();
    double[][] nanos = Stopwatch.nanosAFrame(bodies, audition.phrase(), VOICES, timingSeconds);
    List<Cost> costs = new ArrayList<>();
    for (int i = 0; i < nanos.length; i++) {
      Variant variant = variants.get(i);
      costs.add(
          new Cost(
              variant,
              nanos[i],
              audition.errorWith16BitTableDb(variant),
              audition.bandErrors(variant)));
    }
    return List.copyOf(costs);
  }

  /** The cost of one structure. */
  public Cost cost(Structure structure) {
    return costs.stream().filter(it -> it.variant.structure() == structure).findAny().orElseThrow();
  }

  /** The phrase as each structure plays it. */
  public List<Variant> variants() {
    return costs.stream().map(Cost::variant).toList();
  }

  // A table that misses the error ranks below all that reach it, however short it is.
  private static List<Ranked> rank(Factoring factoring, FactorOptions options) {
    return Stream.of(Method.values())
        .parallel()
        .map(
            method ->
                method == options.method()
                    ? new Ranked(method, factoring.body())
                    : new Ranked(
                        method,
                        Factoring.of(
                                factoring.response(),
                                options.withMethod(method),
                                factoring.weighting())
                            .body()))
        .sorted(
            Comparator.comparing((Ranked it) -> it.body.errorDb() > options.errorDb())
                .thenComparingDouble(it -> -it.body.shortening())
                .thenComparingInt(it -> it.body.modes().size()))
        .toList();
  }

  private static List<SweepPoint> sweep(Factoring factoring, int maxModes) {
    return IntStream.concat(
            Arrays.stream(MODE_LIMITS).filter(limit -> limit < maxModes), IntStream.of(maxModes))
        .parallel()
        .mapToObj(
            limit -> {
              Factoring fewer = limit == maxModes ? factoring : factoring.withMaxModes(limit);
              return new SweepPoint(limit, fewer.body(), fewer.tableFrames(Structure.PARALLEL));
            })
        .toList();
  }
}
