package dev.tonewood.calibrate.library;

import dev.tonewood.dsp.BadInputException;
import dev.tonewood.dsp.io.FileErrors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Lists the samples of a folder and its subfolders, of an SFZ file, or of one recording. */
public final class Library {
  private static final int MOST_FILES = 20_000;
  private static final int DEEPEST_FOLDER = 6;

  /** No library has more layers, and no one records only velocities as soft as this. */
  private static final int MOST_LAYERS = 26;

  private Library() {}

  /** A folder's samples come in the order of their names, without the hidden ones. */
  public static List<Sample> list(Path source) throws BadInputException {
    if (!Files.exists(source)) {
      throw new BadInputException(source.toString(), "no such folder");
    }
    List<Sample> samples = new ArrayList<>();
    if (Files.isDirectory(source)) {
      collect(source, "", 0, samples);
    } else if (source.toString().toLowerCase(Locale.ROOT).endsWith(".sfz")) {
      return SfzReader.read(source);
    } else {
      samples.add(SampleNames.of(source, String.valueOf(source.getFileName())));
    }
    boolean countsLayers =
        samples.stream()
            .filter(sample -> SampleNames.hasNumberedVelocity(sample.name()))
            .allMatch(sample -> sample.velocity().orElse(0) <= MOST_LAYERS);
    samples.replaceAll(
        it ->
            countsLayers && SampleNames.hasNumberedVelocity(it.name()) ? it.withoutVelocity() : it);
    return samples;
  }

  // Links to folders are not followed, since they may go round in a circle.
  private static void collect(Path folder, String prefix, int depth, List<Sample> samples)
      throws BadInputException {
    for (Path entry : entries(folder)) {
      String name = prefix + entry.getFileName();
      if (Files.isDirectory(entry) && !Files.isSymbolicLink(entry) && depth < DEEPEST_FOLDER) {
        collect(entry, name + "/", depth + 1, samples);
      } else {
        samples.add(SampleNames.of(entry, name));
      }
      if (samples.size() > MOST_FILES) {
        throw new BadInputException(
            folder.toString(),
            "brings the count to over " + MOST_FILES + " files, which is the limit");
      }
    }
  }

  private static List<Path> entries(Path folder) throws BadInputException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(file -> !String.valueOf(file.getFileName()).matches("\\..*|__MACOSX"))
          .limit(MOST_FILES + 1L)
          .sorted()
          .toList();
    } catch (IOException e) {
      throw FileErrors.about(folder.toString(), e);
    }
  }
}
