package dev.tonewood.cli.instrument;

import dev.tonewood.calibrate.Calibration;
import dev.tonewood.calibrate.notes.Note;
import dev.tonewood.cli.report.Axis;
import dev.tonewood.cli.report.HeatMap;
import dev.tonewood.cli.report.Html;
import dev.tonewood.cli.report.Numbers;
import dev.tonewood.cli.report.Page;
import dev.tonewood.cli.report.Players;
import dev.tonewood.cli.report.Plot;
import dev.tonewood.cli.report.Table;
import dev.tonewood.commuted.design.Strings;
import dev.tonewood.dsp.signal.Cents;
import dev.tonewood.dsp.signal.Resampler;
import dev.tonewood.dsp.signal.Signals;
import dev.tonewood.dsp.signal.Spectrogram;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The calibration report: the verdict, the fitted curves, and real notes beside the model's. */
record CalibrationPage(Calibration result, List<String> warnings) {
  /** Two good instruments of one kind differ by about this much. */
  private static final double CLOSE_DB = 6;

  private static final int MOST_NOTES_SHOWN = 6;
  private static final double SHOWN_SECONDS = 3;
  private static final double RANGE_DB = 70;
  private static final double HIGHEST_SHOWN_HZ = 12_000;
  private static final double PLAYER_RATE_HZ = 32_000;
  private static final double FADE_SECONDS = 0.05;
  private static final double B_SCALE = 10_000;
  private static final int[] PLOTTED_PARTIALS = {1, 4, 10};

  String toHtml() {
    boolean close = result.afterDb() < CLOSE_DB;
    return new Page("Calibration", result.design().name())
        .verdict(
            close,
            close
                ? "The model follows the recordings closely."
                : "The model is still far from the recordings. Try --like with a nearer instrument.",
            Html.row(
                Html.tile(decibels(result.afterDb()), "mismatch of " + result.design().name()),
                Html.tile(
                    decibels(result.beforeDb()), "mismatch of the start, " + result.like().name()),
                Html.tile(Integer.toString(result.matches().size()), "notes used")),
            Html.paragraph(
                "Mismatch is the mean difference in level, partial by partial and moment by moment, with loudness and tuning set aside."))
        .warnings(warnings)
        .section(
            "Over the keyboard", Html.row(inharmonicity(), decay()), Html.row(tuning(), mismatch()))
        .section(
            "Real beside model",
            shown().stream().map(this::sideBySide).flatMap(List::stream).toArray(Html[]::new))
        .section("Every note", table())
        .toHtml();
  }

  private Html inharmonicity() {
    double[] measured = each(match -> measuredInharmonicity(match.note()));
    double[] fitted = overKeys(key -> B_SCALE * strings().inharmonicity().geometricAt(key));
    return new Plot("Inharmonicity", keyAxis(), logAxis("B x 10,000", measured, fitted))
        .dots("measured", recordedKeys(), measured)
        .line("model", overKeys(key -> key), fitted)
        .half();
  }

  private static double measuredInharmonicity(Note note) {
    return note.series().inharmonicityError() < 1
        ? B_SCALE * note.series().inharmonicity()
        : Double.NaN;
  }

  private Html decay() {
    double[][] seconds =
        Arrays.stream(PLOTTED_PARTIALS).mapToObj(this::t60Seconds).toArray(double[][]::new);
    Plot plot = new Plot("Decay of the prompt sound", keyAxis(), logAxis("T60, s", seconds));
    for (int i = 0; i < seconds.length; i++) {
      plot.line("partial " + PLOTTED_PARTIALS[i], overKeys(key -> key), seconds[i]);
    }
    return plot.half();
  }

  private double[] t60Seconds(int partial) {
    return overKeys(
        key ->
            strings()
                .t60Seconds()
                .geometricAtKey(key)
                .geometricAtFrequency(partial * Cents.keyHz(key)));
  }

  private Html tuning() {
    double[] measured = each(match -> match.note().cents());
    double[] fitted = overKeys(strings().tuningCents()::at);
    double reach = 5 + all(measured, fitted).map(Math::abs).max().orElse(0);
    return new Plot(
            "Tuning, with mistuning left out", keyAxis(), Axis.linear("Cents", -reach, reach))
        .dots("measured", recordedKeys(), measured)
        .line("model", overKeys(key -> key), fitted)
        .half();
  }

  private Html mismatch() {
    double[] before = each(Calibration.Match::beforeDb);
    double[] after = each(Calibration.Match::afterDb);
    return new Plot(
            "Mismatch of each note",
            keyAxis(),
            Axis.linear("dB", 0, 1 + all(before, after).max().orElse(0)))
        .dots("start", recordedKeys(), before)
        .dots("model", recordedKeys(), after)
        .half();
  }

  private List<Note> shown() {
    int count = Math.min(MOST_NOTES_SHOWN, result.matches().size());
    return IntStream.range(0, count)
        .mapToObj(
            i -> result.matches().get((2 * i + 1) * result.matches().size() / (2 * count)).note())
        .toList();
  }

  private List<Html> sideBySide(Note note) {
    double[] real = excerpt(note.samples());
    double[] model = excerpt(result.play(note));
    double windowSeconds = Math.max(0.04, 5 / Cents.keyHz(note.key()));
    Spectrogram realImage = Spectrogram.of(real, PLAYER_RATE_HZ, windowSeconds, 0.01);
    Spectrogram modelImage = Spectrogram.of(model, PLAYER_RATE_HZ, windowSeconds, 0.01);
    HeatMap map =
        new HeatMap(
            Axis.linear("Time, s", 0, real.length / PLAYER_RATE_HZ),
            Axis.log(
                "Frequency, Hz", Math.min(60, Cents.keyHz(note.key()) / 1.5), HIGHEST_SHOWN_HZ),
            realImage.peakDb(),
            RANGE_DB);
    Players players = Players.fitting(PLAYER_RATE_HZ, List.of(real, model));
    return List.of(
        Html.subheading(note.name() + ": key " + note.key() + ", velocity " + note.velocity()),
        Html.row(map.half("Real", realImage), map.half("Model", modelImage)),
        Html.row(players.player("Real", real), players.player("Model", model)));
  }

  // At unit energy, so that the two are heard and drawn at one level.
  private static double[] excerpt(double[] samples) {
    double[] cut = Arrays.copyOf(samples, Math.min(samples.length, Note.frames(SHOWN_SECONDS)));
    double size = Math.sqrt(Arrays.stream(cut).map(x -> x * x).sum()) + Double.MIN_NORMAL;
    double[] scaled =
        Arrays.stream(Signals.fadedOut(cut, Note.frames(FADE_SECONDS)))
            .map(x -> x / size)
            .toArray();
    return Resampler.resample(scaled, Note.RATE_HZ, PLAYER_RATE_HZ);
  }

  private Html table() {
    Table table =
        new Table("File", "Key", "Velocity", "Cents", "B x 10,000", "Start, dB", "Model, dB");
    for (Calibration.Match match : result.matches()) {
      Note note = match.note();
      table.row(
          note.name(),
          Integer.toString(note.key()),
          Integer.toString(note.velocity()),
          Numbers.fixed(note.cents(), 1),
          Numbers.fixed(measuredInharmonicity(note), 2),
          Numbers.fixed(match.beforeDb(), 1),
          Numbers.fixed(match.afterDb(), 1));
    }
    return table.toHtml();
  }

  private Strings strings() {
    return result.design().strings();
  }

  private Axis keyAxis() {
    return Axis.linear("Key", result.design().lowestKey() - 1, result.design().highestKey() + 1);
  }

  private double[] recordedKeys() {
    return each(match -> match.note().key());
  }

  private double[] each(ToDoubleFunction<Calibration.Match> figure) {
    return result.matches().stream().mapToDouble(figure).toArray();
  }

  private double[] overKeys(DoubleUnaryOperator figure) {
    return IntStream.rangeClosed(result.design().lowestKey(), result.design().highestKey())
        .asDoubleStream()
        .map(figure)
        .toArray();
  }

  private static Axis logAxis(String label, double[]... series) {
    return Axis.log(label, all(series).min().orElse(1) / 1.5, 1.5 * all(series).max().orElse(1));
  }

  private static DoubleStream all(double[]... series) {
    return Arrays.stream(series).flatMapToDouble(Arrays::stream).filter(Double::isFinite);
  }

  private static String decibels(double db) {
    return Numbers.fixed(db, 1) + " dB";
  }
}
