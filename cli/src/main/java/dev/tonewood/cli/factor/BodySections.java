package dev.tonewood.cli.factor;

import dev.tonewood.cli.report.Axis;
import dev.tonewood.cli.report.HeatMap;
import dev.tonewood.cli.report.Html;
import dev.tonewood.cli.report.Page;
import dev.tonewood.cli.report.Plot;
import dev.tonewood.compare.Trace;
import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.signal.Spectrogram;
import java.util.Arrays;

/** The sections of a report that show the body before and after its modes are divided out. */
final class BodySections {
  private static final double LOWEST_HZ = 40;
  private static final double HIGHEST_HZ = 20_000;
  private static final double ROOM_AROUND_A_MODE = 1.2;
  private static final double SPECTRUM_RANGE_DB = 70;
  private static final double LABEL_ROOM_DB = 25;
  private static final double RELIEF_RANGE_DB = 60;
  private static final double RELIEF_WINDOW_SECONDS = 0.046;
  private static final int RELIEF_SLICES = 80;

  /** How much of the decay is shown, against the length of the plain table. */
  private static final double SHOWN_LENGTHS = 1.5;

  private BodySections() {}

  static void add(Page page, Subject subject) {
    Axis hz = frequencies(subject);
    double[] response = subject.factoring().response().samples();
    double[] table = subject.body().table();
    boolean hasModes = !subject.body().modes().isEmpty();
    page.section(
        "Spectrum and modes",
        Html.paragraph(
            "The numbered peaks ring longest, so they become resonators. The table is what is left"
                + " to be played into the strings. A mode's level is its starting amplitude,"
                + " against full scale."),
        spectrum(subject, response, table, hz),
        hasModes ? subject.modeTable().toHtml() : Html.paragraph("No mode was factored out."),
        Html.list(subject.corrections().stream().toList()));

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
        reliefs(subject, response, table, frames, hz));
  }

  // The audible range, widened to leave room around every mode.
  private static Axis frequencies(Subject subject) {
    double fromHz = LOWEST_HZ;
    double toHz = HIGHEST_HZ;
    for (Mode mode : subject.body().modes()) {
      fromHz = Math.min(fromHz, mode.frequencyHz() / ROOM_AROUND_A_MODE);
      toHz = Math.max(toHz, mode.frequencyHz() * ROOM_AROUND_A_MODE);
    }
    return Axis.log("Frequency (Hz)", fromHz, Math.min(toHz, subject.rateHz() / 2));
  }

  private static Html spectrum(Subject subject, double[] response, double[] table, Axis hz) {
    Trace before = Trace.spectrum(response, subject.rateHz(), hz.from(), hz.to());
    Trace after = Trace.spectrum(table, subject.rateHz(), hz.from(), hz.to());
    after = after.relativeTo(before.peakDb());
    before = before.relativeTo(before.peakDb());
    Axis level =
        Axis.linear("Level (dB)", -SPECTRUM_RANGE_DB, Math.max(LABEL_ROOM_DB, after.peakDb()));
    Plot plot =
        new Plot("Spectrum, with the modes marked", hz, level)
            .baseline("response", before.xs(), before.db())
            .line("table", after.xs(), after.db());
    int number = 1;
    for (Mode mode : subject.body().modes()) {
      plot.mark(String.valueOf(number++), mode.frequencyHz(), before.at(mode.frequencyHz()));
    }
    return plot.wide();
  }

  private static Html decay(Subject subject, double[] response, double[] table, int frames) {
    Trace before = Trace.decay(response, subject.rateHz(), frames);
    Trace after = Trace.decay(table, subject.rateHz(), frames);
    return StructureSections.errorPlot(
            "Energy decay",
            Axis.linear("Time (ms)", 0, subject.ms(frames)),
            "Energy left (dB)",
            subject)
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
