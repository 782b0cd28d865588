package dev.tonewood.dsp.audio;

import java.util.List;

/**
 * The samples of an audio file.
 *
 * @param channels one array a channel, all of one length, with full scale at 1
 * @param sampleRateHz the rate that the file states, which need not be whole
 * @param warnings what was wrong with the file without making it unreadable, a phrase each
 */
public record Recording(double[][] channels, double sampleRateHz, List<String> warnings) {
  /** Copies the warnings. */
  public Recording {
    warnings = List.copyOf(warnings);
  }

  /** The length of each channel. */
  public int frames() {
    return channels[0].length;
  }

  /** The duration. */
  public double seconds() {
    return frames() / sampleRateHz;
  }
}
