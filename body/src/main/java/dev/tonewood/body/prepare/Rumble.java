package dev.tonewood.body.prepare;

import dev.tonewood.body.fit.Energy;
import dev.tonewood.dsp.Section;
import dev.tonewood.dsp.signal.Decibels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Takes a constant offset and steady rumble out of a recording. What is too weak to matter stays,
 * so that the model still rebuilds the very samples of the file.
 */
final class Rumble {
  private static final int CUTOFF_HZ = 36;

  /** The filter is within 0.3 dB from here up. */
  static final double FLAT_FROM_HZ = 45;

  static final String NOTE = "removed rumble below " + CUTOFF_HZ + " Hz";

  private static final int BUTTERWORTH_SECTIONS = 4;
  private static final double PADDING_SECONDS = 0.25;

  /** A recording shorter than this cannot show that anything is steady. */
  private static final double SHORTEST_SECONDS = 0.1;

  /** Offset and rumble matter above these levels, as energy against the rest of the recording. */
  private static final double OFFSET_DB = -45;

  private static final double RUMBLE_DB = -35;

  /** In a brief recording a drift of the response itself looks like rumble, so it takes more. */
  private static final double BRIEF_SECONDS = 0.5;

  private static final double BRIEF_RUMBLE_DB = -25;

  /** An offset is constant if these equal parts of the late recording agree on it this closely. */
  private static final int OFFSET_PARTS = 3;

  private static final double OFFSET_SPREAD = 0.25;

  private Rumble() {}

  /** The channel without its offset and rumble. Each removal is noted. */
  static double[] remove(double[] channel, double rateHz, List<String> notes) {
    double seconds = channel.length / rateHz;
    if (seconds < SHORTEST_SECONDS) {
      return channel;
    }
    double[] centred = withoutOffset(channel, notes);
    double[] high = highpass(centred, rateHz);
    double[] low = new double[high.length];
    Arrays.setAll(low, n -> centred[n] - high[n]);
    BlockPowers envelope = BlockPowers.of(low, rateHz);
    int blocks = envelope.blocks();
    // The quieter late quarter: a tap has low frequencies too, but they do not last.
    double steady =
        Math.min(envelope.mean(blocks / 2, 3 * blocks / 4), envelope.mean(3 * blocks / 4, blocks));
    double levelDb = Decibels.ofPower(steady * low.length / Energy.of(high));
    if (levelDb < (seconds < BRIEF_SECONDS ? BRIEF_RUMBLE_DB : RUMBLE_DB)) {
      return centred;
    }
    notes.add(NOTE);
    return high;
  }

  private static double[] withoutOffset(double[] channel, List<String> notes) {
    int part = channel.length / (2 * OFFSET_PARTS);
    double[] means = new double[OFFSET_PARTS];
    Arrays.setAll(means, i -> windowedMean(channel, channel.length - (i + 1) * part, part));
    double offset = Arrays.stream(means).average().orElseThrow();
    double[] centred = Arrays.stream(channel).map(x -> x - offset).toArray();
    if (Decibels.ofPower(offset * offset * channel.length / Energy.of(centred)) < OFFSET_DB
        || Arrays.stream(means).anyMatch(mean -> Math.abs(mean / offset - 1) > OFFSET_SPREAD)) {
      return channel;
    }
    notes.add(Notes.format("removed a DC offset of %.2g", offset));
    return centred;
  }

  // Under a Hann window, so that a ringing mode adds nothing.
  private static double windowedMean(double[] signal, int from, int frames) {
    double sum = 0;
    for (int m = 0; m < frames; m++) {
      sum += signal[from + m] * (1 - Math.cos(2 * Math.PI * m / frames));
    }
    return sum / frames;
  }

  /** A Butterworth high-pass run both ways, so that it delays nothing. */
  static double[] highpass(double[] signal, double rateHz) {
    int pad = (int) Math.min(signal.length - 1, PADDING_SECONDS * rateHz);
    int last = signal.length - 1;
    double[] padded = new double[signal.length + 2 * pad];
    System.arraycopy(signal, 0, padded, pad, signal.length);
    // Turning the end over continues a slow wave smoothly. The start may be mid-tap, so is
    // mirrored.
    for (int m = 1; m <= pad; m++) {
      padded[pad - m] = signal[m];
      padded[pad + last + m] = 2 * signal[last] - signal[last - m];
    }
    List<Section> sections = butterworth(rateHz);
    double[] twice = backwards(sections, backwards(sections, padded));
    return Arrays.copyOfRange(twice, pad, pad + signal.length);
  }

  private static double[] backwards(List<Section> sections, double[] signal) {
    int last = signal.length - 1;
    double[] reversed = new double[signal.length];
    Arrays.setAll(reversed, n -> signal[last - n] - signal[last]);
    return Section.cascade(sections, reversed);
  }

  // By the bilinear transform.
  private static List<Section> butterworth(double rateHz) {
    double k = Math.tan(Math.PI * CUTOFF_HZ / rateHz);
    List<Section> sections = new ArrayList<>();
    for (int i = 0; i < BUTTERWORTH_SECTIONS; i++) {
      double damping = 2 * k * Math.sin(Math.PI * (2 * i + 1) / (4 * BUTTERWORTH_SECTIONS));
      double gain = 1 / (1 + damping + k * k);
      sections.add(
          new Section(gain, -2 * gain, gain, 2 * (k * k - 1) * gain, (1 - damping + k * k) * gain));
    }
    return sections;
  }
}
