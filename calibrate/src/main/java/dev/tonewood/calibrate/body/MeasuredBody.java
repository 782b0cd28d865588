package dev.tonewood.calibrate.body;

import dev.tonewood.body.FactoredBody;
import dev.tonewood.body.figures.BodyFigures;
import dev.tonewood.body.figures.PeakBank;
import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.Section;
import dev.tonewood.dsp.signal.Curve;
import dev.tonewood.dsp.signal.Decibels;
import dev.tonewood.dsp.signal.Spectrum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Reduces a factored response to figures: its tallest modes, and the level of the rest by band. */
public final class MeasuredBody {
  private static final double[] BANDS_HZ = {40, 80, 160, 320, 640, 1280, 2560, 5120, 10_240};
  private static final double HALF_BAND = Math.sqrt(2);
  private static final int LOOKS_A_BAND = 200;
  private static final double RESPONSE_SECONDS = 1.5;
  private static final double LEAST_HEIGHT_DB = 2;
  private static final double MOST_HEIGHT_DB = 22;
  private static final double LEAST_BANDWIDTH_HZ = 2;
  private static final double MOST_BANDWIDTH_HZ = 120;

  /** A knuckle excites little treble, which says nothing about the body. */
  private static final double LOWEST_REST_DB = -24;

  private MeasuredBody() {}

  /** The figures of a response. The dense modes' decay and seed are taken from {@code like}. */
  public static BodyFigures figures(FactoredBody body, BodyFigures like) {
    int frames = body.table().length + (int) (RESPONSE_SECONDS * body.sampleRateHz());
    double[] response = Section.cascade(body.sections(), Arrays.copyOf(body.table(), frames));
    Spectrum spectrum = Spectrum.of(response, Spectrum.sizeFor(frames));
    DoubleUnaryOperator power =
        hz ->
            spectrum.power(
                (int) Math.round(Math.min(0.5, hz / body.sampleRateHz()) * spectrum.size()));

    List<BodyFigures.Peak> candidates = new ArrayList<>();
    for (Mode mode : body.modes()) {
      double hz = mode.frequencyHz();
      double heightDb = Decibels.ofPower(power.applyAsDouble(hz) / median(power, hz));
      if (hz > BANDS_HZ[0]
          && heightDb > LEAST_HEIGHT_DB
          && mode.bandwidthHz() < MOST_BANDWIDTH_HZ) {
        candidates.add(
            new BodyFigures.Peak(
                hz,
                Math.max(LEAST_BANDWIDTH_HZ, mode.bandwidthHz()),
                Math.min(MOST_HEIGHT_DB, heightDb)));
      }
    }
    candidates.sort(Comparator.comparingDouble(peak -> -peak.heightDb()));
    List<BodyFigures.Peak> peaks = CommonPeaks.spreadOut(candidates);

    PeakBank peaked = new PeakBank(peaks);
    DoubleUnaryOperator rest = hz -> power.applyAsDouble(hz) / peaked.powerAt(hz);
    double[] restDb =
        Arrays.stream(BANDS_HZ).map(hz -> Decibels.ofPower(median(rest, hz))).toArray();
    double topDb = Arrays.stream(restDb).max().orElse(0);
    Arrays.setAll(restDb, band -> Math.max(LOWEST_REST_DB, restDb[band] - topDb));
    return new BodyFigures(peaks, new Curve(BANDS_HZ, restDb), like.dense());
  }

  private static double median(DoubleUnaryOperator power, double hz) {
    return IntStream.range(0, LOOKS_A_BAND)
        .mapToDouble(
            look -> power.applyAsDouble(hz * Math.pow(HALF_BAND, 2.0 * look / LOOKS_A_BAND - 1)))
        .sorted()
        .toArray()[LOOKS_A_BAND / 2];
  }
}
