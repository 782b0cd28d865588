package dev.tonewood.cli.render;

import dev.tonewood.cli.console.Console;
import dev.tonewood.dsp.BadInputException;
import dev.tonewood.dsp.io.FileErrors;
import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the pieces that a command line names, and gives each an output that no other has. */
final class Plan {
  private static final List<String> MIDI_ENDINGS = List.of("mid", "midi", "kar", "rmi", "smf");

  private final Console console;
  private final @Nullable Path folder;
  private final List<Job> jobs = new ArrayList<>();
  private final IdentityHashMap<Job, IOException> unusable = new IdentityHashMap<>();
  private final Set<Path> seen = new HashSet<>();
  private final OutputNames names;

  /** With no folder, each output goes beside its input. */
  Plan(List<String> operands, @Nullable Path folder, OutputNames names, Console console) {
    this.names = names;
    this.console = console;
    this.folder = folder;
    for (String operand : operands) {
      Path input = Path.of(operand);
      if (!Files.isDirectory(input)) {
        add(input, Path.of(""));
      } else if (!addFolder(input, Path.of(""))) {
        refuse(input, new BadInputException(operand, "the folder holds no MIDI files"));
      }
    }
  }

  /** Whether the value of {@code -o} can only mean a folder. */
  static boolean namesFolder(String output) {
    return !output.equals(Job.STREAM)
        && (output.endsWith("/")
            || output.endsWith(File.separator)
            || Files.isDirectory(Path.of(output)));
  }

  /** What follows the last dot of a file's name, in lower case. */
  static String ending(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    return dot <= 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  List<Job> jobs() {
    return jobs;
  }

  /** Throws if the job stands for a folder that gave no pieces. */
  void check(Job job) throws IOException {
    IOException failure = unusable.get(job);
    if (failure != null) {
      throw failure;
    }
  }

  /** Returns whether it found anything to render or to report. */
  private boolean addFolder(Path input, Path within) {
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> listing = Files.newDirectoryStream(input)) {
      for (Path entry : listing) {
        entries.add(entry);
      }
    } catch (IOException e) {
      return refuse(input, FileErrors.about(input.toString(), e));
    } catch (DirectoryIteratorException e) {
      return refuse(
          input, FileErrors.about(input.toString(), Objects.requireNonNull(e.getCause())));
    }
    Collections.sort(entries);
    boolean found = false;
    for (Path entry : entries) {
      if (entry.getFileName().toString().startsWith(".")) {
        continue;
      }
      if (Files.isDirectory(entry)) {
        // A link could lead back up the tree.
        found |=
            !Files.isSymbolicLink(entry) && addFolder(entry, within.resolve(entry.getFileName()));
      } else if (MIDI_ENDINGS.contains(ending(entry))) {
        add(entry, within);
        found = true;
      }
    }
    return found;
  }

  private void add(Path input, Path within) {
    if (!seen.add(input.toAbsolutePath().normalize())) {
      return;
    }
    String name = String.valueOf(input.getFileName());
    String stem = ending(input).isEmpty() ? name : name.substring(0, name.lastIndexOf('.'));
    Path usual;
    try {
      usual =
          folder == null
              ? input.resolveSibling(stem + names.ending())
              : folder.resolve(within).resolve(stem + names.ending());
    } catch (InvalidPathException e) {
      refuse(input, new BadInputException(input.toString(), "its name is not in this locale"));
      return;
    }
    Path output = usual;
    for (int copy = 2; !names.claim(output); copy++) {
      output = usual.resolveSibling(stem + "-" + copy + names.ending());
    }
    if (!output.equals(usual)) {
      console.warn(
          input
              + ": another piece needs the name "
              + usual
              + (names.hasStems() ? " or a stem's" : "")
              + ", so this one goes to "
              + output);
    }
    jobs.add(new Job(input, output));
  }

  private boolean refuse(Path input, IOException failure) {
    Job job = new Job(input, input);
    jobs.add(job);
    unusable.put(job, failure);
    return true;
  }
}
