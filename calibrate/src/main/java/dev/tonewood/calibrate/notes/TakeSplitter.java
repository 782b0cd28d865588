package dev.tonewood.calibrate.notes;

import be.tarsos.dsp.AudioEvent;
import be.tarsos.dsp.io.TarsosDSPAudioFormat;
import be.tarsos.dsp.onsets.ComplexOnsetDetector;
import java.util.ArrayList;
import java.util.List;

/**
 * Splits a take into its notes. TarsosDSP's complex-domain detector (Duxbury, Bello, Davies and
 * Sandler, "Complex domain onset detection for musical signals", 2003) proposes the onsets, a rise
 * in level confirms them, and the waveform places them.
 */
final class TakeSplitter {
  private static final int WINDOW = 1024;
  private static final int HOP = 512;
  private static final double PEAK_THRESHOLD = 0.2;
  private static final double SHORTEST_GAP_SECONDS = 0.03;
  private static final double SILENCE_DB = -120;

  // Long enough to hold a whole period of the lowest key.
  private static final double LOOK_SECONDS = 0.06;
  private static final double DETECTOR_LAG_SECONDS = 0.045;
  private static final double SHORTEST_NOTE_SECONDS = 0.25;
  private static final double LEAD_SECONDS = 0.003;
  private static final double LEAST_RISE = 3;

  private final float[] take;
  private final double rateHz;

  private TakeSplitter(float[] take, double rateHz) {
    this.take = take;
    this.rateHz = rateHz;
  }

  /**
   * The frames at which to cut a take that has no offset: 0, then just before each note after the
   * first, then its length.
   *
   * @param leastShare of the take's peak, under which a sound is no note
   */
  static List<Integer> cuts(float[] take, double rateHz, double leastShare) {
    return new TakeSplitter(take, rateHz).cuts(leastShare);
  }

  private List<Integer> cuts(double leastShare) {
    double loudest = peak(0, take.length, false);
    int last = firstAbove(0, leastShare * loudest, false);
    List<Integer> cuts = new ArrayList<>(List.of(0));
    for (int proposed : proposals(loudest)) {
      int from = proposed - frames(DETECTOR_LAG_SECONDS);
      int to = proposed + frames(LOOK_SECONDS);
      if (proposed < last + frames(SHORTEST_NOTE_SECONDS)
          || peak(from, to, false) < leastShare * loudest) {
        continue;
      }
      // Over a note that still rings, a new one shows best in the slope, which favours the treble.
      for (boolean slope : new boolean[] {false, true}) {
        double ringing = peak(from - frames(LOOK_SECONDS), from, slope);
        double struck = peak(from, to, slope);
        if (struck > LEAST_RISE * ringing) {
          last = firstAbove(from, Math.max(LEAST_RISE / 2 * ringing, struck / 20), slope);
          cuts.add(last - frames(LEAD_SECONDS));
          break;
        }
      }
    }
    cuts.add(take.length);
    return cuts;
  }

  private List<Integer> proposals(double loudest) {
    List<Integer> frames = new ArrayList<>();
    ComplexOnsetDetector detector =
        new ComplexOnsetDetector(WINDOW, PEAK_THRESHOLD, SHORTEST_GAP_SECONDS, SILENCE_DB);
    detector.setHandler((seconds, salience) -> frames.add(frames(seconds)));
    TarsosDSPAudioFormat format = new TarsosDSPAudioFormat((float) rateHz, 16, 1, true, false);
    AudioEvent event = new AudioEvent(format);
    event.setOverlap(WINDOW - HOP);
    event.setFloatBuffer(new float[WINDOW]);
    for (int from = 0; from + WINDOW <= take.length; from += HOP) {
      for (int n = 0; n < WINDOW; n++) {
        event.getFloatBuffer()[n] = (float) (take[from + n] / loudest);
      }
      event.setBytesProcessed((long) from * format.getFrameSize());
      detector.process(event);
    }
    return frames;
  }

  private double peak(int from, int to, boolean slope) {
    double peak = 0;
    for (int n = Math.max(1, from); n < Math.min(to, take.length); n++) {
      peak = Math.max(peak, size(n, slope));
    }
    return peak;
  }

  private int firstAbove(int from, double threshold, boolean slope) {
    int n = Math.max(1, from);
    while (n < take.length - 1 && size(n, slope) < threshold) {
      n++;
    }
    return n;
  }

  private double size(int frame, boolean slope) {
    return Math.abs(take[frame] - (slope ? take[frame - 1] : 0));
  }

  private int frames(double seconds) {
    return (int) Math.round(seconds * rateHz);
  }
}
