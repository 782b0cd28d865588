package dev.tonewood.calibrate.notes;

/** Places the start of a note in its waveform, to the sample. */
public final class Onsets {
  /** What reaches this share of the peak belongs to the note. */
  static final double STRONG_SHARE_OF_PEAK = 0.3;

  private static final int LONGEST_RISE_FRAMES = Note.frames(0.12);

  // A key's or finger's own noise comes before the note, and stays under this share of its peak.
  private static final double START_SHARE_OF_PEAK = 0.1;
  private static final int LEAD_FRAMES = Note.frames(0.002);

  private Onsets() {}

  /** Where a recording's one note begins, after whatever lesser sounds come first. */
  static int noteStart(double[] signal) {
    int strong = firstAbove(signal, 0, STRONG_SHARE_OF_PEAK * peak(signal, 0, signal.length));
    return start(signal, Math.max(0, strong - LONGEST_RISE_FRAMES), signal.length);
  }

  /** Where a signal that holds one note, and silence before it, begins. */
  public static int start(double[] signal) {
    return start(signal, 0, signal.length);
  }

  /** The largest magnitude between two frames. */
  public static double peak(double[] signal, int from, int to) {
    double peak = 0;
    for (int n = Math.max(0, from); n < Math.min(to, signal.length); n++) {
      peak = Math.max(peak, Math.abs(signal[n]));
    }
    return peak;
  }

  private static int start(double[] signal, int from, int to) {
    double threshold = START_SHARE_OF_PEAK * peak(signal, from, to);
    return Math.max(0, firstAbove(signal, from, threshold) - LEAD_FRAMES);
  }

  static int firstAbove(double[] signal, int from, double threshold) {
    int n = from;
    while (n < signal.length - 1 && Math.abs(signal[n]) < threshold) {
      n++;
    }
    return n;
  }
}
