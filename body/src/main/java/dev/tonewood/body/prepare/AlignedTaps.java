package dev.tonewood.body.prepare;

import dev.tonewood.body.fit.Energy;
import dev.tonewood.dsp.signal.Spectrum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * The taps of a recording that are alike, aligned by cross-correlation to a fraction of a frame.
 * Their average has the timing and the level of the first.
 */
final class AlignedTaps {
  /** Taps are compared over this long, and may be this far out of line. */
  private static final double COMPARED_SECONDS = 0.1;

  private static final double MOST_LAG_SECONDS = 0.01;

  /** A tap that correlates less with the typical one was struck elsewhere, or is no tap. */
  private static final double LEAST_LIKENESS = 0.8;

  /** The frames from {@code onset} up to {@code end}, and how they lie against the first tap's. */
  private record Tap(int onset, int end, double lag, double gain, double likeness) {
    int frames() {
      return end - onset;
    }
  }

  private final double[] channel;
  private final double rateHz;
  private final List<Tap> kept;

  AlignedTaps(double[] channel, double rateHz, BitSet clipped, List<String> notes) {
    this.channel = channel;
    this.rateHz = rateHz;
    List<Tap> all = cutAt(TapOnsets.find(channel, rateHz));
    List<Tap> clean = all.stream().filter(t -> clipped.get(t.onset, t.end).isEmpty()).toList();
    List<Tap> usable = clean.isEmpty() ? all : clean;
    Tap typical =
        usable.stream()
            .sorted(Comparator.comparingDouble(tap -> Energy.of(opening(tap))))
            .toList()
            .get(usable.size() / 2);
    List<Tap> alike =
        usable.stream()
            .filter(tap -> tap.equals(typical) || aligned(tap, typical).likeness > LEAST_LIKENESS)
            .toList();
    kept = alike.stream().map(tap -> aligned(tap, alike.get(0))).toList();
    if (clean.isEmpty()) {
      notes.add(
          "the recording is clipped ("
              + clipped.cardinality()
              + " samples), which adds false modes; record it again at a lower level");
    }
    if (all.size() > 1) {
      notes.add(summary(all.size(), all.size() - usable.size(), usable.size() - kept.size()));
    }
  }

  int count() {
    return kept.size();
  }

  int onset() {
    return kept.get(0).onset;
  }

  /** The least-squares average of these taps in any channel of the recording. */
  double[] average(double[] anyChannel) {
    if (kept.size() == 1) {
      return Arrays.copyOfRange(anyChannel, onset(), kept.get(0).end);
    }
    int frames = kept.stream().mapToInt(Tap::frames).sorted().toArray()[kept.size() / 2];
    double[] sum = new double[frames];
    double[] weight = new double[frames];
    for (Tap tap : kept) {
      double[] samples = advanced(anyChannel, tap, Math.min(frames, tap.frames()));
      for (int n = 0; n < samples.length; n++) {
        sum[n] += tap.gain * samples[n];
        weight[n] += tap.gain * tap.gain;
      }
    }
    Arrays.setAll(sum, n -> sum[n] / weight[n]);
    return sum;
  }

  private String summary(int found, int clipped, int unlike) {
    return "found "
        + found
        + " taps and "
        + (count() == 1 ? "used one" : "averaged " + (count() == found ? "them" : count()))
        + (clipped > 0 ? "; left out " + clipped + " as clipped" : "")
        + (unlike > 0 ? "; left out " + unlike + " as unlike the rest" : "");
  }

  // Each ends early enough that aligning it cannot bring in the start of the next.
  private List<Tap> cutAt(List<Integer> onsets) {
    int margin = (int) (2 * MOST_LAG_SECONDS * rateHz);
    List<Tap> taps = new ArrayList<>();
    for (int i = 0; i < onsets.size(); i++) {
      int end = i + 1 < onsets.size() ? onsets.get(i + 1) - margin : channel.length;
      if (end > onsets.get(i)) {
        taps.add(new Tap(onsets.get(i), end, 0, 1, 1));
      }
    }
    return taps;
  }

  private double[] opening(Tap tap) {
    int frames = (int) (COMPARED_SECONDS * rateHz);
    return Arrays.copyOfRange(channel, tap.onset, Math.min(tap.end, tap.onset + frames));
  }

  private Tap aligned(Tap tap, Tap reference) {
    if (tap.equals(reference)) {
      return tap;
    }
    double[] wanted = opening(reference);
    double[] own = opening(tap);
    double[] reversed = new double[wanted.length];
    Arrays.setAll(reversed, n -> wanted[wanted.length - 1 - n]);
    double[] correlation = Spectrum.convolve(own, reversed);
    int centre = wanted.length - 1;
    int reach = (int) (MOST_LAG_SECONDS * rateHz);
    int best = centre;
    for (int i = Math.max(0, centre - reach);
        i < Math.min(correlation.length, centre + reach);
        i++) {
      best = correlation[i] > correlation[best] ? i : best;
    }
    double below = correlation[Math.max(0, best - 1)];
    double above = correlation[Math.min(correlation.length - 1, best + 1)];
    double bend = below + above - 2 * correlation[best];
    double fraction = bend < 0 ? Math.max(-1, Math.min(1, (below - above) / (2 * bend))) : 0;
    double gain = correlation[best] / Energy.of(wanted);
    double likeness = gain * Math.sqrt(Energy.of(wanted) / Energy.of(own));
    return new Tap(tap.onset, tap.end, best - centre + fraction, gain, likeness);
  }

  // A shift in time is a slope in phase. The margins take what the transform wraps around.
  private double[] advanced(double[] anyChannel, Tap tap, int frames) {
    int margin = (int) (2 * MOST_LAG_SECONDS * rateHz);
    int from = Math.max(0, tap.onset - margin);
    double[] piece = Arrays.copyOfRange(anyChannel, from, tap.onset + frames + margin / 2);
    int size = Spectrum.sizeFor(piece.length + margin);
    Spectrum shift = new Spectrum(new double[size], new double[size]);
    for (int bin = 0; bin < size; bin++) {
      double turns = (bin <= size / 2 ? bin : bin - size) * (tap.onset - from + tap.lag) / size;
      shift.re()[bin] = Math.cos(2 * Math.PI * turns);
      shift.im()[bin] = Math.sin(2 * Math.PI * turns);
    }
    return Arrays.copyOf(Spectrum.of(piece, size).times(shift).toSignal(), frames);
  }
}
