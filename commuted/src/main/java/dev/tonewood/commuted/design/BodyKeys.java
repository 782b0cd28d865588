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

  public static final FileKey<Double> ATTACK_MS =
      TABLE.number("attack_ms", 0.1, 10, 2, "The time in which they build up.");

  public static final FileKey<Double> IRREGULARITY_DB =
      TABLE.number(
          "irregularity_db",
          0,
          6,
          2.5,
          "The standard deviation of their peaks and dips; 0 leaves the dense modes out.");

  public static final FileKey<Double> STEREO =
      TABLE.number("stereo", 0, 0.8, 0.35, "How left and right differ: the side against the mid.");

  public static final FileKey<Curve> MEASURED_DB =
      TABLE.curve(
          "measured_db",
          FileKey.HZ,
          -20,
          15,
          Curve.constant(0),
          "Known peaks and dips of the left channel, as [Hz, dB] against rest_db; 0 for none.");

  /** A {@link #TAIL_DB} that means no tail. */
  public static final double NO_TAIL_DB = -120;

  public static final FileKey<Double> TAIL_DB =
      TABLE.number(
          "tail_db",
          NO_TAIL_DB,
          -8,
          NO_TAIL_DB,
          "The diffuse ring that outlasts them, as a soundboard's does; -120 is none.");

  public static final FileKey<Double> TAIL_T60_SECONDS =
      TABLE.number("tail_t60_seconds", 0.1, 4, 1, "Its decay under 1 kHz.");

  public static final FileKey<Double> SIZE =
      TABLE.number(
          "size", 0.5, 2, 1, "Scales the peaks, as --body-size does: 2 is an octave lower.");

  public static final FileKey<Integer> SEED =
      TABLE.whole(
          "seed", 0, Integer.MAX_VALUE, "Chooses among the responses that fit these figures.");

  private BodyKeys() {}

  static BodyFigures figures(KeyValues values) {
    List<BodyFigures.Peak> peaks = new ArrayList<>();
    for (KeyValues row : values.get(PEAKS)) {
      peaks.add(new BodyFigures.Peak(row.get(HZ), row.get(BANDWIDTH_HZ), row.get(HEIGHT_DB)));
    }
    Curve measuredDb = values.get(MEASURED_DB);
    List<BodyFigures.Point> measured = new ArrayList<>();
    for (int i = 0; i < measuredDb.knots().length; i++) {
      if (measuredDb.knots()[i] >= FileKey.HZ.least()) {
        measured.add(new BodyFigures.Point(measuredDb.knots()[i], measuredDb.values()[i]));
      }
    }
    BodyFigures.Dense dense =
        new BodyFigures.Dense(
            values.get(REST_T60_SECONDS),
            values.get(ATTACK_MS) / 1000,
            values.get(IRREGULARITY_DB),
            values.get(STEREO),
            List.copyOf(measured),
            values.get(SEED));
    return new BodyFigures(List.copyOf(peaks), values.get(REST_DB), dense);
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
    BodyFigures.Dense dense = figures.dense();
    return values
        .with(PEAKS, List.copyOf(rows))
        .with(REST_DB, figures.levelDb())
        .with(REST_T60_SECONDS, dense.t60Seconds())
        .with(ATTACK_MS, 1000 * dense.attackSeconds())
        .with(IRREGULARITY_DB, dense.irregularityDb())
        .with(STEREO, dense.stereo())
        .with(MEASURED_DB, curve(dense.measured()))
        .with(SEED, Math.toIntExact(dense.seed()));
  }

  /** Measured points as the file holds them. */
  public static Curve curve(List<BodyFigures.Point> points) {
    double[] frequenciesHz = new double[points.size()];
    double[] levelsDb = new double[points.size()];
    for (int i = 0; i < levelsDb.length; i++) {
      frequenciesHz[i] = points.get(i).frequencyHz();
      levelsDb[i] = points.get(i).levelDb();
    }
    return points.isEmpty() ? Curve.constant(0) : new Curve(frequenciesHz, levelsDb);
  }
}
