package dev.tonewood.calibrate.library;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Chooses from too many samples, by their names, a few that still span the keys and the layers. */
public final class Thinning {
  private static final int FEWEST_LAYERS = 3;
  private static final Pattern NUMBER = Pattern.compile("\\d{1,6}");

  private Thinning() {}

  /** Round robins go first, then layers down to three, then keys. */
  public static List<Sample> of(List<Sample> samples, int most) {
    if (samples.size() <= most) {
      return samples;
    }
    if (samples.stream().anyMatch(sample -> sample.keys().isEmpty())) {
      List<Sample> keyed = samples.stream().filter(sample -> !sample.keys().isEmpty()).toList();
      return keyed.size() > samples.size() / 2 ? of(keyed, most) : evenly(samples, most);
    }
    Map<Integer, List<Sample>> byKey =
        samples.stream().collect(groupingBy(it -> it.keys().get(0), TreeMap::new, toList()));
    int layers = Math.min(most, Math.max(FEWEST_LAYERS, most / byKey.size()));
    List<List<Sample>> keys = new ArrayList<>();
    int widest = 1;
    for (List<Sample> ofKey : byKey.values()) {
      Map<String, Sample> byLayer = new TreeMap<>(Comparator.comparing(Thinning::padded));
      ofKey.forEach(sample -> byLayer.putIfAbsent(sample.layer(), sample));
      keys.add(evenly(List.copyOf(byLayer.values()), layers));
      widest = Math.max(widest, Math.min(layers, byLayer.size()));
    }
    return evenly(keys, most / widest).stream().flatMap(List::stream).toList();
  }

  /** At most so many, evenly spaced from the first to the last. */
  public static <T> List<T> evenly(List<T> all, int most) {
    if (all.size() <= most) {
      return all;
    }
    double step = (all.size() - 1.0) / Math.max(1, most - 1);
    return IntStream.range(0, most).mapToObj(i -> all.get((int) Math.round(i * step))).toList();
  }

  // So that v2 comes before v10.
  private static String padded(String label) {
    return NUMBER.matcher(label).replaceAll(n -> "0".repeat(6 - n.group().length()) + n.group());
  }
}
