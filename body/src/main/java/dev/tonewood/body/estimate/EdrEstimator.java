package dev.tonewood.body.estimate;

import dev.tonewood.body.fit.PowerSpectrum;
import dev.tonewood.dsp.Mode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * Sinusoidal modelling of Jot's energy decay relief: the short-time power spectrum, summed
 * backwards in time. Each ridge gives a frequency, and a line through its decibels gives the
 * bandwidth.
 *
 * <p>Noise would flatten the line, and the end of the recording would bend it down. So, as Chu and
 * Lundeby do for rooms, the floor's power is subtracted, the sum stops where the ridge meets the
 * floor, and what the mode would have added after that is put back.
 */
public final class EdrEstimator implements ModeEstimator {
  private static final double WINDOW_SECONDS = 0.17;
  private static final int HOPS_A_WINDOW = 8;
  private static final int MOST_HOPS = 96;
  private static final int PADDING = 2;
  private static final int MOST_RIDGES = 96;

  /** The floor is the median of this many bins to either side, in the last window. */
  private static final int FLOOR_REACH_BINS = 64;

  /** A track ends when it is no more than this many times the floor, or 30 dB under its start. */
  private static final double ABOVE_FLOOR = 10;

  private static final double DEEPEST_FALL = 1e-3;
  private static final int FEWEST_HOPS = 3;
  private static final int ROUNDS = 8;

  @Override
  public List<Mode> measure(double[] response, double rateHz) {
    int window = (int) Math.min(WINDOW_SECONDS * rateHz, response.length / 2.0);
    int hop = Math.max(1, window / HOPS_A_WINDOW);
    int hops = Math.min(MOST_HOPS, (response.length - window) / hop + 1);
    List<PowerSpectrum> frames =
        IntStream.range(0, hops)
            .mapToObj(i -> PowerSpectrum.hann(response, i * hop, window, PADDING, rateHz))
            .toList();
    PowerSpectrum last =
        PowerSpectrum.hann(response, response.length - window, window, PADDING, rateHz);
    double[] energy = new double[last.power().length];
    frames.forEach(frame -> Arrays.setAll(energy, bin -> energy[bin] + frame.power()[bin]));
    PowerSpectrum relief = new PowerSpectrum(energy, last.binHz());
    List<Mode> modes = new ArrayList<>();
    for (int bin : relief.tallestPeaks(MOST_RIDGES)) {
      double[] track = frames.stream().mapToDouble(frame -> frame.power()[bin]).toArray();
      // The mean of an exponential distribution is its median over ln 2.
      double fall = fallPerHop(track, last.medianAround(bin, FLOOR_REACH_BINS) / Math.log(2));
      if (fall > 0 && Double.isFinite(fall)) {
        modes.add(Mode.of(relief.peakHz(bin), fall * rateHz / (2 * Math.PI * hop)));
      }
    }
    return modes;
  }

  /** The slope of the natural logarithm of a ridge's energy; NaN if too little clears the floor. */
  private static double fallPerHop(double[] track, double floor) {
    double least = Math.max(ABOVE_FLOOR * floor, DEEPEST_FALL * track[0]);
    int hops = 0;
    while (hops < track.length && track[hops] > least) {
      hops++;
    }
    if (hops < FEWEST_HOPS) {
      return Double.NaN;
    }
    double fall = Math.log(track[0] / track[hops - 1]) / (hops - 1);
    for (int round = 0; round < ROUNDS && fall > 0; round++) {
      double remaining = (track[hops - 1] - floor) / Math.expm1(fall);
      SimpleRegression line = new SimpleRegression();
      for (int i = hops - 1; i >= 0; i--) {
        remaining += track[i] - floor;
        line.addData(i, Math.log(remaining));
      }
      fall = -line.getSlope();
    }
    return fall;
  }
}
