package dev.tonewood.body.band;

import dev.tonewood.body.fit.ModeRange;
import dev.tonewood.dsp.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;

/** The frequencies from {@code lowHz} up to {@code highHz}. */
public record Band(double lowHz, double highHz) {
  private static final int LOWEST_OCTAVE_HZ = 125;
  private static final int HIGHEST_OCTAVE_HZ = 8000;

  /** Of the low-pass prototype. A lower order lets a loud mode hide the next octave's error. */
  private static final int ORDER = 6;

  /** In a band narrower than this, that order would ring for longer than a knock lasts. */
  private static final double NARROW_HZ = 250;

  private static final int NARROW_ORDER = 4;

  /** The band of so many octaves around a frequency. */
  public static Band around(double centreHz, double octaves) {
    double ratio = Math.pow(2, octaves / 2);
    return new Band(centreHz / ratio, centreHz * ratio);
  }

  /** The octaves from 125 Hz to 8 kHz, as far as a sample rate holds them. */
  public static List<Band> octaves(double rateHz) {
    double topHz = ModeRange.HIGHEST_SHARE * rateHz;
    return IntStream.iterate(LOWEST_OCTAVE_HZ, hz -> hz <= HIGHEST_OCTAVE_HZ, hz -> 2 * hz)
        .filter(hz -> hz < topHz)
        .mapToObj(hz -> around(hz, 1))
        .map(band -> new Band(band.lowHz, Math.min(band.highHz, topHz)))
        .toList();
  }

  /** The geometric mean of the edges. */
  public double centreHz() {
    return Math.sqrt(lowHz * highHz);
  }

  /** A Butterworth band-pass with its half-power points on the edges, by the bilinear transform. */
  List<Section> filter(double rateHz) {
    double low = Math.tan(Math.PI * lowHz / rateHz);
    double high = Math.tan(Math.PI * highHz / rateHz);
    List<Section> sections = new ArrayList<>();
    int order = highHz - lowHz < NARROW_HZ ? NARROW_ORDER : ORDER;
    for (int k = 0; k < order / 2; k++) {
      double angle = Math.PI * (order + 2 * k + 1) / (2 * order);
      // A low-pass pole p becomes the two roots of s^2 - p (high - low) s + low high.
      Complex half = ComplexUtils.polar2Complex((high - low) / 2, angle);
      Complex spread = half.multiply(half).subtract(low * high).sqrt();
      for (Complex pole : List.of(half.add(spread), half.subtract(spread))) {
        double damping = -2 * pole.getReal();
        double square = pole.abs() * pole.abs();
        double a0 = 1 + damping + square;
        double gain = (high - low) / a0;
        sections.add(
            new Section(gain, 0, -gain, 2 * (square - 1) / a0, (1 - damping + square) / a0));
      }
    }
    return sections;
  }
}
