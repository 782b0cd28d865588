package dev.tonewood.cli.factor;

import static dev.tonewood.cli.report.Numbers.fixed;
import static dev.tonewood.cli.report.Numbers.signed;

import dev.tonewood.body.FactoredBody;
import dev.tonewood.cli.report.Axis;
import dev.tonewood.cli.report.Html;
import dev.tonewood.cli.report.Page;
import dev.tonewood.cli.report.Plot;
import dev.tonewood.cli.report.Table;
import dev.tonewood.compare.ModeLabel;
import dev.tonewood.compare.ModeShift;
import dev.tonewood.compare.Trace;
import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.Section;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The body that {@code --against} names. Every change is counted from it to the subject.
 *
 * @param name its file or folder, or its whole path where the subject has the same name
 */
record Baseline(String name, FactoredBody body, double[] response) {
  /** A stored body's model is played for this long after its table. */
  private static final double RINGING_SECONDS = 2;

  static Baseline stored(String name, FactoredBody body) {
    double[] table = body.table();
    int frames = table.length + (int) (RINGING_SECONDS * body.sampleRateHz());
    return new Baseline(name, body, Section.cascade(body.sections(), Arrays.copyOf(table, frames)));
  }

  List<String> warnings() {
    return body.warnings().stream().map(warning -> name + ": " + warning).toList();
  }

  String direction(Subject subject) {
    return "How each mode moved, from " + name + " to " + subject.name() + ":";
  }

  Table table(Subject subject) {
    Table table =
        new Table("Mode", "From (Hz)", "To (Hz)", "Moved (Hz)", "Cents", "Q", "Level (dB)");
    List<ModeLabel> labels = subject.labels();
    for (ModeShift shift : shifts(subject)) {
      Mode after = shift.after();
      int index = after == null ? -1 : subject.body().modes().indexOf(after);
      String role = index < 0 ? "" : labels.get(index).role();
      table
          .row(
              index < 0 ? "-" : (index + 1 + " " + role).strip(),
              fixed(hz(shift.before()), 2),
              fixed(hz(after), 2),
              signed(shift.hz(), 2),
              signed(shift.cents(), 0),
              signed(shift.q(), 1),
              signed(shift.levelDb(), 1))
          .highlight(!role.isEmpty());
    }
    return table;
  }

  void addTo(Page page, Subject subject) {
    List<Mode> modes =
        Stream.concat(body.modes().stream(), subject.body().modes().stream()).toList();
    Axis hz = BodySections.around(modes, Math.max(subject.rateHz(), body.sampleRateHz()));
    Trace before = BodySections.along(hz, response, body.sampleRateHz());
    Trace after =
        BodySections.along(hz, subject.factoring().response().samples(), subject.rateHz());
    Plot plot =
        new Plot(
                "Both taps, each against its own peak",
                hz,
                Axis.covering("Level (dB)", before.db(), after.db()))
            .baseline(name, before.xs(), before.db())
            .line(subject.name(), after.xs(), after.db());
    BodySections.mark(plot, subject, after);
    page.section(
        "Against " + name,
        Html.list(warnings()),
        plot.wide(),
        Html.paragraph(direction(subject)),
        table(subject).toHtml(),
        Html.paragraph(
            "The last four columns are changes. A dash means that the mode is not among those taken from that tap; the plot shows"
                + " whether its peak is there. A change in level includes the strength of the tap."));
  }

  Map<String, Object> json(Subject subject) {
    return Subject.object(
        "source", name,
        "modes", shifts(subject).stream().map(Baseline::json).toList(),
        "warnings", body.warnings());
  }

  // What one of the taps lacks is left out.
  private static Map<String, Object> json(ModeShift shift) {
    Map<String, Object> json =
        Subject.object(
            "fromHz", hz(shift.before()),
            "toHz", hz(shift.after()),
            "shiftHz", shift.hz(),
            "shiftCents", shift.cents(),
            "qChange", shift.q(),
            "levelChangeDb", shift.levelDb());
    json.values().removeIf(value -> value instanceof Double number && !Double.isFinite(number));
    return json;
  }

  private List<ModeShift> shifts(Subject subject) {
    return ModeShift.between(body.modes(), subject.body().modes());
  }

  private static double hz(@Nullable Mode mode) {
    return mode == null ? Double.NaN : mode.frequencyHz();
  }
}
