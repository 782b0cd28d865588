package dev.tonewood.body;

import dev.tonewood.body.fit.Pole;
import dev.tonewood.body.prepare.Notes;
import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.signal.Decibels;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** What a factoring shows about its recording that the user should be told. */
final class Findings {
  /** Wood's own losses keep every mode of a body wider than this. */
  private static final double WIDEST_STRING_HZ = 1.2;

  private static final double LOWEST_STRING_Q = 300;

  /** A low string has a lower Q, but nothing else rings for four seconds. */
  private static final double SURELY_STRING_HZ = 0.55;

  /** A table that is not a fifth shorter does not repay its resonators. */
  static final double LEAST_USEFUL_SHORTENING = 1.25;

  private Findings() {}

  static Optional<String> strings(List<Pole> poles, double rateHz) {
    List<Mode> strings =
        poles.stream()
            .map(pole -> pole.toMode(rateHz))
            .filter(mode -> mode.bandwidthHz() < WIDEST_STRING_HZ)
            .filter(mode -> mode.q() > LOWEST_STRING_Q || mode.bandwidthHz() < SURELY_STRING_HZ)
            .toList();
    String frequencies =
        strings.stream()
            .map(mode -> Notes.format("%.0f", mode.frequencyHz()))
            .distinct()
            .collect(Collectors.joining(", "));
    return strings.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "strings are still ringing at "
                + frequencies
                + " Hz, too long for modes of a body; damp them and record again");
  }

  static Optional<String> noise(Budget budget, double reachedDb) {
    double askedDb = budget.askedDb();
    if (reachedDb <= askedDb) {
      return Optional.empty();
    }
    String cause =
        budget.noiseEnergy() > 0
            ? Notes.format(
                "noise at %.1f dB", Decibels.ofPower(budget.noiseEnergy() / budget.wholeEnergy()))
            : "the table's rounding noise";
    return Optional.of(
        Notes.format(
            "%s keeps the error from reaching %.1f dB; it reaches %.1f dB",
            cause, askedDb, reachedDb));
  }

  static Optional<String> noGain(double shortening) {
    return shortening >= LEAST_USEFUL_SHORTENING
        ? Optional.empty()
        : Optional.of(
            Notes.format(
                "factoring gains nothing here (a shortening of %.2f): the plain response makes"
                    + " about as short a table",
                shortening));
  }
}
