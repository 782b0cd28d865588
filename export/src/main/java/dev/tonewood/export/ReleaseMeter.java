package dev.tonewood.export;

import dev.tonewood.commuted.EngineBuilder;
import dev.tonewood.commuted.Instrument;
import dev.tonewood.commuted.design.Touch;
import dev.tonewood.dsp.signal.Decibels;
import org.jspecify.annotations.Nullable;

/**
 * Finds what letting a key go does. Three engines play the same strokes: held, released, and
 * released with the noises on. The first two give the damping, and the last two the noise alone.
 */
final class ReleaseMeter {
  private static final double HELD_SECONDS = 0.5;
  private static final double RELEASED_SECONDS = 1;
  private static final double END_SECONDS = HELD_SECONDS + RELEASED_SECONDS;

  // After the release: the damper has landed, and the body's ringing is most of what is heard.
  private static final double WINDOW_START_SECONDS = 0.03;
  private static final double WINDOW_SECONDS = 0.12;

  private static final int RATE_STEPS = 12;
  private static final double LEAST_FALL_DB = 0.5;
  private static final double MOST_FALL_DB = 100;
  private static final double NOISE_RANGE_DB = 45;
  private static final double FAINTEST_NOISE_DB = -70;
  private static final double NOISE_FADED_SHARE = 0.3;

  private final NoteRecorder holding;
  private final NoteRecorder releasing;
  private final @Nullable NoteRecorder noisy;

  /**
   * What a sampler needs to release a key.
   *
   * @param dampingDbPerSecond how much faster the note then falls; 0 for a key with no damper
   * @param heldDbPerSecond how fast it falls while it is held
   */
  record KeyRelease(double dampingDbPerSecond, double heldDbPerSecond, @Nullable Capture noise) {}

  ReleaseMeter(EngineBuilder settings, Instrument instrument, boolean mono) {
    Instrument quiet = Instrument.of(instrument.design().with(Touch.NOISE_DB, -120.0));
    holding = new NoteRecorder(settings, quiet, mono);
    releasing = new NoteRecorder(settings, quiet, mono);
    boolean hasNoise = instrument.design().touch().noiseGain() > 0;
    noisy = hasNoise ? new NoteRecorder(settings, instrument, mono) : null;
  }

  KeyRelease measure(int key, int velocity) {
    Capture held = holding.play(key, velocity, END_SECONDS, END_SECONDS);
    Capture released = releasing.play(key, velocity, HELD_SECONDS, END_SECONDS);
    double fallDb =
        Decibels.ofPower(held.power(0, HELD_SECONDS))
            - Decibels.ofPower(held.power(RELEASED_SECONDS, END_SECONDS));
    return new KeyRelease(
        damping(held, released),
        fallDb > 0 ? fallDb / RELEASED_SECONDS : 0,
        noise(key, velocity, released));
  }

  /** A sampler has one rate of fall, so it gets that which leaves as much sound in the window. */
  private static double damping(Capture held, Capture released) {
    double from = HELD_SECONDS + WINDOW_START_SECONDS;
    double heldPower = held.power(from, from + WINDOW_SECONDS) + Double.MIN_NORMAL;
    double leftPower = released.power(from, from + WINDOW_SECONDS) + Double.MIN_NORMAL;
    double fallDb = Math.min(MOST_FALL_DB, Decibels.ofPower(heldPower / leftPower));
    return fallDb < LEAST_FALL_DB ? 0 : dbPerSecond(fallDb);
  }

  // A window that spans x nepers of power keeps (1 - exp(-x)) / x of its first instant's.
  private static double dbPerSecond(double fallDb) {
    double rate = fallDb / (WINDOW_START_SECONDS + WINDOW_SECONDS / 2);
    for (int step = 0; step < RATE_STEPS; step++) {
      double nepers = rate * WINDOW_SECONDS * Math.log(10) / 10;
      double windowDb = -Decibels.ofPower(-Math.expm1(-nepers) / nepers);
      rate = fallDb / (WINDOW_START_SECONDS + windowDb / rate);
    }
    return rate;
  }

  private @Nullable Capture noise(int key, int velocity, Capture released) {
    if (noisy == null) {
      return null;
    }
    Capture noise =
        noisy.play(key, velocity, HELD_SECONDS, END_SECONDS).minus(released, HELD_SECONDS);
    return noise.peak() > released.peak() * Decibels.toGain(FAINTEST_NOISE_DB)
        ? noise.endingAt(noise.peak() * Decibels.toGain(-NOISE_RANGE_DB), NOISE_FADED_SHARE)
        : null;
  }
}
