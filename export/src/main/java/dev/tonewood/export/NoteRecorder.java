package dev.tonewood.export;

import dev.tonewood.commuted.Engine;
import dev.tonewood.commuted.EngineBuilder;
import dev.tonewood.commuted.Instrument;
import dev.tonewood.dsp.signal.Decibels;
import java.util.Arrays;

/** Plays single notes on a dry engine of its own, each from silence. */
final class NoteRecorder {
  /** A note is over once it has fallen this far under its peak. */
  private static final double RING_DB = 60;

  private static final double STEP_SECONDS = 0.25;
  private static final double FADED_SHARE = 0.15;
  private static final int ALL_SOUND_OFF = 120;
  private static final double HUSH_SECONDS = 0.05;

  private final Engine engine;
  private final boolean mono;

  NoteRecorder(EngineBuilder settings, Instrument instrument, boolean mono) {
    engine = settings.copy().instrument(instrument).room(0).offline(true).build();
    this.mono = mono;
  }

  /** A note that is released after one time, and recorded until another. */
  Capture play(int key, int velocity, double heldSeconds, double seconds) {
    float[] left = new float[frames(seconds)];
    float[] right = new float[left.length];
    engine.noteOn(0, key, velocity);
    engine.noteOff(0, key, frames(heldSeconds));
    engine.render(left, right, left.length);
    hush();
    return capture(left, right);
  }

  /** A note that is held until it has died, or is faded out by the longest time. */
  Capture ringOut(int key, int velocity, double longestSeconds) {
    float[] left = new float[frames(longestSeconds)];
    float[] right = new float[left.length];
    engine.noteOn(0, key, velocity);
    double floor = 0;
    int length = 0;
    for (boolean ringing = true; ringing && length < left.length; ) {
      int count = Math.min(frames(STEP_SECONDS), left.length - length);
      engine.render(left, right, length, count);
      double peak = 0;
      for (int n = length; n < length + count; n++) {
        peak = Math.max(peak, Math.max(Math.abs(left[n]), Math.abs(right[n])));
      }
      floor = Math.max(floor, peak * Decibels.toGain(-RING_DB));
      ringing = peak > floor;
      length += count;
    }
    engine.noteOff(0, key);
    hush();
    return capture(Arrays.copyOf(left, length), Arrays.copyOf(right, length))
        .endingAt(floor, FADED_SHARE);
  }

  // The release comes first, so that its noise is cut off too.
  private void hush() {
    float[] unheard = new float[frames(HUSH_SECONDS)];
    engine.render(unheard, unheard.clone(), unheard.length);
    engine.controlChange(0, ALL_SOUND_OFF, 0);
    engine.render(unheard, unheard.clone(), unheard.length);
  }

  private Capture capture(float[] left, float[] right) {
    Capture capture = new Capture(new float[][] {left, right}, engine.sampleRateHz());
    return mono ? capture.mono() : capture;
  }

  private int frames(double seconds) {
    return (int) (seconds * engine.sampleRateHz());
  }
}
