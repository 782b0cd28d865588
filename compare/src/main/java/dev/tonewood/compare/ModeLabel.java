package dev.tonewood.compare;

import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.signal.Cents;
import dev.tonewood.dsp.signal.Decibels;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a luthier calls a mode.
 *
 * @param note the nearest equal-tempered note, such as {@code F#2}, where A4 is 440 Hz
 * @param cents how far above that note the mode lies
 * @param role "air", "top" or "back" for the likely main modes of a guitar, and otherwise empty
 */
public record ModeLabel(Mode mode, String note, double cents, String role) {
  private static final List<String> NOTES =
      List.of("C", "C#", "D", "D#", "E", "F", "F#", "G", "G#", "A", "A#", "B");

  // Rules of thumb. A single microphone cannot see a mode's shape, so the names are only likely.
  private static final double LOWEST_AIR_HZ = 70;
  private static final double HIGHEST_AIR_HZ = 140;
  private static final double LEAST_TOP_OVER_AIR = 1.35;
  private static final double MOST_TOP_OVER_AIR = 2.4;
  private static final double LEAST_BACK_OVER_TOP = 1.05;
  private static final double MOST_BACK_OVER_TOP = 1.6;

  /** A broader pole is a shoulder of the spectrum, not a resonance of one part. */
  private static final double LEAST_Q = 8;

  /** Labels each mode. A guitar's air, top and back are the tallest peaks in their usual ranges. */
  public static List<ModeLabel> of(List<Mode> modes, boolean guitar) {
    Map<Mode, String> roles = guitar ? roles(modes) : Map.of();
    return modes.stream().map(mode -> of(mode, roles.getOrDefault(mode, ""))).toList();
  }

  /** The height of a mode's own peak in the spectrum, in dB against one of unit gain, 1 Hz wide. */
  static double peakDb(Mode mode) {
    return Decibels.ofGain(mode.gain() / mode.bandwidthHz());
  }

  private static ModeLabel of(Mode mode, String role) {
    double key = Cents.keyOf(mode.frequencyHz());
    int nearest = (int) Math.round(key);
    String note =
        NOTES.get(Math.floorMod(nearest, NOTES.size()))
            + (Math.floorDiv(nearest, NOTES.size()) - 1);
    return new ModeLabel(mode, note, Cents.A_SEMITONE * (key - nearest), role);
  }

  private static Map<Mode, String> roles(List<Mode> modes) {
    Optional<Mode> air = tallest(modes, 1, LOWEST_AIR_HZ, HIGHEST_AIR_HZ);
    Optional<Mode> top =
        air.flatMap(it -> tallest(modes, it.frequencyHz(), LEAST_TOP_OVER_AIR, MOST_TOP_OVER_AIR));
    Map<Mode, String> roles = new HashMap<>();
    air.ifPresent(mode -> roles.put(mode, "air"));
    top.ifPresent(mode -> roles.put(mode, "top"));
    top.flatMap(it -> tallest(modes, it.frequencyHz(), LEAST_BACK_OVER_TOP, MOST_BACK_OVER_TOP))
        .ifPresent(mode -> roles.put(mode, "back"));
    return roles;
  }

  private static Optional<Mode> tallest(
      List<Mode> modes, double baseHz, double least, double most) {
    return modes.stream()
        .filter(mode -> mode.q() > LEAST_Q)
        .filter(mode -> mode.frequencyHz() > least * baseHz && mode.frequencyHz() < most * baseHz)
        .max(Comparator.comparingDouble(ModeLabel::peakDb));
  }
}
