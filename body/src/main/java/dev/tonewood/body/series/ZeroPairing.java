package dev.tonewood.body.series;

import dev.tonewood.body.fit.Pole;
import dev.tonewood.dsp.Section;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/** Gives each pole a zero of its own, as near as can be, so that the resonators' gain stays low. */
final class ZeroPairing {
  private ZeroPairing() {}

  /**
   * Pairs nearest first. A pole with no zero within {@code reachHz} keeps the section it has.
   *
   * @param fallback resonators on the same poles
   */
  static SeriesResonators pair(
      SeriesResonators fallback, List<Pole> zeros, double reachHz, double rateHz) {
    List<Pole> poles = fallback.poles();
    List<Section> sections = new ArrayList<>(fallback.sections());
    BitSet pairedPoles = new BitSet();
    BitSet pairedZeros = new BitSet();
    for (Pair pair : nearestFirst(poles, zeros)) {
      if (pair.distance < 2 * Math.PI * reachHz / rateHz
          && !pairedPoles.get(pair.pole)
          && !pairedZeros.get(pair.zero)) {
        pairedPoles.set(pair.pole);
        pairedZeros.set(pair.zero);
        Section above = Section.allPole(zeros.get(pair.zero).toMode(rateHz), rateHz);
        Section below = sections.get(pair.pole);
        sections.set(pair.pole, new Section(1, above.a1(), above.a2(), below.a1(), below.a2()));
      }
    }
    return new SeriesResonators(sections);
  }

  private record Pair(int pole, int zero, double distance) {}

  private static List<Pair> nearestFirst(List<Pole> poles, List<Pole> zeros) {
    List<Pair> pairs = new ArrayList<>();
    for (int k = 0; k < poles.size(); k++) {
      for (int j = 0; j < zeros.size(); j++) {
        double decays = poles.get(k).decay() - zeros.get(j).decay();
        pairs.add(new Pair(k, j, Math.hypot(decays, poles.get(k).angle() - zeros.get(j).angle())));
      }
    }
    pairs.sort(Comparator.comparingDouble(Pair::distance));
    return pairs;
  }
}
