package dev.tonewood.studio.tab;

import dev.tonewood.body.Bodies;
import dev.tonewood.body.BodyFile;
import dev.tonewood.body.BodyResponse;
import dev.tonewood.body.FactorOptions;
import dev.tonewood.body.FactoredBody;
import dev.tonewood.body.Factoring;
import dev.tonewood.dsp.BadInputException;
import dev.tonewood.dsp.Mode;
import dev.tonewood.studio.sheet.BodySheet;
import dev.tonewood.studio.sound.Patch;
import dev.tonewood.studio.sound.Patch.ModeChange;
import dev.tonewood.studio.sound.Tap;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/** The last few taps that the page has sent, and the one that it has edited. */
public final class TapShelf {
  /** The page knows this number too, and sends an older tap again. */
  private static final int MOST_HELD = 8;

  /** A tap after its edits, and its saved form both as files and as read back from them. */
  private record Edited(
      Tap from, List<ModeChange> edits, Tap tap, byte[] zip, FactoredBody stored) {}

  private final Uploads uploads;
  private final Map<Integer, Tap> held = new LinkedHashMap<>();
  private @Nullable Edited edited;
  private @Nullable BodySheet sheet;
  private int secondNumber;
  private boolean played;

  TapShelf(Uploads uploads) {
    this.uploads = uploads;
  }

  /** Factors a recording as {@code factor} does, and holds it under the page's number. */
  public void add(int number, String name, InputStream content) throws IOException {
    BodyResponse response = uploads.read(name, content, file -> BodyResponse.read(file, 0));
    Tap tap = new Tap(number, name, Factoring.of(response, FactorOptions.DEFAULT));
    synchronized (this) {
      held.put(number, tap);
      if (held.size() > MOST_HELD) {
        held.remove(held.keySet().iterator().next());
      }
    }
  }

  /** The edited body's files, as a zip. */
  public synchronized byte[] zip() throws BadInputException {
    if (edited == null) {
      throw new BadInputException("the studio", "has no tapped body to save");
    }
    return edited.zip;
  }

  /** The body that replaces the instrument's own, if one does. */
  public synchronized @Nullable FactoredBody played() {
    return played && edited != null ? edited.stored : null;
  }

  synchronized @Nullable Tap playedTap() {
    return played && edited != null ? edited.tap : null;
  }

  /** Follows a patch, and describes its body, if it has one. */
  synchronized @Nullable BodySheet apply(Patch patch) throws IOException {
    if (patch.tap() == 0) {
      edited = null;
      return null;
    }
    Tap tap = find(patch.tap());
    Tap second = patch.secondTap() == 0 ? null : find(patch.secondTap());
    if (edited == null || !edited.from.equals(tap) || !edited.edits.equals(patch.modes())) {
      edited = edit(tap, patch.modes());
      sheet = null;
    }
    played = patch.throughTap();
    if (sheet == null || patch.secondTap() != secondNumber) {
      sheet = BodySheet.of(tap, patch.modes().isEmpty() ? null : edited.tap, second);
      secondNumber = patch.secondTap();
    }
    return sheet;
  }

  private Tap find(int number) throws BadInputException {
    Tap tap = held.get(number);
    if (tap == null) {
      throw new BadInputException("tap " + number, "is no longer held; open it again");
    }
    return tap;
  }

  private Edited edit(Tap from, List<ModeChange> edits) throws IOException {
    List<Mode> modes = new ArrayList<>(from.body().modes());
    for (ModeChange edit : edits) {
      if (edit.index() < 0 || edit.index() >= modes.size()) {
        throw new BadInputException(from.name(), "has no mode " + (edit.index() + 1));
      }
      Mode mode = modes.get(edit.index());
      double gain = edit.muted() ? 0 : mode.gain();
      modes.set(
          edit.index(),
          new Mode(edit.frequencyHz(), mode.bandwidthHz(), gain, mode.phaseRadians()));
    }
    Tap tap =
        edits.isEmpty()
            ? from
            : new Tap(from.number(), from.name(), from.factoring().withModes(modes));
    Path folder = uploads.newPath();
    try {
      BodyFile.write(tap.body(), folder);
      return new Edited(from, edits, tap, zipOf(folder), Bodies.open(folder));
    } finally {
      Uploads.delete(folder);
    }
  }

  private static byte[] zipOf(Path folder) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes);
        Stream<Path> files = Files.list(folder)) {
      for (Path file : files.sorted().toList()) {
        zip.putNextEntry(new ZipEntry(folder.relativize(file).toString()));
        Files.copy(file, zip);
      }
    }
    return bytes.toByteArray();
  }
}
