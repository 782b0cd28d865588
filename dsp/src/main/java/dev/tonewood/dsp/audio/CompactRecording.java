package dev.tonewood.dsp.audio;

import java.util.List;

/**
 * A {@link Recording} in half the memory.
 *
 * @param channels one array a channel, all of one length, with full scale at 1
 * @param sampleRateHz the rate that the file states, which need not be whole
 * @param warnings what was wrong with the file without making it unreadable, a phrase each
 */
public record CompactRecording(float[][] channels, double sampleRateHz, List<String> warnings) {
  /** Copies the warnings. */
  public CompactRecording {
    warnings = List.copyOf(warnings);
  }

  /** The length of each channel. */
  public int frames() {
    return channels[0].length;
  }
}
