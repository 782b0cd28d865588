package dev.tonewood.body.series;

import dev.tonewood.body.fit.Pole;
import dev.tonewood.dsp.Section;
import java.util.Arrays;
import java.util.List;

/**
 * Resonators in series.
 *
 * @param sections one for each pair of poles, with both of its zeros inside the unit circle
 */
public record SeriesResonators(List<Section> sections) {

  /** Copies the list. */
  public SeriesResonators {
    sections = List.copyOf(sections);
  }

  /**
   * The book's resonators A(z/r) / A(z), whose zeros are {@code isolationHz} wider than the poles.
   */
  public static SeriesResonators isolated(List<Pole> poles, double isolationHz, double rateHz) {
    return new SeriesResonators(
        poles.stream().map(p -> Section.resonator(p.toMode(rateHz), isolationHz, rateHz)).toList());
  }

  /** The upper pole of each section. */
  public List<Pole> poles() {
    return sections.stream().map(SeriesResonators::poleOf).toList();
  }

  /** The first frames of what a table becomes in the resonators. */
  public double[] play(double[] table, int frames) {
    return Section.cascade(sections, Arrays.copyOf(table, frames));
  }

  /** A signal with the modes divided out. */
  public double[] inverseFilter(double[] signal) {
    return Section.cascade(sections.stream().map(Section::inverse).toList(), signal);
  }

  private static Pole poleOf(Section section) {
    double radius = Math.sqrt(section.a2());
    return new Pole(-Math.log(radius), Math.acos(-section.a1() / (2 * radius)));
  }
}
