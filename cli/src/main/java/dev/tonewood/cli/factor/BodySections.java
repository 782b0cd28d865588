package dev.tonewood.cli.factor;

import static dev.tonewood.cli.report.Numbers.fixed;

import dev.tonewood.body.FactorOptions;
import dev.tonewood.cli.report.Axis;
import dev.tonewood.cli.report.HeatMap;
import dev.tonewood.cli.report.Html;
import dev.tonewood.cli.report.Numbers;
import dev.tonewood.cli.report.Page;
import dev.tonewood.cli.report.Plot;
import dev.tonewood.cli.report.Table;
import dev.tonewood.compare.ModeLabel;
import dev.tonewood.compare.OctaveError;
import dev.tonewood.compare.Trace;
import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.signal.Decibels;
import dev.tonewood.dsp.signal.Spectrogram;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/** The sections of a report that show the body before and after its modes are divided out. */
final class BodySections {
  private static final double LOWEST_HZ = 40;
  private static final double HIGHEST_HZ = 20_000;
  private static final double ROOM_AROUND_A_MODE = 1.25;
  private static final double RELIEF_RANGE_DB = 90;
  private static final double RELIEF_WINDOW_SECONDS = 0.046;
  private static final int RELIEF_SLICES = 80;

  /** How much of the decay is shown, against the length of the plain table. */
  private static final double SHOWN_LENGTHS = 1.5;

  private BodySections() {}

  static void addModes(Page page, Subject subject) {
    double[] response = subject.factoring().response().samples();
    List<Html> parts = new ArrayList<>();
    if (subject.body().modes().isEmpty()) {
      parts.add(Html.paragraph("No mode was factored out."));
    } else {
      parts.add(
          Html.paragraph(
              "The numbered peaks ring longest, so they become resonators. A note that falls on"
                  + " one is loud and short. Notes and cents (c) are those of equal temperament at"
                  + " 440 Hz. A mode's level is its starting amplitude, against full scale."));
      parts.add(modePlot(subject, response));
      parts.add(modeTable(subject).toHtml());
    }
    parts.add(Html.list(subject.corrections().stream().toList()));
    parts.add(spectrum(subject, response));
    page.section("Spectrum and modes", parts.toArray(Html[]::new));
  }

  static void addDecay(Page page, Subject subject) {
    double[] response = subject.factoring().response().samples();
    double[] table = subject.body().table();
    int frames =
        (int)
            Math.max(
                SHOWN_LENGTHS * subject.body().plainFrames(),
                RELIEF_WINDOW_SECONDS * subject.rateHz());
    page.section(
        "Decay, before and after",
        Html.paragraph(
            "The energy still to come, in all and then by frequency. A long ridge in the relief is a"
                + " mode that keeps the table long."),
        decay(subject, response, table, frames),
        reliefs(subject, response, table, frames, frequencies(subject)),
        Html.subheading("Octave by octave"),
        Html.paragraph(
            "Each octave's share of the energy, and the model's level against the recording's in"
                + " whichever of the first 10, 30, 100 and 300 ms is furthest off."),
        octaveTable(subject).toHtml());
  }

  /** The frequencies of some modes, with room around them. */
  static Axis around(List<Mode> modes, double rateHz) {
    DoubleSummaryStatistics hz = modes.stream().mapToDouble(Mode::frequencyHz).summaryStatistics();
    return modes.isEmpty()
        ? Axis.log("Frequency (Hz)", LOWEST_HZ, Math.min(HIGHEST_HZ, rateHz / 2))
        : Axis.log(
            "Frequency (Hz)",
            hz.getMin() / ROOM_AROUND_A_MODE,
            Math.min(hz.getMax() * ROOM_AROUND_A_MODE, rateHz / 2));
  }

  /** A spectrum along an axis, with its own peak as 0 dB. */
  static Trace along(Axis hz, double[] signal, double rateHz) {
    Trace trace = Trace.spectrum(signal, rateHz, hz.from(), Math.min(hz.to(), rateHz / 2));
    return trace.relativeTo(trace.peakDb());
  }

  /** Rings each mode on its spectrum, under its number. */
  static void mark(Plot plot, Subject subject, Trace spectrum) {
    int number = 1;
    for (Mode mode : subject.body().modes()) {
      plot.mark(String.valueOf(number++), mode.frequencyHz(), spectrum.at(mode.frequencyHz()));
    }
  }

  // The audible range, widened to leave room around every mode.
  private static Axis frequencies(Subject subject) {
    Axis modes = around(subject.body().modes(), subject.rateHz());
    double toHz = Math.min(Math.max(HIGHEST_HZ, modes.to()), subject.rateHz() / 2);
    return Axis.log(modes.label(), Math.min(LOWEST_HZ, modes.from()), toHz);
  }

  private static Html modePlot(Subject subject, double[] response) {
    Axis hz = around(subject.body().modes(), subject.rateHz());
    Trace trace = along(hz, response, subject.rateHz());
    Plot plot =
        new Plot("The modes", hz, Axis.covering("Level (dB)", trace.db()))
            .line("response", trace.xs(), trace.db());
    mark(plot, subject, trace);
    return plot.wide();
  }

  // Narrower than the terminal's, so that a phone shows every column.
  private static Table modeTable(Subject subject) {
    Table table = new Table("Mode", "Hz", "Note", "Width (Hz)", "Q", "T60 (s)", "Level (dB)");
    int number = 1;
    for (ModeLabel label : subject.labels()) {
      Mode mode = label.mode();
      table
          .row(
              (number++ + " " + label.role()).strip(),
              fixed(mode.frequencyHz(), 2),
              Subject.pitch(label),
              fixed(mode.bandwidthHz(), 2),
              fixed(mode.q(), 1),
              fixed(mode.t60Seconds(), 3),
              fixed(Decibels.ofGain(mode.gain()), 1))
          .highlight(!label.role().isEmpty());
    }
    return table;
  }

  private static Table octaveTable(Subject subject) {
    Table table = new Table("Octave (Hz)", "Share (dB)", "Model less recording (dB)");
    for (OctaveError octave : subject.octaves()) {
      table.row(
          fixed(octave.centreHz(), 0),
          Numbers.decibels(octave.shareDb()),
          Numbers.signed(octave.decayErrorDb(), 1));
    }
    return table;
  }

  private static Html spectrum(Subject subject, double[] response) {
    Axis hz = frequencies(subject);
    Trace before = Trace.spectrum(response, subject.rateHz(), hz.from(), hz.to());
    Trace after = Trace.spectrum(subject.body().table(), subject.rateHz(), hz.from(), hz.to());
    after = after.relativeTo(before.peakDb());
    before = before.relativeTo(before.peakDb());
    return new Plot("The whole spectrum", hz, Axis.covering("Level (dB)", before.db(), after.db()))
        .baseline("response", before.xs(), before.db())
        .line("table: what is left to be played into the strings", after.xs(), after.db())
        .wide();
  }

  private static Html decay(Subject subject, double[] response, double[] table, int frames) {
    Trace before = Trace.decay(response, subject.rateHz(), frames);
    Trace after = Trace.decay(table, subject.rateHz(), frames);
    // Past a signal's end there is no energy at all, and its line leaves the plot.
    double[] db =
        DoubleStream.concat(Arrays.stream(before.db()), Arrays.stream(after.db()))
            .filter(level -> level > FactorOptions.LOWEST_ERROR_DB)
            .toArray();
    return StructureSections.errorPlot(
            "Energy decay",
            Axis.linear("Time (ms)", 0, subject.ms(frames)),
            "Energy left (dB)",
            subject,
            db)
        .baseline("before: response", before.xs(), before.db())
        .line("after: table", after.xs(), after.db())
        .wide();
  }

  // The response goes on past what is shown, and its relief needs that energy too.
  private static Html reliefs(
      Subject subject, double[] response, double[] table, int frames, Axis hz) {
    double seconds = frames / subject.rateHz();
    Spectrogram before = relief(Arrays.copyOf(response, 2 * frames), subject.rateHz(), seconds);
    Spectrogram after = relief(Arrays.copyOf(table, 2 * frames), subject.rateHz(), seconds);
    HeatMap map =
        new HeatMap(Axis.linear("Time (s)", 0, seconds), hz, before.peakDb(), RELIEF_RANGE_DB);
    return Html.row(
        map.half("Energy decay relief before: response", before),
        map.half("Energy decay relief after: table", after));
  }

  private static Spectrogram relief(double[] signal, double rateHz, double seconds) {
    double hopSeconds = Math.min(seconds / RELIEF_SLICES, RELIEF_WINDOW_SECONDS / 2);
    return Spectrogram.of(signal, rateHz, RELIEF_WINDOW_SECONDS, hopSeconds).decayRelief();
  }
}
