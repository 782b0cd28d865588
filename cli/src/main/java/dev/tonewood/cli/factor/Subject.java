package dev.tonewood.cli.factor;

import static dev.tonewood.cli.report.Numbers.count;
import static dev.tonewood.cli.report.Numbers.fixed;

import dev.tonewood.body.BodyResponse;
import dev.tonewood.body.FactorOptions;
import dev.tonewood.body.FactoredBody;
import dev.tonewood.body.Factoring;
import dev.tonewood.cli.report.Numbers;
import dev.tonewood.cli.report.Table;
import dev.tonewood.compare.ModeLabel;
import dev.tonewood.compare.OctaveError;
import dev.tonewood.compare.TapQuality;
import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.signal.Decibels;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * A factored body, and what the terminal, the JSON and the reports all say about it.
 *
 * @param name the file or the built-in instrument that it came from
 * @param recorded whether it came from a file
 */
record Subject(String name, boolean recorded, FactorOptions options, Factoring factoring) {
  FactoredBody body() {
    return factoring.body();
  }

  double rateHz() {
    return body().sampleRateHz();
  }

  double ms(int frames) {
    return 1000.0 * frames / rateHz();
  }

  double plainMs() {
    return ms(body().plainFrames());
  }

  double tableMs() {
    return ms(body().table().length);
  }

  boolean reaches(double errorDb) {
    return errorDb <= options.errorDb();
  }

  List<String> warnings() {
    return body().warnings();
  }

  TapQuality quality() {
    return TapQuality.of(body());
  }

  boolean isSoft() {
    return recorded && quality().isSoft();
  }

  /** What is no fault of the recording but worth knowing, a sentence each. */
  List<String> remarks() {
    return recorded ? TapQuality.remarks(body()) : List.of();
  }

  /** A recording may be of anything, so its modes are named as a guitar's would be. */
  List<ModeLabel> labels() {
    return ModeLabel.of(body().modes(), recorded || name.endsWith("guitar"));
  }

  /** The likely air, top and back modes in a sentence, if there are any. */
  Optional<String> mainModes() {
    List<String> named =
        labels().stream()
            .filter(label -> !label.role().isEmpty())
            .map(
                it ->
                    it.role()
                        + " at "
                        + fixed(it.mode().frequencyHz(), 1)
                        + " Hz ("
                        + pitch(it)
                        + ")")
            .toList();
    return named.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "If this is a guitar, its likely main modes are: " + String.join(", ", named) + ".");
  }

  /** A mode's nearest note, and its distance from that in cents. */
  static String pitch(ModeLabel label) {
    return label.note() + " " + Numbers.signed(label.cents(), 0) + "c";
  }

  List<OctaveError> octaves() {
    return OctaveError.of(factoring, options.errorDb());
  }

  /** Where the response came from, in a sentence. */
  String origin() {
    BodyResponse response = factoring.response();
    return String.format(
        Locale.ROOT,
        "Channel %d at %.0f Hz: %.0f ms from frame %d. Method %s, weighting %s, at most %s.",
        response.channel(),
        rateHz(),
        ms(response.samples().length),
        response.onset(),
        options.method().label(),
        factoring.weighting().label(),
        count(options.maxModes(), "mode"));
  }

  /** The result of factoring in series, in a sentence. */
  String outcome() {
    return String.format(
        Locale.ROOT,
        "Shortening %.2f: %.1f ms of table and %s in place of %.1f ms, with an error of %s dB.",
        body().shortening(),
        tableMs(),
        count(body().sections().size(), "section"),
        plainMs(),
        Numbers.decibels(body().errorDb()));
  }

  /** Accounts for any sections that are not modes. */
  Optional<String> corrections() {
    int extra = body().sections().size() - body().modes().size();
    return extra == 0
        ? Optional.empty()
        : Optional.of(
            "Not listed: "
                + count(extra, "section")
                + " for drift or for a broad rise under a mode.");
  }

  /** The modes as the terminal shows them. */
  Table modeTable() {
    Table table =
        new Table(
            "Mode",
            "Frequency (Hz)",
            "Bandwidth (Hz)",
            "Q",
            "T60 (s)",
            "Level (dB)",
            "Note",
            "Cents",
            "Likely");
    int number = 1;
    for (ModeLabel label : labels()) {
      Mode mode = label.mode();
      table.row(
          String.valueOf(number++),
          fixed(mode.frequencyHz(), 2),
          fixed(mode.bandwidthHz(), 2),
          fixed(mode.q(), 1),
          fixed(mode.t60Seconds(), 3),
          fixed(Decibels.ofGain(mode.gain()), 1),
          label.note(),
          Numbers.signed(label.cents(), 0),
          label.role());
    }
    return table;
  }

  /** The fields that both commands print. Those that {@code body.json} has mean the same here. */
  Map<String, Object> json(Path report) {
    Map<String, Object> json =
        object(
            "source", name,
            "sampleRate", rateHz() == Math.rint(rateHz()) ? (Object) (long) rateHz() : rateHz(),
            "channel", body().channel(),
            "onset", body().onset(),
            "taps", factoring.response().taps(),
            "method", options.method().label(),
            "weighting", factoring.weighting().label(),
            "targetErrorDb", options.errorDb(),
            "errorDb", body().errorDb(),
            "shortening", body().shortening(),
            "plainMs", plainMs(),
            "tableMs", tableMs(),
            "trustedHz", body().trustedHz(),
            "soft", isSoft());
    json.put("modes", labels().stream().map(Subject::json).toList());
    json.put("octaves", octaves().stream().map(Subject::json).toList());
    json.put(
        "sections",
        body().sections().stream()
            .map(it -> List.of(it.b0(), it.b1(), it.b2(), 1.0, it.a1(), it.a2()))
            .toList());
    json.put("warnings", warnings());
    json.put("notes", body().notes());
    json.put("report", report);
    return json;
  }

  private static Map<String, Object> json(OctaveError octave) {
    return object(
        "centreHz",
        octave.centreHz(),
        "shareDb",
        octave.shareDb(),
        "decayErrorDb",
        octave.decayErrorDb());
  }

  private static Map<String, Object> json(ModeLabel label) {
    Mode mode = label.mode();
    return object(
        "frequencyHz",
        mode.frequencyHz(),
        "bandwidthHz",
        mode.bandwidthHz(),
        "q",
        mode.q(),
        "t60Seconds",
        mode.t60Seconds(),
        "levelDb",
        Decibels.ofGain(mode.gain()),
        "note",
        label.note(),
        "cents",
        label.cents(),
        "role",
        label.role());
  }

  /** A JSON object that keeps its order, from names and values in turn. */
  static Map<String, Object> object(Object... namesAndValues) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      object.put(namesAndValues[i].toString(), namesAndValues[i + 1]);
    }
    return object;
  }
}
