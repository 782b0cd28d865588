package dev.tonewood.studio.tab;

import dev.tonewood.body.FactoredBody;
import dev.tonewood.calibrate.Calibration;
import dev.tonewood.calibrate.notes.Note;
import dev.tonewood.calibrate.notes.NoteFolder;
import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.dsp.BadInputException;
import dev.tonewood.dsp.audio.SampleFormat;
import dev.tonewood.dsp.audio.WavWriter;
import dev.tonewood.dsp.io.InputLimits;
import dev.tonewood.dsp.signal.Signals;
import dev.tonewood.studio.sheet.CalibrationSheet;
import dev.tonewood.studio.sheet.NoteSheet;
import dev.tonewood.studio.sound.Sound;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers uploaded notes in a folder, and does to it what {@code calibrate} does. */
public final class Calibrator {
  private static final int MOST_FILES = 4096;
  private static final int MOST_MEGABYTES = 4096;
  private static final int LONGEST_FILE_NAME = 150;
  private static final String FOLDER_NAME = "the upload";

  /** Real and model are played at the same energy: that of a second at -26 dBFS. */
  private static final double PLAYED_ENERGY = 0.0025 * Note.RATE_HZ;

  private static final double FADE_SECONDS = 0.05;

  private final Uploads uploads;
  private final JobMeter meter;
  private volatile Path folder;
  private int files;
  private long bytes;
  private volatile @Nullable Calibration result;

  Calibrator(Uploads uploads, JobMeter meter) {
    this.uploads = uploads;
    this.meter = meter;
    folder = uploads.newPath();
  }

  /** Deletes the notes so far, and stops any fit of them. The last result stays. */
  public synchronized void forget() {
    Uploads.delete(folder);
    folder = uploads.newPath();
    files = 0;
    bytes = 0;
  }

  /** Adds a recording. */
  public synchronized void add(String name, InputStream content) throws IOException {
    if (files == MOST_FILES || bytes > (long) MOST_MEGABYTES * InputLimits.MEGABYTE) {
      throw new BadInputException(
          name, "is past the limit of " + MOST_FILES + " files and " + MOST_MEGABYTES + " MB");
    }
    if (files++ == 0) {
      Files.createDirectory(folder);
    }
    String fileName = plainName(name);
    while (Files.exists(folder.resolve(fileName))) {
      fileName = "_" + fileName;
    }
    bytes += uploads.store(name, content, folder.resolve(fileName));
  }

  /** Fits the sound's instrument to the notes, with a tapped body if there is one. */
  public CalibrationSheet fit(Sound sound, @Nullable FactoredBody body) throws IOException {
    Path fitted = folder;
    uploads.call(fitted, FOLDER_NAME);
    InstrumentDesign like = sound.instrument().design();
    NoteFolder notes = NoteFolder.read(fitted, like.strings().inharmonicity());
    List<String> remarks = new ArrayList<>(notes.warnings());
    notes.skipped().forEach(line -> remarks.add("skipped " + line));
    remarks.replaceAll(uploads::reword);
    if (notes.notes().isEmpty()) {
      Stream<String> cause = Stream.of("holds no recording of a note that can be used");
      throw new BadInputException(
          FOLDER_NAME, String.join("\n", Stream.concat(cause, remarks.stream()).toList()));
    }
    DoubleConsumer unlessForgotten =
        fraction -> {
          if (!folder.equals(fitted)) {
            throw new CancellationException();
          }
        };
    String name = like.name().startsWith("my-") ? like.name() : "my-" + like.name();
    Calibration calibration =
        Calibration.of(
            name, notes.notes(), like, body, unlessForgotten.andThen(meter.of("calibrate")));
    result = calibration;
    calibration.warnings().forEach(line -> remarks.add(uploads.reword(line)));
    return CalibrationSheet.of(calibration, remarks);
  }

  /** The plots of a note, as {@code real} and as {@code model}. */
  public Map<String, NoteSheet> plots(int index) throws BadInputException {
    Match match = match(index);
    return NoteSheet.pair(match.key, "real", match.real, "model", match.model);
  }

  /** A recorded note, or the model's version of it, as a WAV file. */
  public byte[] wav(int index, boolean real) throws BadInputException {
    Match match = match(index);
    return WavWriter.toBytes(Note.RATE_HZ, SampleFormat.F32, real ? match.real : match.model);
  }

  private record Match(int key, double[] real, double[] model) {}

  private Match match(int index) throws BadInputException {
    Calibration last = result;
    if (last == null || index >= last.matches().size()) {
      throw new BadInputException("the calibration", "has no note " + index + "; run it again");
    }
    Note note = last.matches().get(index).note();
    return new Match(note.key(), levelled(note.samples()), levelled(last.play(note)));
  }

  private static double[] levelled(double[] note) {
    double energy = Arrays.stream(note).map(x -> x * x).sum();
    double gain = energy > 0 ? Math.sqrt(PLAYED_ENERGY / energy) : 0;
    return Arrays.stream(Signals.fadedOut(note, Note.frames(FADE_SECONDS)))
        .map(x -> gain * x)
        .toArray();
  }

  /**
   * A name can say what key and velocity a recording has, so it is kept. But it keeps nothing that
   * could lead out of the folder, and cannot be an SFZ file's, whose text names other files.
   */
  private static String plainName(String name) {
    String plain =
        name.replace('♯', '#')
            .replace('♭', 'b')
            .replaceAll("[^\\w#+ .-]|^\\.", "_")
            .replaceAll("(?i)\\.sfz", "_sfz");
    return plain.substring(0, Math.min(plain.length(), LONGEST_FILE_NAME));
  }
}
