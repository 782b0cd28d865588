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
    double offset = offset(channel, notes);
    double[] high = highpass(channel, rateHz);
    BlockPowers envelope = BlockPowers.of(n -> channel[n] - offset - high[n], high.length, rateHz);
    int blocks = envelope.blocks();
    // The quieter late quarter: a tap has low frequencies too, but they do not last.
    double steady =
        Math.min(envelope.mean(blocks / 2, 3 * blocks / 4), envelope.mean(3 * blocks / 4, blocks));
    double levelDb = Decibels.ofPower(steady * high.length / Energy.of(high));
    if (levelDb < (seconds < BRIEF_SECONDS ? BRIEF_RUMBLE_DB : RUMBLE_DB)) {
      Arrays.setAll(high, n -> channel[n] - offset);
    } else {
      notes.add(NOTE);
    }
    return high;
  }

  /** A channel of brief pulses without its offset. A high-pass would smear them. */
  static double[] centred(double[] channel) {
    double mean = Arrays.stream(channel).average().orElseThrow();
    return Arrays.stream(channel).map(x -> x - mean).toArray();
  }

  // The constant offset, or 0 if there is none that matters.
  private static double offset(double[] channel, List<String> notes) {
    int part = channel.length / (2 * OFFSET_PARTS);
    double[] means = new double[OFFSET_PARTS];
    Arrays.setAll(means, i -> windowedMean(channel, channel.length - (i + 1) * part, part));
    double offset = Arrays.stream(means).average().orElseThrow();
    double rest = Arrays.stream(channel).map(x -> (x - offset) * (x - offset)).sum();
    if (Decibels.ofPower(offset * offset * channel.length / rest) < OFFSET_DB
        || Arrays.stream(means).anyMatch(mean -> Math.abs(mean / offset - 1) > OFFSET_SPREAD)) {
      return 0;
    }
    notes.add(Notes.format("removed a DC offset of %.2g", offset));
    return offset;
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
    double[] before = new double[pad];
    double[] after = new double[pad];
    // Turning the end over continues a slow wave smoothly. The start may be mid-tap, so is
    // mirrored.
    Arrays.setAll(before, m -> signal[pad - m]);
    Arrays.setAll(after, m -> 2 * signal[last] - signal[last - 1 - m]);
    double[] middle = signal.clone();
    List<Section> sections = butterworth(rateHz);
    filterBackwards(sections, after, middle, before);
    filterBackwards(sections, before, middle, after);
    return middle;
  }

  // Reverses each part and filters them as one signal, in place, since a recording can be long.
  private static void filterBackwards(List<Section> sections, double[]... parts) {
    double start = parts[0].length == 0 ? 0 : parts[0][parts[0].length - 1];
    for (double[] part : parts) {
      for (int n = 0, m = part.length - 1; n <= m; n++, m--) {
        double early = part[n];
        part[n] = part[m] - start;
        part[m] = early - start;
      }
    }
    for (Section section : sections) {
      double s1 = 0;
      double s2 = 0;
      for (double[] part : parts) {
        for (int n = 0; n < part.length; n++) {
          double x = part[n];
          part[n] = section.b0() * x + s1;
          s1 = section.b1() * x + s2 - section.a1() * part[n];
          s2 = section.b2() * x - section.a2() * part[n];
        }
      }
    }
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
