package dev.tonewood.commuted.design;

import dev.tonewood.body.figures.BodyFigures;
import dev.tonewood.dsp.signal.Curve;
import java.util.ArrayList;
import java.util.List;

/** The file's {@code [body]}, to and from the figures that a body is made of. */
public final class BodyKeys {
  static final FileTable TABLE = new FileTable("body");

  private static final FileTable ROW = new FileTable("");
  private static final FileKey<Double> HZ =
      ROW.number("hz", FileKey.HZ.least(), FileKey.HZ.most(), "");
  private static final FileKey<Double> BANDWIDTH_HZ = ROW.number("bandwidth_hz", 0.5, 2000, "");
  private static final FileKey<Double> HEIGHT_DB = ROW.number("height_db", 0, 50, "");
  public static final FileKey<List<KeyValues>> PEAKS =
      TABLE.rows(
          "peaks",
          ROW,
          32,
          "Low modes that stand above the dense rest. Each is a resonator, and costs time.");

  public static final FileKey<Curve> REST_DB =
      TABLE.curve(
          "rest_db",
          FileKey.HZ,
          -80,
          40,
          null,
          "The level of the dense rest of the modes, as [Hz, dB].");

  public static final FileKey<Curve> REST_T60_SECONDS =
      TABLE.curve("rest_t60_seconds", FileKey.HZ, 0.002, 3, null, "Their decay, as [Hz, seconds].");

  public static final FileKey<Integer> SEED =
      TABLE.whole(
          "seed", 0, Integer.MAX_VALUE, "Chooses among the responses that fit these figures.");

  private BodyKeys() {}

  static BodyFigures figures(KeyValues values) {
    List<BodyFigures.Peak> peaks = new ArrayList<>();
    for (KeyValues row : values.get(PEAKS)) {
      peaks.add(new BodyFigures.Peak(row.get(HZ), row.get(BANDWIDTH_HZ), row.get(HEIGHT_DB)));
    }
    return new BodyFigures(
        List.copyOf(peaks), values.get(REST_DB), values.get(REST_T60_SECONDS), values.get(SEED));
  }

  static KeyValues with(KeyValues values, BodyFigures figures) {
    List<KeyValues> rows = new ArrayList<>();
    for (BodyFigures.Peak peak : figures.peaks()) {
      rows.add(
          KeyValues.NONE
              .with(HZ, peak.frequencyHz())
              .with(BANDWIDTH_HZ, peak.bandwidthHz())
              .with(HEIGHT_DB, peak.heightDb()));
    }
    return values
        .with(PEAKS, List.copyOf(rows))
        .with(REST_DB, figures.levelDb())
        .with(REST_T60_SECONDS, figures.t60Seconds())
        .with(SEED, Math.toIntExact(figures.seed()));
  }
}
