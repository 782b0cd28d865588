package dev.tonewood.body.estimate;

import dev.tonewood.body.fit.Energy;
import dev.tonewood.body.fit.PowerSpectrum;
import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.signal.Decibels;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Late impulse-response analysis. Once the damped modes have died away, the rest stand alone in the
 * spectrum of a Hann-windowed segment. Each peak gives a frequency, and its fall to the same window
 * a little later gives the bandwidth. Earlier segments add the modes that did not last.
 */
public final class LateEstimator implements ModeEstimator {
  /** Where segments start, by the share of the energy that is still to come. */
  private static final double[] ENERGY_LEFT = {0.003, 0.03, 0.3};

  /** A segment is this many times as long as the time before it. */
  private static final double SPAN = 4;

  private static final double SHORTEST_SECONDS = 0.1;

  /** The second window follows the first by this share of its length. */
  private static final double LAG = 0.125;

  /** How far a peak must stand above its surroundings. */
  private static final double LEAST_PROMINENCE_DB = 6;

  private static final int PADDING = 4;
  private static final int SURROUNDING_LOBES = 16;
  private static final int MOST_PEAKS = 48;

  private record Peak(Mode mode, double lobeHz, double prominenceDb) {}

  @Override
  public List<Mode> measure(double[] response, double rateHz) {
    List<Peak> peaks = new ArrayList<>();
    for (double share : ENERGY_LEFT) {
      int late = Energy.framesLeaving(response, share * Energy.of(response));
      peaks.addAll(peaksFrom(Math.min(late, response.length / 2), response, rateHz));
    }
    // A mode is taken from the segment in which it stands out most.
    peaks.sort(Comparator.comparingDouble(peak -> -peak.prominenceDb));
    List<Mode> modes = new ArrayList<>();
    for (Peak peak : peaks) {
      double peakHz = peak.mode.frequencyHz();
      if (peak.prominenceDb > LEAST_PROMINENCE_DB
          && modes.stream().allMatch(m -> Math.abs(m.frequencyHz() - peakHz) > 2 * peak.lobeHz)) {
        modes.add(peak.mode);
      }
    }
    return modes;
  }

  private static List<Peak> peaksFrom(int start, double[] response, double rateHz) {
    double wanted = Math.max(SPAN * start, SHORTEST_SECONDS * rateHz);
    int frames = (int) Math.min(wanted, (response.length - start) / (1 + LAG));
    int lag = (int) (LAG * frames);
    PowerSpectrum first = PowerSpectrum.hann(response, start, frames, PADDING, rateHz);
    PowerSpectrum second = PowerSpectrum.hann(response, start + lag, frames, PADDING, rateHz);
    double lobeHz = rateHz / frames;
    List<Peak> peaks = new ArrayList<>();
    for (int bin : first.tallestPeaks(MOST_PEAKS)) {
      double fall = Math.log(first.power()[bin] / second.power()[bin]);
      if (fall > 0 && Double.isFinite(fall)) {
        double around = first.medianAround(bin, (int) (SURROUNDING_LOBES * lobeHz / first.binHz()));
        Mode mode = Mode.of(first.peakHz(bin), fall * rateHz / (2 * Math.PI * lag));
        peaks.add(new Peak(mode, lobeHz, Decibels.ofPower(first.power()[bin] / around)));
      }
    }
    return peaks;
  }
}
