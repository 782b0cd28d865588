package dev.tonewood.body.band;

import dev.tonewood.body.fit.Energy;
import dev.tonewood.dsp.Section;
import dev.tonewood.dsp.signal.Decibels;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How one octave of a response dies away, and how far a model is from that. Time is cut into
 * stretches that end at 10, 30, 100 and 300 ms; what a weak octave has after that is the room. A
 * stretch counts if it stands clear of the noise and holds enough of the octave's energy. Its error
 * is then weighed against its own energy.
 */
public final class OctaveDecay {
  private static final double[] EDGES_SECONDS = {0, 0.01, 0.03, 0.1, 0.3};

  /** A stretch counts from 10 dB over the noise. */
  private static final double ABOVE_NOISE = 10;

  /** What an octave still has in this last share of the response cannot be told from noise. */
  private static final double END_SHARE = 0.2;

  /** The error may have this share of a stretch's energy. That leaves the model 2.4 dB short. */
  private static final double ERROR_SHARE = 0.43;

  /**
   * Nor may the model's energy differ by more in each stretch, as it can where the error is in
   * phase with it. In the last, a loud mode just outside the octave hides some of the difference.
   */
  private static final double[] MOST_DIFFERENCE_DB = {2.25, 2.25, 2.25, 1.6};

  private final Band band;
  private final List<Section> filter;
  private final int[] edges;
  private final double[] recorded;
  private final boolean[] counts;
  private final double[] allowed;

  /**
   * Measures one octave.
   *
   * @param leastShare the share of the octave's energy from which a stretch counts
   */
  OctaveDecay(Band band, double[] response, double rateHz, double steadyPower, double leastShare) {
    this.band = band;
    filter = band.filter(rateHz);
    recorded = Section.cascade(filter, response);
    edges =
        Arrays.stream(EDGES_SECONDS)
            .mapToInt(seconds -> (int) Math.min(response.length, seconds * rateHz))
            .distinct()
            .toArray();
    counts = new boolean[edges.length - 1];
    allowed = new double[counts.length];
    double least = leastShare * Energy.of(recorded);
    int end = 1 + (int) (END_SHARE * (response.length - 1));
    double endPower = Energy.of(recorded, response.length - end, response.length) / end;
    double noisePower = Math.max(steadyPower, endPower);

    for (int i = 0; i < counts.length; i++) {
      double energy = Energy.of(recorded, edges[i], edges[i + 1]);
      counts[i] = energy > Math.max(least, ABOVE_NOISE * noisePower * (edges[i + 1] - edges[i]));
      // Elsewhere the model may be silent, but may not add a sound that would count.
      allowed[i] = counts[i] ? ERROR_SHARE * energy : energy + least + Double.MIN_NORMAL;
    }
  }

  /** The octave. */
  public Band band() {
    return band;
  }

  /** The error that the weakest stretch that counts may have; infinite if none counts. */
  double leastAllowed() {
    return IntStream.range(0, counts.length)
        .filter(i -> counts[i])
        .mapToDouble(i -> allowed[i])
        .reduce(Double.POSITIVE_INFINITY, Math::min);
  }

  /** The largest miss of any stretch, as a multiple of what is allowed. */
  double excess(double[] model) {
    double[] heard = filtered(model);
    double worst = 0;
    for (int i = 0; i < counts.length; i++) {
      double error = 0;
      for (int n = edges[i]; n < edges[i + 1]; n++) {
        error += (heard[n] - recorded[n]) * (heard[n] - recorded[n]);
      }
      worst = Math.max(worst, error / allowed[i]);
      if (counts[i] && error < allowed[i]) {
        worst = Math.max(worst, Math.abs(differenceDb(heard, i)) / MOST_DIFFERENCE_DB[i]);
      }
    }
    return worst;
  }

  /** The model's energy against the response's, in the stretch that counts and is furthest off. */
  public double worstDifferenceDb(double[] model) {
    double[] heard = filtered(model);
    return IntStream.range(0, counts.length)
        .filter(i -> counts[i])
        .mapToDouble(i -> differenceDb(heard, i))
        .reduce(0, (a, b) -> Math.abs(a) > Math.abs(b) ? a : b);
  }

  private double[] filtered(double[] model) {
    return Section.cascade(filter, Arrays.copyOf(model, edges[counts.length]));
  }

  private double differenceDb(double[] heard, int stretch) {
    int from = edges[stretch];
    int to = edges[stretch + 1];
    return Decibels.ofPower(Energy.of(heard, from, to) / Energy.of(recorded, from, to));
  }
}
