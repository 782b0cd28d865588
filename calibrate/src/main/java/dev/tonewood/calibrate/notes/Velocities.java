package dev.tonewood.calibrate.notes;

import static java.util.stream.Collectors.groupingBy;

import dev.tonewood.calibrate.library.Sample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Gives each note a velocity. Names only say which notes belong together: the layers are put in
 * order by their level or, in a library that was normalised, by their brightness.
 */
final class Velocities {
  /** The velocity of a note that nothing can be compared with. */
  static final int USUAL_VELOCITY = 90;

  // Where the softest and the hardest of a library's layers usually lie.
  private static final double SOFTEST_VELOCITY = 35;
  private static final double HARDEST_VELOCITY = 115;

  // Two takes of one layer differ by less.
  private static final double DISTINCT_LEVEL_DB = 5;

  // Rules of thumb: layers nearer than this are not the two extremes, and level rises this much
  // faster than brightness.
  private static final double LEAST_FULL_SPAN_DB = 12;
  private static final double LEVEL_A_BRIGHTNESS = 4;
  private static final int PASSES = 20;

  private final List<NoteTraits> traits;
  private final List<String> labels;

  private Velocities(List<NoteTraits> traits, List<String> labels) {
    this.traits = traits;
    this.labels = labels;
  }

  /** The lists run together, with each note's sample. */
  static int[] velocities(List<NoteTraits> traits, List<Sample> samples, List<String> warnings) {
    boolean stated = samples.stream().anyMatch(sample -> sample.velocity().isPresent());
    if (stated) {
      int[] given = samples.stream().mapToInt(it -> it.velocity().orElse(USUAL_VELOCITY)).toArray();
      List<String> labels = IntStream.of(given).mapToObj(Integer::toString).toList();
      return new Velocities(traits, labels).reordered(given, warnings);
    }
    List<String> labels = samples.stream().map(Sample::layer).toList();
    Velocities named = new Velocities(traits, labels);
    double[] strengths = named.strengths();
    if (span(strengths) == 0) {
      // The names tell nothing, so each note stands against the others at its key.
      List<String> own = IntStream.range(0, labels.size()).mapToObj(Integer::toString).toList();
      strengths = new Velocities(traits, own).levels();
    }
    return spread(strengths);
  }

  // Stated velocities hold, unless the sound clearly runs against them.
  private int[] reordered(int[] given, List<String> warnings) {
    double[] levels = effects(NoteTraits::levelDb);
    boolean against = false;
    Map<Integer, Double> levelOfVelocity = new HashMap<>();
    for (int i = 0; i < given.length; i++) {
      levelOfVelocity.put(given[i], levels[i]);
      for (int j = 0; j < given.length; j++) {
        against |= given[i] < given[j] && levels[i] > levels[j] + DISTINCT_LEVEL_DB;
      }
    }
    if (!against) {
      return given;
    }
    warnings.add("a layer that is named softer is louder; the layers are ordered by their sound");
    List<Integer> rising = levelOfVelocity.keySet().stream().sorted().toList();
    List<Integer> byLevel = new ArrayList<>(rising);
    byLevel.sort(Comparator.comparing(levelOfVelocity::get));
    return IntStream.of(given).map(velocity -> rising.get(byLevel.indexOf(velocity))).toArray();
  }

  // For each note, how hard its layer is; all zero if the layers are alike.
  private double[] strengths() {
    double[] levels = levels();
    return span(levels) > 0
        ? levels
        : distinct(effects(it -> LEVEL_A_BRIGHTNESS * it.brightnessDb()));
  }

  private double[] levels() {
    return distinct(effects(NoteTraits::levelDb));
  }

  /** Fits measure = key's part + layer's part, by turns, so that keys may lack some layers. */
  private double[] effects(ToDoubleFunction<NoteTraits> measure) {
    List<Integer> notes = IntStream.range(0, traits.size()).boxed().toList();
    Map<Integer, List<Integer>> byKey =
        notes.stream().collect(groupingBy(i -> traits.get(i).key()));
    Map<String, List<Integer>> byLayer = notes.stream().collect(groupingBy(labels::get));
    double[] values = traits.stream().mapToDouble(measure).toArray();
    double[] ofKey = new double[values.length];
    double[] ofLayer = new double[values.length];
    for (int pass = 0; pass < PASSES; pass++) {
      byKey.values().forEach(group -> setMean(group, values, ofLayer, ofKey));
      byLayer.values().forEach(group -> setMean(group, values, ofKey, ofLayer));
    }
    return ofLayer;
  }

  private static void setMean(List<Integer> group, double[] values, double[] other, double[] into) {
    double mean = group.stream().mapToDouble(i -> values[i] - other[i]).average().orElse(0);
    group.forEach(i -> into[i] = mean);
  }

  // Level in dB grows as the logarithm of velocity.
  private static int[] spread(double[] strengths) {
    double least = Arrays.stream(strengths).min().orElse(0);
    double span = span(strengths);
    int[] velocities = new int[strengths.length];
    for (int i = 0; i < velocities.length; i++) {
      double place = 0.5 + (strengths[i] - least - span / 2) / Math.max(span, LEAST_FULL_SPAN_DB);
      double ratio = Math.pow(HARDEST_VELOCITY / SOFTEST_VELOCITY, place);
      velocities[i] = span > 0 ? (int) Math.round(SOFTEST_VELOCITY * ratio) : USUAL_VELOCITY;
    }
    return velocities;
  }

  private static double[] distinct(double[] values) {
    return span(values) >= DISTINCT_LEVEL_DB ? values : new double[values.length];
  }

  private static double span(double[] values) {
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    return values.length == 0 ? 0 : range.getMax() - range.getMin();
  }
}
