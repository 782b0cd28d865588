package dev.tonewood.calibrate.measure;

import dev.tonewood.calibrate.notes.Note;
import dev.tonewood.calibrate.notes.PartialSeries;
import dev.tonewood.calibrate.notes.Periodogram;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The numbers of a note's strongest few partials, and each one's power over time. */
record StrongPartials(int[] numbers, List<Envelopes.Envelope> envelopes) {
  private static final int MOST = 6;
  private static final int SEARCHED = 30;
  private static final double STRONG_SHARE = 0.003;
  private static final double EARLY_SECONDS = 0.8;

  // Wide enough for beats, and too narrow for the neighbouring partials or much noise.
  private static final double BEAT_BAND_HZ = 18;

  static StrongPartials of(double[] samples, Envelopes bands, PartialSeries series, Layout layout) {
    Periodogram early =
        new Periodogram(samples, 0, Math.min(samples.length, Note.frames(EARLY_SECONDS)));
    int[] numbers = strongest(early, series, layout);
    double reachHz = Math.min(BEAT_BAND_HZ, series.frequencyHz() / 4);
    List<Envelopes.Envelope> envelopes = new ArrayList<>();
    for (int partial : numbers) {
      double hz = early.peakHz(series.partialHz(partial), series.frequencyHz() / 8);
      envelopes.add(bands.between(hz - reachHz, hz + reachHz, reachHz));
    }
    return new StrongPartials(numbers, envelopes);
  }

  private static int[] strongest(Periodogram early, PartialSeries series, Layout layout) {
    double[] power = new double[(int) Math.min(SEARCHED, layout.edges()[layout.bands()])];
    Arrays.setAll(power, i -> early.sum(series.partialHz(i + 0.75), series.partialHz(i + 1.25)));
    double least = STRONG_SHARE * Arrays.stream(power).max().orElse(0);
    return IntStream.range(0, power.length)
        .filter(i -> power[i] >= least)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -power[i]))
        .limit(MOST)
        .mapToInt(i -> i + 1)
        .toArray();
  }
}
