package dev.tonewood.commuted.render;

import dev.tonewood.dsp.signal.Decibels;
import java.util.OptionalDouble;

/**
 * Decides where a render stops. Left to itself, that is soon after the sound has died away and
 * never before End of Track, unless the piece is trimmed. Strings that are never released are
 * damped at last, and wherever a fixed length would cut the sound it is faded.
 */
final class Ending {
  private static final double QUIET_DBFS = -80;
  // Longer than the gap between two beats of a unison that could still be heard.
  private static final double QUIET_SECONDS = 0.25;
  private static final double RELEASE_SECONDS = 15;
  private static final double LONGEST_TAIL_SECONDS = 20;
  private static final double FADE_SECONDS = 0.02;

  private final long endOfTrack;
  private final long releaseFrame;
  private final long latestFrame;
  private final int quietFrames;
  private final int fadeFrames;
  private final float quietAmplitude;
  private boolean fixed;
  private volatile long stopFrame;
  private long quietFrom;

  /** The level that counts as quiet is that of the output, after {@code gain}. */
  Ending(Piece piece, OptionalDouble tailSeconds, double rateHz, double gain) {
    fixed = tailSeconds.isPresent();
    // A frame that End of Track falls within belongs to the piece; rounding error does not count.
    endOfTrack = (long) Math.ceil(piece.seconds() * rateHz - 1e-3);
    latestFrame = endOfTrack + Math.round(tailSeconds.orElse(LONGEST_TAIL_SECONDS) * rateHz);
    releaseFrame = fixed ? Long.MAX_VALUE : endOfTrack + Math.round(RELEASE_SECONDS * rateHz);
    stopFrame = fixed ? latestFrame : (long) Math.ceil(piece.leastSeconds() * rateHz - 1e-3);
    quietFrames = (int) (QUIET_SECONDS * rateHz);
    fadeFrames = (int) (FADE_SECONDS * rateHz);
    quietAmplitude = (float) (Decibels.toGain(QUIET_DBFS) / gain);
  }

  /** Makes a stem exactly as long as its mix. */
  void stopAt(long frame) {
    fixed = true;
    stopFrame = frame;
  }

  long endOfTrack() {
    return endOfTrack;
  }

  /** The frames of silence between the last sound and End of Track; 0 if there was no sound. */
  long silentFrames() {
    return quietFrom == 0 ? 0 : Math.max(0, Math.min(endOfTrack, stopFrame) - quietFrom);
  }

  /** Whether a block that starts here is needed. Once true it stays so, and any thread may ask. */
  boolean reaches(long frame) {
    return frame <= stopFrame;
  }

  /** When to damp whatever still rings. */
  long releaseFrame() {
    return releaseFrame;
  }

  /** No render is longer than this. */
  long latestFrame() {
    return latestFrame;
  }

  /** Keeps the render going for a while after a sound, or after a note that is about to sound. */
  void soundAt(long frame) {
    if (!fixed) {
      stopFrame = Math.min(latestFrame, Math.max(stopFrame, frame + quietFrames));
    }
  }

  /** Fades and shortens a full block as needed. */
  void trim(StereoBlock block, long startFrame) {
    long endFrame = startFrame + block.frames;
    int last = lastLoudFrame(block);
    if (last >= 0) {
      quietFrom = startFrame + last + 1;
      soundAt(quietFrom);
    }
    block.frames = (int) (Math.min(endFrame, stopFrame) - startFrame);
    long fadeFrom = Math.max(0, latestFrame - fadeFrames - startFrame);
    for (int n = (int) Math.min(fadeFrom, block.frames); n < block.frames; n++) {
      double remaining = (latestFrame - 1 - startFrame - n) / (double) fadeFrames;
      float gain = (float) (0.5 - 0.5 * Math.cos(Math.PI * remaining));
      block.left[n] *= gain;
      block.right[n] *= gain;
    }
  }

  private int lastLoudFrame(StereoBlock block) {
    int n = block.frames - 1;
    while (n >= 0
        && Math.abs(block.left[n]) < quietAmplitude
        && Math.abs(block.right[n]) < quietAmplitude) {
      n--;
    }
    return n;
  }
}
