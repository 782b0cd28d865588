package dev.tonewood.body;

import dev.tonewood.body.fit.Pole;
import dev.tonewood.body.fit.PoleSet;
import dev.tonewood.dsp.Mode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Moves or mutes modes in a response: it takes each one's ringing out, and puts in the ringing of
 * what replaces it.
 *
 * @param before the poles of a factoring
 * @param after for each pole, the one that replaces it
 * @param gains for each pole, the factor on its amplitude
 */
record ModeEdit(PoleSet before, List<Pole> after, List<Double> gains) {
  /** The change comes in over this many cycles of the mode. At once, it would be a click. */
  private static final double ONSET_CYCLES = 1;

  /**
   * The edit that turns some modes into others. A correction goes with the mode that it lies under.
   *
   * @param modes the modes of the poles, in the same order
   */
  static ModeEdit of(PoleSet poles, List<Mode> modes, List<Mode> edited) {
    List<Pole> after = new ArrayList<>();
    List<Double> gains = new ArrayList<>();
    for (Pole pole : poles.all()) {
      int k = after.size() < modes.size() ? after.size() : modeOver(pole, poles.modes());
      if (k < 0 || edited.get(k).equals(modes.get(k))) {
        after.add(pole);
        gains.add(1.0);
      } else {
        Mode from = modes.get(k);
        Mode to = edited.get(k);
        double angle = pole.angle() * to.frequencyHz() / from.frequencyHz();
        after.add(new Pole(pole.decay() * to.bandwidthHz() / from.bandwidthHz(), angle));
        gains.add(from.gain() == 0 ? 0 : to.gain() / from.gain());
      }
    }
    return new ModeEdit(poles, after, gains);
  }

  /** The poles that still sound. */
  PoleSet poles() {
    int modes = before.modes().size();
    return new PoleSet(sounding(0, modes), sounding(modes, after.size()));
  }

  /** A response after the edit, given the amplitude and phase of each pole in it. */
  double[] applyTo(double[] response, List<Mode> fitted) {
    double[] edited = response.clone();
    for (int k = 0; k < after.size(); k++) {
      Pole old = before.all().get(k);
      double cosine = fitted.get(k).gain() * Math.cos(fitted.get(k).phaseRadians());
      double sine = -fitted.get(k).gain() * Math.sin(fitted.get(k).phaseRadians());
      double[] change = new double[response.length];
      old.addTo(change, 0, -cosine, -sine);
      after.get(k).addTo(change, 0, gains.get(k) * cosine, gains.get(k) * sine);
      for (int n = 0; n < edited.length; n++) {
        double turn = n * old.angle() / (2 * ONSET_CYCLES);
        edited[n] += turn < Math.PI ? change[n] * (1 - Math.cos(turn)) / 2 : change[n];
      }
    }
    return edited;
  }

  private List<Pole> sounding(int from, int to) {
    return IntStream.range(from, to)
        .filter(k -> gains.get(k) != 0)
        .mapToObj(after::get)
        .distinct()
        .toList();
  }

  // The index of the nearest mode within a correction's bandwidth, or -1.
  private static int modeOver(Pole correction, List<Pole> modes) {
    ToDoubleFunction<Integer> distance = k -> Math.abs(modes.get(k).angle() - correction.angle());
    return IntStream.range(0, modes.size())
        .boxed()
        .filter(k -> distance.applyAsDouble(k) < 2 * correction.decay())
        .min(Comparator.comparingDouble(distance))
        .orElse(-1);
  }
}
