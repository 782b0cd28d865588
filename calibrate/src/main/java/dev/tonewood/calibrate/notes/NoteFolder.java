package dev.tonewood.calibrate.notes;

import dev.tonewood.calibrate.library.Library;
import dev.tonewood.calibrate.library.Sample;
import dev.tonewood.calibrate.library.Thinning;
import dev.tonewood.dsp.BadInputException;
import dev.tonewood.dsp.io.InputLimits;
import dev.tonewood.dsp.signal.Curve;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * The notes in a folder of recordings, in an SFZ file, or in one long take.
 *
 * @param files every file that was looked at
 * @param skipped a line for each file or sound that was not used, with its name and the cause
 * @param faults those of the skipped lines whose file was meant as a note, and cannot serve
 * @param warnings a line for each flaw in what was used
 */
public record NoteFolder(
    List<Note> notes,
    List<Path> files,
    List<String> skipped,
    List<String> faults,
    List<String> warnings) {

  /** More would only make the fit slower. */
  private static final int MOST_NOTES = 200;

  private static final int FEWEST_NOTES = 3;

  // A calibration keeps 2.7 MB a note and 15 MB beside, as measured. The rest is room to work in.
  private static final int MEGABYTES_A_NOTE = 6;
  private static final int MEGABYTES_BESIDE = 96;

  /**
   * Reads the samples that are notes. They come in order of key and velocity.
   *
   * @param inharmonicity what to expect at each key, within a factor of five or so
   */
  public static NoteFolder read(Path source, Curve inharmonicity) throws BadInputException {
    long megabytes = Runtime.getRuntime().maxMemory() / InputLimits.MEGABYTE;
    long most = (megabytes - MEGABYTES_BESIDE) / MEGABYTES_A_NOTE;
    if (most < FEWEST_NOTES) {
      throw new BadInputException(
          source.toString(),
          "calibration needs more than Java's heap of "
              + megabytes
              + " MB; set TONEWOOD_OPTS=-Xmx512m");
    }
    return read(source, inharmonicity, (int) Math.min(MOST_NOTES, most));
  }

  static NoteFolder read(Path source, Curve inharmonicity, int most) throws BadInputException {
    List<Sample> samples = Library.list(source);
    List<String> skipped = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    List<Sample> chosen = choose(samples, most, skipped, warnings);
    List<NoteReader> readers =
        chosen.parallelStream()
            .map(sample -> NoteReader.read(sample, inharmonicity, most / chosen.size()))
            .toList();
    List<String> faults = new ArrayList<>();
    for (NoteReader reader : readers) {
      faults.addAll(reader.skipped());
      warnings.addAll(reader.warnings());
    }
    List<Note> notes = strokes(readers, faults, warnings);
    skipped.addAll(faults);
    notes.sort(Comparator.comparingInt(Note::key).thenComparingInt(Note::velocity));
    skipped.sort(Comparator.naturalOrder());
    List<Path> files = new ArrayList<>(samples.stream().map(Sample::file).toList());
    files.add(source);
    return new NoteFolder(List.copyOf(notes), files, skipped, faults, warnings);
  }

  private static List<Sample> choose(
      List<Sample> samples, int most, List<String> skipped, List<String> warnings) {
    List<Sample> notes = samples.stream().filter(it -> it.role() == Sample.Role.NOTE).toList();
    List<Sample> chosen = Thinning.of(notes, most);
    Set<Sample> kept = new HashSet<>(chosen);
    for (Sample sample : samples) {
      if (sample.role() != Sample.Role.NOTE) {
        String role = sample.role().name().toLowerCase(Locale.ROOT);
        skipped.add(sample.file() + ": is given as a " + role + " sample");
      } else if (!kept.contains(sample)) {
        skipped.add(sample.file() + ": is thinned out");
      }
    }
    if (chosen.size() < notes.size()) {
      String limit = most < MOST_NOTES ? "Java's heap holds " : "the limit is ";
      warnings.add(
          "thinned "
              + notes.size()
              + " samples to "
              + chosen.size()
              + ", since "
              + limit
              + most
              + " notes");
    }
    return chosen;
  }

  // Leaves out what sounds like a release, and gives the rest their velocities.
  private static List<Note> strokes(
      List<NoteReader> readers, List<String> skipped, List<String> warnings) {
    List<NoteTraits> all =
        readers.stream().flatMap(it -> it.notes().stream()).map(NoteTraits::of).toList();
    List<Note> notes = new ArrayList<>();
    List<NoteTraits> traits = new ArrayList<>();
    List<Sample> samples = new ArrayList<>();
    int next = 0;
    for (NoteReader reader : readers) {
      for (Note note : reader.notes()) {
        NoteTraits own = all.get(next++);
        if (own.isNoStroke(all)) {
          skipped.add(reader.place(note.name()) + ": sounds like a release or a noise");
        } else {
          notes.add(note);
          traits.add(own);
          samples.add(reader.sample());
        }
      }
    }
    int[] velocities = Velocities.velocities(traits, samples, warnings);
    for (int i = 0; i < velocities.length; i++) {
      notes.set(i, notes.get(i).withVelocity(velocities[i]));
    }
    return notes;
  }
}
