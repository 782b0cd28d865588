package dev.tonewood.cli.factor;

import static dev.tonewood.cli.report.Numbers.decibels;
import static dev.tonewood.cli.report.Numbers.fixed;

import dev.tonewood.body.Structure;
import dev.tonewood.cli.report.Axis;
import dev.tonewood.cli.report.Html;
import dev.tonewood.cli.report.Numbers;
import dev.tonewood.cli.report.Page;
import dev.tonewood.cli.report.Plot;
import dev.tonewood.cli.report.Table;
import dev.tonewood.compare.Comparison;
import dev.tonewood.compare.Comparison.Cost;
import dev.tonewood.compare.Comparison.Ranked;
import dev.tonewood.compare.Comparison.SweepPoint;
import dev.tonewood.compare.Variant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What {@code compare} found, as a page and as lines for the terminal. */
final class CompareReport {
  private static final double BYTES_A_KB = 1000;

  private final Subject subject;
  private final Comparison comparison;
  private final Advice advice;

  CompareReport(Subject subject, Comparison comparison) {
    this.subject = subject;
    this.comparison = comparison;
    advice = new Advice(subject, comparison);
  }

  String headline() {
    return advice.headline();
  }

  List<String> lines() {
    List<String> lines = new ArrayList<>(List.of("", headline()));
    lines.addAll(advice.reasons());
    for (Table table : List.of(errorTable(), costTable(), sweepTable(), rankingTable())) {
      lines.add("");
      lines.addAll(table.toLines());
    }
    lines.add("");
    return lines;
  }

  String html() {
    Page page =
        new Page("Series against parallel", subject.name())
            .verdict(
                advice.structure() == Structure.SERIES,
                headline(),
                Html.list(advice.reasons()),
                Html.row(
                    comparison.variants().stream().map(CompareReport::tile).toArray(Html[]::new)),
                Html.list(subject.remarks()),
                Html.paragraph(subject.origin()))
            .warnings(subject.warnings());
    page.section(
        "Accuracy",
        Html.paragraph(
            "Each table is cut where its impulse response reaches the target. The same notes are"
                + " then played through it, against strings convolved with the whole response."
                + " Notes sound only their partials, so their error differs from the response's."),
        errorTable().toHtml(),
        bandPlot());
    page.section(
        "Cost",
        Html.paragraph(
            "Time is for one frame of output with every voice sounding, measured on this machine."
                + " Memory is one table and the resonators; an instrument keeps a table for each"
                + " tone of pluck."),
        costTable().toHtml());
    StructureSections.addErrorByLength(page, subject, comparison.variants());
    StructureSections.addPlayers(page, subject, comparison.audition(), comparison.variants());
    page.section("How many modes", sweepPlot(), sweepTable().toHtml());
    page.section(
        "Estimators",
        Html.paragraph("Ranked by the series table that each one's modes leave."),
        rankingTable().toHtml());
    BodySections.addModes(page, subject);
    BodySections.addDecay(page, subject);
    return page.toHtml();
  }

  private static Html tile(Variant variant) {
    return Html.tile(
        fixed(variant.tableMs(), 1) + " ms",
        variant.name() + ", " + decibels(variant.errorDb()) + " dB");
  }

  private Table errorTable() {
    Table table =
        new Table(
            "Structure",
            "Table (ms)",
            "Response error (dB)",
            "Waveform error (dB)",
            "Third-octave RMS (dB)",
            "Worst band (dB)");
    for (Cost cost : comparison.costs()) {
      Variant variant = cost.variant();
      table
          .row(
              variant.name(),
              fixed(variant.tableMs(), 1),
              decibels(variant.responseErrorDb()),
              decibels(variant.errorDb()),
              fixed(cost.bandErrors().rmsDb(), 2),
              fixed(cost.bandErrors().worstDb(), 2))
          .highlight(variant.structure() == advice.structure());
    }
    return table;
  }

  private Table costTable() {
    List<String> headings = new ArrayList<>(List.of("Structure"));
    Comparison.VOICES.forEach(voices -> headings.add(Numbers.count(voices, "voice") + " (ns)"));
    headings.addAll(List.of("Memory (kB)", "At 16 bits (kB)", "Error at 16 bits (dB)"));
    Table table = new Table(headings.toArray(String[]::new));
    for (Cost cost : comparison.costs()) {
      List<String> cells = new ArrayList<>(List.of(cost.variant().name()));
      Arrays.stream(cost.nanosAFrame()).forEach(nanos -> cells.add(fixed(nanos, 1)));
      cells.add(fixed(cost.variant().memoryBytes(Float.BYTES) / BYTES_A_KB, 1));
      cells.add(fixed(cost.variant().memoryBytes(Short.BYTES) / BYTES_A_KB, 1));
      cells.add(decibels(cost.error16BitDb()));
      table
          .row(cells.toArray(String[]::new))
          .highlight(cost.variant().structure() == advice.structure());
    }
    return table;
  }

  private Table sweepTable() {
    Table table =
        new Table("Modes allowed", "Sections", "Series (ms)", "Shortening", "Parallel (ms)");
    for (SweepPoint point : comparison.sweep()) {
      table.row(
          String.valueOf(point.maxModes()),
          String.valueOf(point.series().sections().size()),
          fixed(subject.ms(point.series().table().length), 1),
          fixed(point.series().shortening(), 2),
          fixed(subject.ms(point.parallelFrames()), 1));
    }
    return table;
  }

  private Table rankingTable() {
    Table table = new Table("Estimator", "Modes", "Table (ms)", "Shortening", "Error (dB)");
    for (Ranked ranked : comparison.ranking()) {
      table
          .row(
              ranked.method().label(),
              String.valueOf(ranked.body().modes().size()),
              fixed(subject.ms(ranked.body().table().length), 1),
              fixed(ranked.body().shortening(), 2),
              decibels(ranked.body().errorDb()))
          .highlight(ranked.method() == subject.options().method());
    }
    return table;
  }

  private Html bandPlot() {
    List<Cost> costs = comparison.costs();
    double[] hz = costs.get(0).bandErrors().xs();
    double reachDb =
        1.1 * costs.stream().mapToDouble(it -> it.bandErrors().worstDb()).reduce(1, Math::max);
    Plot plot =
        new Plot(
            "Third-octave level against the reference",
            Axis.log("Frequency (Hz)", hz[0] / 1.1, hz[hz.length - 1] * 1.1),
            Axis.linear("Difference (dB)", -reachDb, reachDb));
    costs.forEach(it -> StructureSections.draw(plot, it.variant(), it.bandErrors()));
    return plot.wide();
  }

  private Html sweepPlot() {
    List<SweepPoint> sweep = comparison.sweep();
    double[] modes = sweep.stream().mapToDouble(SweepPoint::maxModes).toArray();
    double longestMs =
        subject.ms(
            sweep.stream()
                .mapToInt(it -> Math.max(it.series().table().length, it.parallelFrames()))
                .reduce(1, Math::max));
    return new Plot(
            "Table length against the number of modes",
            Axis.linear("Modes allowed", -0.2, subject.options().maxModes() + 0.2),
            Axis.linear("Table (ms)", 0, 1.1 * longestMs))
        .broadLine(
            "series",
            modes,
            sweep.stream().mapToDouble(it -> subject.ms(it.series().table().length)).toArray())
        .lineWithDots(
            "parallel",
            modes,
            sweep.stream().mapToDouble(it -> subject.ms(it.parallelFrames())).toArray())
        .wide();
  }
}
