package dev.tonewood.string.modal;

import dev.tonewood.dsp.io.Packer;
import dev.tonewood.dsp.io.Unpacker;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A string's modes as coefficients at one sample rate. Any number of strings can share it.
 *
 * <p>Up to three modes that are heard as one tone make a partial. They share a carrier, and each
 * only drifts and decays against it, so slowly that over a {@link Hop} the partial's complex
 * envelope is very nearly a straight line. Mode m of partial k has the seat 3 k + m.
 */
public final class PartialBank {
  /** The seats of a partial. */
  static final int SEATS = 3;

  /** Equal modes this far apart err by -69 dB in a short hop, and by -57 dB in a long one. */
  private static final double WIDEST_PARTIAL_HZ = 3;

  /** High partials are weak, so they may be wider: this share of their frequency. */
  private static final double WIDEST_PARTIAL_SHARE = 1.0 / 1200;

  final int count;
  final int shortHopFrames;
  final double sampleRateHz;

  /** For each partial, in cycles a frame, rising. */
  final double[] carriers;

  /** For each seat, as real and imaginary parts: the logarithm of a short hop's step. */
  final float[] drifts;

  /** Likewise, for a short hop and a long: what it multiplies the mode by, but for its carrier. */
  final float[][] steps;

  /** For each seat: {@link StringMode#variation}. */
  final float[] variations;

  /** For each partial: its modes' largest {@link StringMode#damperShare}. */
  final float[] damperShares;

  /** For each partial: how many of its seats are taken. */
  final byte[] modeCounts;

  /** For each mode, in the order given; -1 if it was left out. */
  final int[] seatOfMode;

  /**
   * Groups modes, given in any order, into partials. Those at or above half the sample rate are
   * left out, and so are the highest if there are too many.
   */
  public PartialBank(List<StringMode> modes, double sampleRateHz, int mostPartials) {
    this.sampleRateHz = sampleRateHz;
    shortHopFrames = Hop.shortFramesAt(sampleRateHz);
    seatOfMode = new int[modes.size()];
    Arrays.fill(seatOfMode, -1);
    double[] centres = new double[Math.min(mostPartials, modes.size())];
    count = seat(modes, sampleRateHz, centres);
    carriers = Arrays.copyOf(centres, count);
    drifts = new float[2 * SEATS * count];
    steps = new float[2][drifts.length];
    variations = new float[SEATS * count];
    damperShares = new float[count];
    modeCounts = new byte[count];
    for (int i = 0; i < modes.size(); i++) {
      if (seatOfMode[i] >= 0) {
        describe(seatOfMode[i], modes.get(i), sampleRateHz);
      }
    }
  }

  /** The bank that {@link #pack} was given. */
  public PartialBank(Unpacker in) {
    sampleRateHz = in.doubles()[0];
    shortHopFrames = Hop.shortFramesAt(sampleRateHz);
    carriers = in.doubles();
    count = carriers.length;
    drifts = in.floats();
    steps = new float[][] {in.floats(), in.floats()};
    variations = in.floats();
    damperShares = in.floats();
    modeCounts = in.bytes();
    seatOfMode = in.ints();
  }

  public void pack(Packer out) {
    out.add(sampleRateHz);
    out.add(carriers);
    out.add(drifts);
    out.add(steps[0]);
    out.add(steps[1]);
    out.add(variations);
    out.add(damperShares);
    out.add(modeCounts);
    out.add(seatOfMode);
  }

  /** The number of partials. */
  public int count() {
    return count;
  }

  /** The mean of a partial's modes, each counted by its amplitude. */
  public double frequencyHz(int partial) {
    return carriers[partial] * sampleRateHz;
  }

  private int seat(List<StringMode> modes, double sampleRateHz, double[] centres) {
    List<Ranked> rising = new ArrayList<>();
    for (int i = 0; i < modes.size(); i++) {
      if (modes.get(i).frequencyHz() < sampleRateHz / 2) {
        rising.add(new Ranked(modes.get(i).frequencyHz(), i));
      }
    }
    rising.sort(null);
    int partial = 0;
    for (int next = 0; next < rising.size() && partial < centres.length; partial++) {
      double lowestHz = rising.get(next).hz;
      double limitHz = lowestHz + Math.max(WIDEST_PARTIAL_HZ, WIDEST_PARTIAL_SHARE * lowestHz);
      // A straight envelope errs by the square of a mode's distance, so the strongest is nearest.
      double weights = Double.MIN_NORMAL;
      double weighedHz = 0;
      for (int m = 0; m < SEATS && next < rising.size() && rising.get(next).hz <= limitHz; m++) {
        int index = rising.get(next++).index;
        seatOfMode[index] = SEATS * partial + m;
        double weight = modes.get(index).mid().abs() + modes.get(index).side().abs();
        weights += weight;
        weighedHz += weight * (modes.get(index).frequencyHz() - lowestHz);
      }
      centres[partial] = (lowestHz + weighedHz / weights) / sampleRateHz;
    }
    return partial;
  }

  private void describe(int seat, StringMode mode, double sampleRateHz) {
    double nepers = -Math.PI * mode.bandwidthHz() / sampleRateHz * shortHopFrames;
    double cycles = (mode.frequencyHz() / sampleRateHz - carriers[seat / SEATS]) * shortHopFrames;
    drifts[2 * seat] = (float) nepers;
    drifts[2 * seat + 1] = (float) (2 * Math.PI * cycles);
    for (int hops = 1; hops <= steps.length; hops++) {
      double radius = Math.exp(hops * nepers);
      steps[hops - 1][2 * seat] = (float) (radius * Math.cos(2 * Math.PI * hops * cycles));
      steps[hops - 1][2 * seat + 1] = (float) (radius * Math.sin(2 * Math.PI * hops * cycles));
    }
    modeCounts[seat / SEATS]++;
    variations[seat] = (float) mode.variation();
    damperShares[seat / SEATS] = Math.max(damperShares[seat / SEATS], (float) mode.damperShare());
  }

  private record Ranked(double hz, int index) implements Comparable<Ranked> {
    @Override
    public int compareTo(Ranked other) {
      return Double.compare(hz, other.hz);
    }
  }
}
