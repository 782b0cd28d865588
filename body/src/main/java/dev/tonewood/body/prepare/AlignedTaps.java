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

  private final double rateHz;
  private final List<Tap> kept;
  private final List<String> notes;

  /** Finds the taps in a channel. A warning is added if every one is clipped. */
  AlignedTaps(double[] channel, double rateHz, BitSet clipped, List<String> warnings) {
    this.rateHz = rateHz;
    List<Tap> all = cutAt(TapOnsets.find(channel, rateHz), channel.length);
    List<Tap> clean = all.stream().filter(t -> clipped.get(t.onset, t.end).isEmpty()).toList();
    List<Tap> usable = clean.isEmpty() ? all : clean;
    Tap typical =
        usable.stream()
            .sorted(Comparator.comparingDouble(tap -> Energy.of(opening(channel, tap))))
            .toList()
            .get(usable.size() / 2);
    List<Tap> alike =
        usable.stream()
            .filter(
                tap ->
                    tap.equals(typical) || aligned(channel, tap, typical).likeness > LEAST_LIKENESS)
            .toList();
    kept = alike.stream().map(tap -> aligned(channel, tap, alike.get(0))).toList();
    if (clean.isEmpty()) {
      warnings.add(
          "the recording is clipped ("
              + clipped.cardinality()
              + " samples), which adds false modes; record it again at a lower level");
    }
    notes =
        all.size() == 1
            ? List.of()
            : List.of(summary(all.size(), all.size() - usable.size(), usable.size() - kept.size()));
  }

  /** How many taps were found and used, if there were several. */
  List<String> notes() {
    return notes;
  }

  int count() {
    return kept.size();
  }

  int onset() {
    return kept.get(0).onset;
  }

  /** The energy of a lone tap's channel after the longest response. */
  double energyBeyond(double[] anyChannel, int frames) {
    return kept.size() == 1 ? Energy.of(anyChannel, onset() + frames, kept.get(0).end) : 0;
  }

  /**
   * The least-squares average of these taps in any channel, from some frames before their onset.
   */
  double[] average(double[] anyChannel, int leadFrames) {
    int lead = Math.min(leadFrames, onset());
    int typical = kept.stream().mapToInt(Tap::frames).sorted().toArray()[kept.size() / 2];
    int frames = lead + Math.min(typical, (int) (Refusals.LONGEST_RESPONSE_SECONDS * rateHz));
    if (kept.size() == 1) {
      return Arrays.copyOfRange(anyChannel, onset() - lead, onset() - lead + frames);
    }
    double[] sum = new double[frames];
    double[] weight = new double[frames];
    for (Tap tap : kept) {
      double[] samples =
          advanced(anyChannel, tap.onset - lead, tap.lag, Math.min(frames, lead + tap.frames()));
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
  private List<Tap> cutAt(List<Integer> onsets, int frames) {
    int margin = (int) (2 * MOST_LAG_SECONDS * rateHz);
    List<Tap> taps = new ArrayList<>();
    for (int i = 0; i < onsets.size(); i++) {
      int end = i + 1 < onsets.size() ? onsets.get(i + 1) - margin : frames;
      if (end > onsets.get(i)) {
        taps.add(new Tap(onsets.get(i), end, 0, 1, 1));
      }
    }
    return taps;
  }

  private double[] opening(double[] channel, Tap tap) {
    int frames = (int) (COMPARED_SECONDS * rateHz);
    return Arrays.copyOfRange(channel, tap.onset, Math.min(tap.end, tap.onset + frames));
  }

  private Tap aligned(double[] channel, Tap tap, Tap reference) {
    if (tap.equals(reference)) {
      return tap;
    }
    double[] wanted = opening(channel, reference);
    double[] own = opening(channel, tap);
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
  private double[] advanced(double[] anyChannel, int start, double lag, int frames) {
    int margin = (int) (2 * MOST_LAG_SECONDS * rateHz);
    int from = Math.max(0, start - margin);
    double[] piece = Arrays.copyOfRange(anyChannel, from, start + frames + margin / 2);
    int size = Spectrum.sizeFor(piece.length + margin);
    Spectrum shift = new Spectrum(new double[size], new double[size]);
    for (int bin = 0; bin < size; bin++) {
      double turns = (bin <= size / 2 ? bin : bin - size) * (start - from + lag) / size;
      shift.re()[bin] = Math.cos(2 * Math.PI * turns);
      shift.im()[bin] = Math.sin(2 * Math.PI * turns);
    }
    return Arrays.copyOf(Spectrum.of(piece, size).times(shift).toSignal(), frames);
  }
}
