package dev.tonewood.cli.factor;

import static dev.tonewood.cli.report.Numbers.decibels;
import static dev.tonewood.cli.report.Numbers.fixed;

import dev.tonewood.body.Structure;
import dev.tonewood.cli.report.Axis;
import dev.tonewood.cli.report.Html;
import dev.tonewood.cli.report.Page;
import dev.tonewood.cli.report.Players;
import dev.tonewood.cli.report.Plot;
import dev.tonewood.compare.Audition;
import dev.tonewood.compare.Trace;
import dev.tonewood.compare.Variant;
import dev.tonewood.dsp.signal.Signals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The sections that set the four structures side by side in both reports. */
final class StructureSections {
  private static final double LONGEST_SOUND_SECONDS = 4;
  private static final double FADE_SECONDS = 0.2;

  private StructureSections() {}

  /** An empty plot that holds the given levels, 0 dB and the target, which is ruled. */
  static Plot errorPlot(String title, Axis across, String label, Subject subject, double[] db) {
    double targetDb = subject.options().errorDb();
    return new Plot(title, across, Axis.covering(label, db, new double[] {0, targetDb}))
        .level("target", targetDb);
  }

  /** Draws a structure's line. Parallel often lies right on series, which is therefore broad. */
  static void draw(Plot plot, Variant variant, Trace trace) {
    if (variant.structure() == Structure.SERIES) {
      plot.broadLine(variant.name(), trace.xs(), trace.db());
    } else {
      plot.lineWithDots(variant.name(), trace.xs(), trace.db());
    }
  }

  static void addErrorByLength(Page page, Subject subject, List<Variant> variants) {
    List<Trace> traces = variants.stream().map(Variant::errorByLength).toList();
    double[] lengthsMs =
        traces.stream().flatMapToDouble(it -> Arrays.stream(it.xs())).sorted().toArray();
    Axis length =
        Axis.log("Table length (ms)", lengthsMs[0] / 1.1, lengthsMs[lengthsMs.length - 1] * 1.1);
    double[] errorsDb = traces.stream().flatMapToDouble(it -> Arrays.stream(it.db())).toArray();
    Plot plot = errorPlot("Error against table length", length, "Error (dB)", subject, errorsDb);
    variants.forEach(variant -> draw(plot, variant, variant.errorByLength()));
    page.section(
        "What a shorter table costs",
        Html.paragraph(
            "The error of each structure's impulse response. The further left a line crosses the"
                + " target, the shorter its table can be. Weighting by octave keeps a table longer"
                + " than that where a weak octave needs it."),
        plot.wide(),
        Html.list(
            variants.stream().map(it -> it.name() + ": " + meaning(it.structure())).toList()));
  }

  static void addPlayers(Page page, Subject subject, Audition audition, List<Variant> variants) {
    double rateHz = subject.rateHz();
    List<double[]> sounds = new ArrayList<>(List.of(audition.reference()));
    variants.forEach(variant -> sounds.addAll(List.of(variant.sound(), variant.error())));
    Players players = Players.fitting(rateHz, sounds);
    List<Html> parts = new ArrayList<>();
    parts.add(
        Html.paragraph(
            "Twelve plucked notes through each structure. An error is the difference from the"
                + " reference, at its true level."));
    parts.add(
        Html.row(
            players.player(
                "reference: the strings convolved with the whole response",
                excerpt(audition.reference(), rateHz))));
    for (Variant variant : variants) {
      parts.add(
          Html.row(
              players.player(
                  variant.name() + ", " + fixed(variant.tableMs(), 1) + " ms of table",
                  excerpt(variant.sound(), rateHz)),
              players.player(
                  variant.name() + " error, " + decibels(variant.errorDb()) + " dB",
                  excerpt(variant.error(), rateHz))));
    }
    page.section("Each structure by ear", parts.toArray(Html[]::new));
  }

  private static double[] excerpt(double[] sound, double rateHz) {
    int frames = Math.min(sound.length, (int) (LONGEST_SOUND_SECONDS * rateHz));
    return Signals.fadedOut(Arrays.copyOf(sound, frames), (int) (FADE_SECONDS * rateHz));
  }

  private static String meaning(Structure structure) {
    return switch (structure) {
      case SERIES -> "the table plays into the strings, and the resonators follow in cascade.";
      case PARALLEL -> "a second string for each note drives the resonators, beside the table.";
      case PARALLEL_COMMUTED ->
          "the parallel table with one string, at its best gain. It multiplies what should be added.";
      case NONE -> "the table holds the whole response, and there are no resonators.";
    };
  }
}
