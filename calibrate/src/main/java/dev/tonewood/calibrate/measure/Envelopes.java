package dev.tonewood.calibrate.measure;

import dev.tonewood.calibrate.notes.Note;
import dev.tonewood.calibrate.notes.QuickFft;
import dev.tonewood.dsp.signal.Signals;
import dev.tonewood.dsp.signal.Spectrum;
import java.util.Arrays;

/**
 * The power over time in any band of a signal. One long transform is taken; a band's slice of it,
 * transformed back at a small size, is that band's analytic signal at a low rate.
 */
public final class Envelopes {
  // Room for a narrow band to ring before the onset and after the end.
  private static final int LEAD_FRAMES = Note.frames(0.2);
  private static final int FADE_FRAMES = Note.frames(0.02);
  private static final int MOST_FRAMES_A_STEP = 128;

  private final float[] bins;

  /** The mean square at even steps, from before the onset. */
  public record Envelope(double[] power, double stepSeconds) {
    /** The power at a time after the onset. */
    public double at(double seconds) {
      return power[index(seconds)];
    }

    /** The mean in each of a layout's spans. What rings before the onset counts to the first. */
    double[] bySpan(int spans) {
      double[] means = new double[spans];
      for (int span = 0; span < spans; span++) {
        int from = index(Layout.time(span));
        int to = index(Layout.time(span + 1));
        means[span] = Arrays.stream(power, span == 0 ? 0 : from, to).sum() / (to - from);
      }
      return means;
    }

    private int index(double seconds) {
      return (int) Math.round((seconds + (double) LEAD_FRAMES / Note.RATE_HZ) / stepSeconds);
    }
  }

  /** Takes a signal at {@link Note#RATE_HZ} that starts at its onset. */
  public Envelopes(double[] samples) {
    double[] faded = Signals.fadedOut(samples, Math.min(FADE_FRAMES, samples.length / 2));
    bins = QuickFft.forward(faded, LEAD_FRAMES, Spectrum.sizeFor(samples.length + 2 * LEAD_FRAMES));
  }

  /** A band whose edges fade over {@code crossoverHz} to either side. */
  public Envelope between(double lowHz, double highHz, double crossoverHz) {
    double binHz = (double) Note.RATE_HZ / bins.length;
    int first = (int) Math.max(1, (lowHz - crossoverHz) / binHz);
    int end = (int) Math.min(bins.length / 2.0, (highHz + crossoverHz) / binHz + 1);
    int size = Spectrum.sizeFor(Math.max(end - first, bins.length / MOST_FRAMES_A_STEP));
    float[] slice = new float[2 * size];
    for (int bin = first; bin < end; bin++) {
      double inside = Math.min(bin * binHz - lowHz, highHz - bin * binHz) / crossoverHz;
      double gain = inside >= 1 ? 1 : 0.5 + 0.5 * Math.sin(Math.PI / 2 * Math.max(-1, inside));
      slice[2 * (bin - first)] = (float) (gain * bins[2 * bin]);
      slice[2 * (bin - first) + 1] = (float) (gain * bins[2 * bin + 1]);
    }
    QuickFft.inverse(slice);
    return new Envelope(QuickFft.power(slice, 2 / Math.pow(bins.length, 2)), 1 / (binHz * size));
  }
}
