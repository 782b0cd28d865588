package dev.tonewood.calibrate.notes;

import be.tarsos.dsp.pitch.FastYin;
import be.tarsos.dsp.pitch.PitchDetectionResult;
import dev.tonewood.dsp.signal.Cents;
import dev.tonewood.dsp.signal.Curve;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Which note a recording holds. TarsosDSP's YIN (de Cheveigne and Kawahara) and the file's name
 * each propose a pitch, and the partials that are really there decide between them.
 */
final class PitchFinder {
  private static final int WINDOW = 8192;
  private static final int WINDOWS = 7;
  private static final int HOP = 1024;
  private static final double YIN_THRESHOLD = 0.3;
  private static final double LOWEST_HZ = 25;
  private static final double HIGHEST_HZ = 5000;
  private static final double TREBLE_HZ = 1500;
  private static final int ENOUGH_PARTIALS = 5;
  private static final int HIGHEST_TALLEST_PARTIAL = 14;

  // Wide enough for a stretched or neglected tuning, and short of the next key.
  private static final double HINT_REACH_CENTS = 90;
  private static final double REACH_CENTS = 48;

  // YIN slips to the period of a strong partial, or to a multiple of the true one.
  private static final double[] SLIPS = {1, 1 / 2.0, 1 / 3.0, 1 / 4.0, 1 / 5.0, 2, 3, 4};

  // A series whose power is all on the multiples of one of these is a higher note's.
  private static final int[] MULTIPLES = {2, 3, 5, 7};

  // Noise puts a sixth of its power on any series.
  private static final double LEAST_SHARE = 0.45;

  // Many strings that ring together, as under the pedal, put up to two thirds on a low series. A
  // low note puts over four fifths on its own, having no thump under it.
  private static final double LEAST_SHARE_IN_BASS = 0.72;
  private static final double BASS_HZ = 150;
  private static final double HINTED_SHARE = 0.35;
  private static final double MOST_SHARE_ON_MULTIPLES = 0.985;
  private static final double LOWER_MUST_GAIN = 1.02;

  private final double[] samples;
  private final Curve inharmonicity;

  /** The curve gives the inharmonicity to expect at each key. */
  PitchFinder(double[] samples, Curve inharmonicity) {
    this.samples = samples;
    this.inharmonicity = inharmonicity;
  }

  private record Candidate(PartialSeries series, double share) {
    // A low string has many partials, which tells it from the thump under a high one.
    boolean isRich() {
      return series.partialsFound() >= Math.min(ENOUGH_PARTIALS, TREBLE_HZ / series.frequencyHz());
    }

    // With only two partials, it may be nothing but the higher note and its thump.
    boolean betters(Candidate higher) {
      return share > LOWER_MUST_GAIN * higher.share && series.partialsFound() > 2;
    }
  }

  /** The series at the hinted key, if the recording bears the hint out. */
  Optional<PartialSeries> near(int key) {
    return judge(Cents.keyHz(key), HINT_REACH_CENTS, HINTED_SHARE)
        .filter(found -> Cents.keyHz(key) >= LOWEST_HZ)
        .map(Candidate::series);
  }

  /** The highest series that explains the recording about as well as any does. */
  Optional<PartialSeries> detect() {
    double yinHz = yinHz();
    Periodogram opening = new Periodogram(samples, 0, 2 * WINDOW);
    double tallestHz = opening.peakHz(HIGHEST_HZ / 2, HIGHEST_HZ / 2 - LOWEST_HZ);
    double trebleHz = opening.peakHz((HIGHEST_HZ + TREBLE_HZ) / 2, (HIGHEST_HZ - TREBLE_HZ) / 2);
    return best(DoubleStream.concat(
            Arrays.stream(SLIPS).map(slip -> slip * yinHz), DoubleStream.of(tallestHz, trebleHz)))
        .or(
            () ->
                best(
                    IntStream.rangeClosed(2, HIGHEST_TALLEST_PARTIAL)
                        .mapToDouble(k -> tallestHz / k)));
  }

  private Optional<PartialSeries> best(DoubleStream guesses) {
    double[] guessesHz =
        guesses.filter(hz -> hz >= LOWEST_HZ && hz <= HIGHEST_HZ).sorted().toArray();
    Candidate best = null;
    for (int i = guessesHz.length - 1; i >= 0; i--) {
      double leastShare = guessesHz[i] < BASS_HZ ? LEAST_SHARE_IN_BASS : LEAST_SHARE;
      Candidate next = judge(guessesHz[i], REACH_CENTS, leastShare).orElse(null);
      if (next != null && next.isRich() && (best == null || next.betters(best))) {
        best = next;
      }
    }
    return Optional.ofNullable(best).map(Candidate::series);
  }

  private Optional<Candidate> judge(double guessHz, double reachCents, double leastShare) {
    PartialFinder finder = new PartialFinder(samples, guessHz);
    PartialSeries series =
        finder.find(guessHz, reachCents, inharmonicity.geometricAt(Cents.keyOf(guessHz)));
    double on = finder.shareOn(series, 1);
    double onMultiples =
        IntStream.of(MULTIPLES).mapToDouble(k -> finder.shareOn(series, k)).max().orElse(0);
    double share = on * finder.shareSeen(series);
    boolean sound =
        series.partialsFound() > 0
            && on > leastShare
            && share > leastShare / 4
            && onMultiples < MOST_SHARE_ON_MULTIPLES * on;
    return sound ? Optional.of(new Candidate(series, share)) : Optional.empty();
  }

  private double yinHz() {
    FastYin yin = new FastYin(Note.RATE_HZ, WINDOW, YIN_THRESHOLD);
    List<Float> pitches = new ArrayList<>();
    for (int from = HOP; from <= WINDOWS * HOP && from + WINDOW <= samples.length; from += HOP) {
      float[] window = new float[WINDOW];
      for (int n = 0; n < WINDOW; n++) {
        window[n] = (float) samples[from + n];
      }
      PitchDetectionResult result = yin.getPitch(window);
      if (result.isPitched()) {
        pitches.add(result.getPitch());
      }
    }
    Collections.sort(pitches);
    return pitches.isEmpty() ? 0 : pitches.get(pitches.size() / 2);
  }
}
