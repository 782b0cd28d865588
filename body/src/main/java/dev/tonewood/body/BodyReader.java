package dev.tonewood.body;

import dev.tonewood.body.band.TrustedRange;
import dev.tonewood.body.fit.ModeRange;
import dev.tonewood.body.json.JsonValue;
import dev.tonewood.body.prepare.Notes;
import dev.tonewood.body.prepare.Refusals;
import dev.tonewood.body.series.SeriesResonators;
import dev.tonewood.dsp.BadInputException;
import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.Section;
import dev.tonewood.dsp.audio.AudioFiles;
import dev.tonewood.dsp.audio.Recording;
import dev.tonewood.dsp.io.InputFiles;
import dev.tonewood.dsp.modal.PartialFractions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;

/** Reads {@code body.json} and its table, and refuses whatever could not be played safely. */
final class BodyReader {
  private static final int ROW_LENGTH = 6;

  /** How closely a mode must name its section's pole. It allows for figures that were rounded. */
  private static final double AGREEMENT_HZ = 0.1;

  /** Where the file does not say how long the response was, it rings this long after the table. */
  private static final double RINGING_SECONDS = 2;

  /** A response is rebuilt for no more frames than this, unless its table is longer. */
  private static final int MOST_RESPONSE_FRAMES = 1 << 21;

  /** The largest body that can be factored takes a twentieth of this. */
  private static final int MOST_MEGABYTES = 1;

  /** Files without "notes" have this one among their warnings. */
  private static final Pattern AVERAGED = Pattern.compile("found \\d+ taps and .*");

  private BodyReader() {}

  static FactoredBody read(Path file) throws IOException {
    String text = InputFiles.decode(InputFiles.readBytes(file, MOST_MEGABYTES));
    JsonValue root = JsonValue.parse(file.toString(), text);
    checkFormat(root);
    double rateHz =
        root.field("sampleRate").number(Refusals.LOWEST_RATE_HZ, Refusals.HIGHEST_RATE_HZ);
    SeriesResonators resonators = resonators(root.field("sections"));
    List<Mode> modes = new ArrayList<>();
    List<Mode> ratios = new ArrayList<>();
    for (JsonValue entry : root.field("modes").items()) {
      Mode stated = mode(entry, rateHz);
      Mode pole =
          poleOf(stated, resonators, rateHz)
              .orElseThrow(
                  () -> entry.refusal("is not a pole of any row of sections; factor again"));
      modes.add(stated);
      JsonValue ratio = entry.field("sideRatio");
      ratios.add(
          pole.withGain(
              ratio.isPresent() ? ratio.number(0, StereoImage.WIDEST) : 0,
              or(entry.field("sidePhaseRadians"), 0)));
    }
    boolean stereo = ratios.stream().anyMatch(ratio -> ratio.gain() > 0);
    SeriesChannel heard =
        new SeriesChannel(table(file, BodyFile.TABLE_NAME, root, rateHz), resonators);
    int frames = responseFrames(root, heard.table().length, rateHz);
    double[] response = checked(file, heard, frames, rateHz);
    JsonValue second = root.field("other");
    SeriesChannel other = null;
    if (second.isPresent()) {
      other =
          new SeriesChannel(
              table(file, BodyFile.OTHER_TABLE_NAME, second, rateHz),
              resonators(second.field("sections")));
      checked(file, other, frames, rateHz);
    }
    return new FactoredBody(
        rateHz,
        heard,
        other,
        modes,
        stereo ? new StereoImage(List.copyOf(ratios)) : StereoImage.MONO,
        provenance(root, heard.table().length, response, rateHz),
        response);
  }

  private static int responseFrames(JsonValue root, int tableFrames, double rateHz)
      throws BadInputException {
    JsonValue stated = root.field("responseFrames");
    int frames =
        stated.isPresent()
            ? stated.whole(tableFrames, (int) (Refusals.MOST_SECONDS * rateHz))
            : tableFrames + (int) (RINGING_SECONDS * rateHz);
    return Math.max(tableFrames, Math.min(frames, MOST_RESPONSE_FRAMES));
  }

  private static double[] checked(Path file, SeriesChannel channel, int frames, double rateHz)
      throws BadInputException {
    double[] response = channel.response(frames);
    Refusals.check(file.toString(), new double[][] {response}, rateHz, 0);
    return response;
  }

  private static void checkFormat(JsonValue root) throws BadInputException {
    if (!root.field("format").isPresent()) {
      throw root.refusal("has no \"format\", so it is not a body that tonewood factor wrote");
    }
    int format = root.field("format").whole(1, Integer.MAX_VALUE);
    if (format > BodyFile.FORMAT) {
      throw root.refusal(
          Notes.format(
              "is in format %d, and this version reads up to format %d; use a newer Tonewood",
              format, BodyFile.FORMAT));
    }
  }

  private static SeriesResonators resonators(JsonValue rows) throws BadInputException {
    if (rows.items().size() > FactorOptions.MOST_MODES) {
      throw rows.refusal("has more than " + FactorOptions.MOST_MODES + " rows");
    }
    List<Section> sections = new ArrayList<>();
    for (JsonValue row : rows.items()) {
      sections.add(section(row));
    }
    try {
      PartialFractions.of(sections).modes(1);
    } catch (IllegalArgumentException e) {
      throw rows.refusal("cannot be played: " + e.getMessage());
    }
    return new SeriesResonators(sections);
  }

  private static Section section(JsonValue row) throws BadInputException {
    List<JsonValue> items = row.items();
    if (items.size() != ROW_LENGTH) {
      throw row.refusal("must have six numbers: b0 b1 b2 a0 a1 a2");
    }
    double[] c = new double[ROW_LENGTH];
    for (int i = 0; i < ROW_LENGTH; i++) {
      c[i] = items.get(i).number();
    }
    if (Arrays.stream(c).anyMatch(x -> !Double.isFinite(x / c[3]))) {
      throw row.refusal("cannot be divided by its a0");
    }
    Section section = new Section(c[0] / c[3], c[1] / c[3], c[2] / c[3], c[4] / c[3], c[5] / c[3]);
    if (!(section.a2() < 1 && section.a1() * section.a1() < 4 * section.a2())) {
      throw row.refusal("is not a stable resonator: it needs complex poles inside the unit circle");
    }
    return section;
  }

  private static Mode mode(JsonValue entry, double rateHz) throws BadInputException {
    return new Mode(
        entry.field("frequencyHz").number(0, rateHz),
        entry.field("bandwidthHz").number(0, rateHz),
        or(entry.field("gain"), 1),
        or(entry.field("phaseRadians"), 0));
  }

  // The sections are what plays, so an edit to a mode alone must not pass in silence.
  private static Optional<Mode> poleOf(Mode stated, SeriesResonators resonators, double rateHz) {
    ToDoubleFunction<Mode> distanceHz =
        mode ->
            Math.hypot(
                mode.frequencyHz() - stated.frequencyHz(),
                mode.bandwidthHz() - stated.bandwidthHz());
    return resonators.poles().stream()
        .map(pole -> pole.toMode(rateHz))
        .min(Comparator.comparingDouble(distanceHz))
        .filter(mode -> distanceHz.applyAsDouble(mode) < AGREEMENT_HZ);
  }

  private static double[] table(Path file, String name, JsonValue channel, double rateHz)
      throws IOException {
    Path beside = file.resolveSibling(name);
    Path path = Files.exists(beside) ? beside : file.toRealPath().resolveSibling(name);
    if (!Files.exists(path)) {
      throw new BadInputException(file.toString(), "needs " + name + " beside it");
    }
    Recording table = AudioFiles.read(path, Refusals.MOST_SECONDS);
    if (table.channels().length != 1
        || Math.abs(table.sampleRateHz() - rateHz) >= 1
        || table.frames() != or(channel.field("tableFrames"), table.frames())) {
      throw new BadInputException(
          path.toString(),
          "is not the table of " + file.getFileName() + ": its channels, rate or length differ");
    }
    return table.channels()[0];
  }

  private static Provenance provenance(
      JsonValue root, int tableFrames, double[] response, double rateHz) throws BadInputException {
    List<String> warnings = phrases(root.field("warnings"));
    List<String> notes = phrases(root.field("notes"));
    warnings.stream().filter(AVERAGED.asMatchPredicate()).forEach(notes::add);
    warnings.removeIf(AVERAGED.asMatchPredicate());
    double errorDb = root.field("errorDb").number();
    JsonValue trustedHz = root.field("trustedHz");
    return new Provenance(
        root.field("channel").whole(0, Integer.MAX_VALUE),
        root.field("onset").whole(0, Integer.MAX_VALUE),
        errorDb,
        (int) Math.round(root.field("shortening").number(0, Integer.MAX_VALUE) * tableFrames),
        trustedHz.isPresent()
            ? trustedHz.number(ModeRange.LOWEST_HZ, Refusals.HIGHEST_RATE_HZ)
            : Math.rint(TrustedRange.aboveErrorHz(response, rateHz, errorDb)),
        warnings,
        notes);
  }

  private static List<String> phrases(JsonValue list) throws BadInputException {
    List<String> phrases = new ArrayList<>();
    if (list.isPresent()) {
      for (JsonValue phrase : list.items()) {
        phrases.add(phrase.text().replaceAll("\\p{Cc}", " "));
      }
    }
    return phrases;
  }

  private static double or(JsonValue value, double otherwise) throws BadInputException {
    return value.isPresent() ? value.number() : otherwise;
  }
}
