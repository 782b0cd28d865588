package dev.tonewood.body.figures;

import dev.tonewood.dsp.signal.Decibels;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The gains of a body's dense modes, for the mid and for the side.
 *
 * <p>Seeded gains give the peaks and dips of decaying noise. The gains are then moved until the mid
 * is as irregular as the figures say, the left channel passes through the measured points, and the
 * side keeps one ratio to the mid. The side's phase stays free, so left and right differ from one
 * partial to the next, and yet no partial cancels in mono.
 */
final class DenseResponse {
  /** Decaying noise's level against its mean power, with dips cut at the floor: mean and spread. */
  private static final double NOISE_MEAN_DB = -2.3;

  private static final double NOISE_SPREAD_DB = 4.9;
  private static final double NOISE_FLOOR_DB = -14;

  /** Sweeps that overshoot by half settle about twice as fast as plain ones. */
  private static final int SWEEPS = 5;

  private static final double OVERSHOOT = 1.5;

  /** In bandwidths. Nearer to a measured point than this, the seed has no say. */
  private static final double MEASURED_REACH = 0.5;

  /** One frequency, and the size wanted there. */
  private record Aim(Probe probe, double size) {}

  private final DenseModes modes;
  private final double stereo;
  private final double[] mid;
  private final double[] side;

  /** Under each peak the mid is held at its mean level, so that the peak has its stated height. */
  DenseResponse(BodyFigures.Dense figures, List<BodyFigures.Peak> peaks) {
    SplittableRandom random = new SplittableRandom(figures.seed());
    modes = new DenseModes(figures, random.split());
    stereo = figures.stereo();
    mid = modes.randomGains(1, random.split());
    side = modes.randomGains(stereo, random.split());
    List<Aim> left = new ArrayList<>();
    for (BodyFigures.Point point : figures.measured()) {
      left.add(new Aim(modes.probe(point.frequencyHz()), Decibels.toGain(point.levelDb())));
    }
    List<Aim> level = new ArrayList<>();
    List<BodyFigures.Point> held = new ArrayList<>(figures.measured());
    for (BodyFigures.Peak peak : peaks) {
      if (!isNear(peak.frequencyHz(), figures.measured())) {
        level.add(new Aim(modes.probe(peak.frequencyHz()), 1));
        held.add(new BodyFigures.Point(peak.frequencyHz(), 0));
      }
    }
    List<Aim> grid = grid(figures.irregularityDb(), held);
    for (int sweep = 1; sweep <= SWEEPS; sweep++) {
      sweep(grid, sweep < SWEEPS ? OVERSHOOT : 1);
      settle(level, left);
    }
    settle(level, left);
  }

  /** The time in which the slowest mode builds up and falls by a number of time constants. */
  double seconds(double lags) {
    return modes.seconds(lags);
  }

  double leftDb(double frequencyHz) {
    return Decibels.ofGain(modes.probe(frequencyHz).sizeOfSum(mid, side));
  }

  /** The impulse responses of the mid and of the side. */
  double[][] midAndSide(double sampleRateHz, int frames) {
    return modes.responses(mid, side, sampleRateHz, frames);
  }

  /** Two frequencies a mode. One where the mid is held by other means has no size of its own. */
  private List<Aim> grid(double irregularityDb, List<BodyFigures.Point> held) {
    List<Aim> grid = new ArrayList<>();
    for (int step = 0; step < 2 * modes.count() - 1; step++) {
      double hz = (modes.frequencyHz(step / 2) + modes.frequencyHz((step + 1) / 2)) / 2;
      Probe probe = modes.probe(hz);
      double noiseDb = Math.max(NOISE_FLOOR_DB, Decibels.ofGain(probe.size(mid)));
      double levelDb = (noiseDb - NOISE_MEAN_DB) / NOISE_SPREAD_DB * irregularityDb;
      grid.add(new Aim(probe, isNear(hz, held) ? Double.NaN : Decibels.toGain(levelDb)));
    }
    return grid;
  }

  private boolean isNear(double frequencyHz, List<BodyFigures.Point> points) {
    double reachHz = MEASURED_REACH * modes.bandwidthHz(modes.modeAbove(frequencyHz));
    for (int i = 0; i < points.size(); i++) {
      if (Math.abs(points.get(i).frequencyHz() - frequencyHz) < reachHz) {
        return true;
      }
    }
    return false;
  }

  // Neighbours move the same gains, so every third is taken in turn.
  private void sweep(List<Aim> grid, double share) {
    for (int start = 0; start < 3; start++) {
      for (int i = start; i < grid.size(); i += 3) {
        Aim aim = grid.get(i);
        boolean held = Double.isNaN(aim.size);
        if (!held) {
          aim.probe.pull(mid, aim.size, share);
        }
        if (stereo > 0) {
          aim.probe.pull(side, stereo * (held ? aim.probe.size(mid) : aim.size), share);
        }
      }
    }
  }

  private void settle(List<Aim> level, List<Aim> left) {
    for (Aim aim : level) {
      aim.probe.pull(mid, aim.size, 1);
    }
    for (Aim aim : left) {
      aim.probe.pullSum(mid, side, stereo / (1 + stereo), aim.size);
    }
  }
}
