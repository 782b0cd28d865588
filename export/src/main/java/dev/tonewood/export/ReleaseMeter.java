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
  private static final double WINDOW_SECONDS = 0.04;
  private static final double STEP_SECONDS = 0.005;
  // Further down, the other strings' ringing would be taken for this one's.
  private static final double MEASURED_FALL_DB = 20;
  private static final double LEAST_FALL_DB = 2;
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

  private static double damping(Capture held, Capture released) {
    double fallDb = 0;
    double seconds = 0;
    while (fallDb < MEASURED_FALL_DB && seconds < RELEASED_SECONDS - WINDOW_SECONDS) {
      seconds += STEP_SECONDS;
      double from = HELD_SECONDS + seconds - WINDOW_SECONDS / 2;
      double heldPower = held.power(from, from + WINDOW_SECONDS);
      if (heldPower == 0) {
        break;
      }
      double ratio = released.power(from, from + WINDOW_SECONDS) / heldPower;
      fallDb = Math.min(MEASURED_FALL_DB, -Decibels.ofPower(ratio));
    }
    return fallDb < LEAST_FALL_DB ? 0 : fallDb / seconds;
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
