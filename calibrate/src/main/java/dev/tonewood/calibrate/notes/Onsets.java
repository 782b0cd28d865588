package dev.tonewood.calibrate.notes;

import be.tarsos.dsp.AudioEvent;
import be.tarsos.dsp.io.TarsosDSPAudioFormat;
import be.tarsos.dsp.onsets.ComplexOnsetDetector;
import java.util.ArrayList;
import java.util.List;

/**
 * Where notes begin. TarsosDSP's complex-domain detector (Duxbury, Bello, Davies and Sandler)
 * proposes them, a rise in level confirms them, and the waveform places them to the sample.
 */
public final class Onsets {
  private static final int WINDOW = 1024;
  private static final int HOP = 512;
  private static final double PEAK_THRESHOLD = 0.2;
  private static final double SHORTEST_GAP_SECONDS = 0.03;
  private static final double SILENCE_DB = -120;

  // Long enough to hold a whole period of the lowest key.
  private static final int LOOK_FRAMES = Note.frames(0.06);
  private static final int SHORTEST_NOTE_FRAMES = Note.frames(0.25);
  private static final double LEAST_RISE = 3;
  private static final double LEAST_SHARE_OF_PEAK = 0.3;

  // A key's or finger's own noise comes before the note, and stays under this share of its peak.
  private static final double START_SHARE_OF_PEAK = 0.1;
  private static final int LEAD_FRAMES = Note.frames(0.002);

  private Onsets() {}

  /** The frames of the first strong note: from its onset to the next note's, or to the end. */
  static int[] firstNote(double[] signal) {
    double loudest = peak(signal, 0, signal.length);
    int firstStrong = firstStrong(signal);
    int searchFrom = Math.max(0, firstStrong - 2 * LOOK_FRAMES);
    int end = signal.length;
    for (int proposed : proposals(signal, loudest)) {
      int before = proposed - 2 * WINDOW;
      double after = peak(signal, before, proposed + LOOK_FRAMES);
      if (proposed > firstStrong + SHORTEST_NOTE_FRAMES
          && after > LEAST_SHARE_OF_PEAK * loudest
          && after > LEAST_RISE * peak(signal, before - LOOK_FRAMES, before)) {
        end = before;
        break;
      }
    }
    return new int[] {start(signal, searchFrom, end), end};
  }

  /** The first frame that is loud enough to belong to a note. */
  static int firstStrong(double[] signal) {
    return firstAbove(signal, 0, LEAST_SHARE_OF_PEAK * peak(signal, 0, signal.length));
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

  private static int firstAbove(double[] signal, int from, double threshold) {
    int n = from;
    while (n < signal.length - 1 && Math.abs(signal[n]) < threshold) {
      n++;
    }
    return n;
  }

  private static List<Integer> proposals(double[] signal, double loudest) {
    List<Integer> frames = new ArrayList<>();
    ComplexOnsetDetector detector =
        new ComplexOnsetDetector(WINDOW, PEAK_THRESHOLD, SHORTEST_GAP_SECONDS, SILENCE_DB);
    detector.setHandler((seconds, salience) -> frames.add(Note.frames(seconds)));
    TarsosDSPAudioFormat format = new TarsosDSPAudioFormat(Note.RATE_HZ, 16, 1, true, false);
    AudioEvent event = new AudioEvent(format);
    event.setOverlap(WINDOW - HOP);
    event.setFloatBuffer(new float[WINDOW]);
    for (int from = 0; from + WINDOW <= signal.length; from += HOP) {
      for (int n = 0; n < WINDOW; n++) {
        event.getFloatBuffer()[n] = (float) (signal[from + n] / loudest);
      }
      event.setBytesProcessed((long) from * format.getFrameSize());
      detector.process(event);
    }
    return frames;
  }
}
