package dev.tonewood.body.fit;

import dev.tonewood.dsp.Mode;

/**
 * The poles that can be resonances of an instrument's body, in a response of this rate and length.
 */
public record ModeRange(double rateHz, double seconds) {
  /** Below hearing lie rumble and drift. */
  public static final double LOWEST_HZ = 20;

  /** The highest mode, as a share of the sample rate. */
  public static final double HIGHEST_SHARE = 0.48;

  /** A tone any narrower falls by under 2 dB a second. It is in the room, not in the body. */
  private static final double NARROWEST_HZ = 0.07;

  /** A mode any broader is gone in 10 ms, and belongs in the table. */
  private static final double BROADEST_HZ = 220;

  /** A pole that follows a drift keeps this far from 0 Hz, and is at least this wide. */
  private static final double SLOWEST_DRIFT_HZ = 1.5;

  private static final double[] MAINS_HZ = {50, 60};
  private static final int MAINS_HARMONICS = 6;
  private static final double MAINS_WANDER = 0.004;

  /** Hum under a fade-out seems to decay, but no faster than this, and by under 20 dB in all. */
  private static final double FADED_HUM_HZ = 0.6;

  private static final double FADED_HUM_NEPERS = 2.3;

  /** Whether a tone is a harmonic of the mains, to within their wander and the given reach. */
  public static boolean isMains(double frequencyHz, double reachHz) {
    for (double mainsHz : MAINS_HZ) {
      long harmonic = Math.round(frequencyHz / mainsHz);
      if (harmonic <= MAINS_HARMONICS
          && Math.abs(frequencyHz - harmonic * mainsHz) < reachHz + MAINS_WANDER * frequencyHz) {
        return true;
      }
    }
    return false;
  }

  /** Whether a pole is neither drift, hum, a steady tone nor a mere click. */
  boolean holds(Pole pole) {
    Mode mode = pole.toMode(rateHz);
    return !isDrift(pole)
        && mode.frequencyHz() < HIGHEST_SHARE * rateHz
        && mode.bandwidthHz() > NARROWEST_HZ
        && mode.bandwidthHz() < BROADEST_HZ
        && !isHum(mode);
  }

  private boolean isHum(Mode mode) {
    return mode.bandwidthHz() < Math.min(FADED_HUM_HZ, FADED_HUM_NEPERS / (Math.PI * seconds))
        && isMains(mode.frequencyHz(), mode.bandwidthHz() / 2);
  }

  /** Whether a pole lies below hearing, where it can follow a drift but is no mode. */
  public boolean isDrift(Pole pole) {
    return pole.angle() < 2 * Math.PI * LOWEST_HZ / rateHz;
  }

  /** Where the search for a drift starts. */
  Pole slowestDrift() {
    return Pole.of(Mode.of(SLOWEST_DRIFT_HZ, SLOWEST_DRIFT_HZ), rateHz);
  }

  /** Keeps a pole in the course of refinement from becoming a real one, or an endless one. */
  Pole confine(Pole pole) {
    Pole least = isDrift(pole) ? slowestDrift() : Pole.of(Mode.of(0, NARROWEST_HZ / 2), rateHz);
    return new Pole(Math.max(pole.decay(), least.decay()), Math.max(pole.angle(), least.angle()));
  }
}
