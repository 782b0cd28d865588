package dev.tonewood.body;

import dev.tonewood.dsp.audio.SampleFormat;
import dev.tonewood.dsp.audio.WavWriter;
import dev.tonewood.dsp.io.AtomicFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Stores a factored body as {@code body.json} and {@code table.wav}, side by side. */
public final class BodyFile {
  /** The name of the file that holds the modes and the sections. */
  public static final String JSON_NAME = "body.json";

  /** The name of the file that holds the table: mono, 32-bit floats. */
  public static final String TABLE_NAME = "table.wav";

  /** The format version that is written, and the newest that is read. */
  static final int FORMAT = 1;

  private BodyFile() {}

  /** Writes both files, making the folder if need be. Neither appears unless both could be made. */
  public static void write(FactoredBody body, Path folder) throws IOException {
    int rateHz = (int) Math.round(body.sampleRateHz());
    AtomicFile.createFolder(folder);
    try (AtomicFile table = AtomicFile.create(folder.resolve(TABLE_NAME));
        AtomicFile json = AtomicFile.create(folder.resolve(JSON_NAME))) {
      table.write(WavWriter.toBytes(rateHz, SampleFormat.F32, body.table()));
      json.write((toJson(body) + "\n").getBytes(StandardCharsets.UTF_8));
      table.commit();
      json.commit();
    }
  }

  /**
   * Reads a {@code body.json}, under any name, and the {@code table.wav} beside it.
   *
   * @throws dev.tonewood.dsp.BadInputException if either is missing or damaged, or if the format is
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
