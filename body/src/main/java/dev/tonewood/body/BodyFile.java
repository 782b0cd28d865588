package dev.tonewood.body;

import dev.tonewood.dsp.audio.SampleFormat;
import dev.tonewood.dsp.audio.WavWriter;
import dev.tonewood.dsp.io.AtomicFile;
import dev.tonewood.dsp.io.FileGroup;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** Stores a factored body as {@code body.json} and its tables, side by side. */
public final class BodyFile {
  /** The name of the file that holds the modes and the sections. */
  public static final String JSON_NAME = "body.json";

  /** The name of the file that holds the table: mono, 32-bit floats. */
  public static final String TABLE_NAME = "table.wav";

  /** The name of the file that holds the table of a stereo recording's other channel. */
  public static final String OTHER_TABLE_NAME = "other-table.wav";

  /** The format version that is written, and the newest that is read. */
  static final int FORMAT = 1;

  private BodyFile() {}

  /** Writes the files, making the folder if need be. None appears unless all could be made. */
  public static void write(FactoredBody body, Path folder) throws IOException {
    AtomicFile.createFolder(folder);
    try (FileGroup group = new FileGroup()) {
      for (Map.Entry<String, byte[]> file : toFiles(body).entrySet()) {
        group.write(folder.resolve(file.getKey()), file.getValue());
      }
      group.commit();
    }
  }

  /** The content of each file that {@link #write} makes, by its name. */
  public static Map<String, byte[]> toFiles(FactoredBody body) {
    int rateHz = (int) Math.round(body.sampleRateHz());
    Map<String, byte[]> files = new LinkedHashMap<>();
    files.put(JSON_NAME, (toJson(body) + "\n").getBytes(StandardCharsets.UTF_8));
    files.put(TABLE_NAME, WavWriter.toBytes(rateHz, SampleFormat.F32, body.table()));
    SeriesChannel other = body.other();
    if (other != null) {
      files.put(OTHER_TABLE_NAME, WavWriter.toBytes(rateHz, SampleFormat.F32, other.table()));
    }
    return files;
  }

  /**
   * Reads a {@code body.json}, under any name, and the tables beside it.
   *
   * @throws dev.tonewood.dsp.BadInputException if one is missing or damaged, or if the format is
   *     newer than this
   */
  public static FactoredBody read(Path json) throws IOException {
    return BodyReader.read(json);
  }

  /** The text of {@code body.json}: one object. */
  public static String toJson(FactoredBody body) {
    return BodyWriter.toJson(body);
  }
}
