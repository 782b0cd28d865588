package dev.tonewood.calibrate.notes;

import dev.tonewood.dsp.BadInputException;
import dev.tonewood.dsp.io.FileErrors;
import dev.tonewood.dsp.signal.Curve;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The notes in a folder of recordings.
 *
 * @param files every file that was looked at
 * @param skipped a line for each file that could not be used, with its name and the cause
 * @param warnings a line for each flaw in a file that was used
 */
public record NoteFolder(
    List<Note> notes, List<Path> files, List<String> skipped, List<String> warnings) {
  private static final int MOST_FILES = 600;

  private record Outcome(Optional<Note> note, List<String> skipped, List<String> warnings) {}

  /**
   * Reads every file but the hidden ones. The notes come in order of key and velocity.
   *
   * @param inharmonicity what to expect at each key, within a factor of five or so
   */
  public static NoteFolder read(Path folder, Curve inharmonicity) throws BadInputException {
    List<Path> files = list(folder);
    List<Outcome> outcomes =
        files.parallelStream().map(file -> attempt(file, inharmonicity)).toList();
    return new NoteFolder(
        outcomes.stream()
            .flatMap(outcome -> outcome.note().stream())
            .sorted(Comparator.comparingInt(Note::key).thenComparingInt(Note::velocity))
            .toList(),
        files,
        outcomes.stream().flatMap(outcome -> outcome.skipped().stream()).toList(),
        outcomes.stream().flatMap(outcome -> outcome.warnings().stream()).toList());
  }

  private static Outcome attempt(Path file, Curve inharmonicity) {
    List<String> warnings = new ArrayList<>();
    try {
      if (!Files.isRegularFile(file)) {
        throw new BadInputException(
            file.toString(), Files.isDirectory(file) ? "is a folder" : "is not a regular file");
      }
      return new Outcome(
          Optional.of(NoteReader.read(file, inharmonicity, warnings)), List.of(), warnings);
    } catch (BadInputException e) {
      return new Outcome(Optional.empty(), List.of(String.valueOf(e.getMessage())), List.of());
    }
  }

  private static List<Path> list(Path folder) throws BadInputException {
    if (!Files.isDirectory(folder)) {
      throw new BadInputException(
          folder.toString(), Files.exists(folder) ? "is not a folder of notes" : "no such folder");
    }
    List<Path> files;
    try (Stream<Path> entries = Files.list(folder)) {
      files =
          entries
              .filter(file -> !String.valueOf(file.getFileName()).startsWith("."))
              .sorted()
              .toList();
    } catch (IOException e) {
      throw FileErrors.about(folder.toString(), e);
    }
    if (files.size() > MOST_FILES) {
      throw new BadInputException(
          folder.toString(), "holds " + files.size() + " files, and the limit is " + MOST_FILES);
    }
    return files;
  }
}
