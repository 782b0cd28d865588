package dev.tonewood.studio.sound;

import dev.tonewood.commuted.Instrument;
import dev.tonewood.commuted.Instruments;
import dev.tonewood.commuted.file.InstrumentFile;
import dev.tonewood.dsp.BadInputException;
import dev.tonewood.dsp.io.InputFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The instrument that shaping starts from.
 *
 * @param source the text of its file; null for a built-in
 */
public record Origin(String name, @Nullable String source) {
  /** Refuses a request that has no name. */
  public Origin {
    Objects.requireNonNull(name);
  }

  /** Every built-in instrument. */
  public static List<Origin> builtIns() {
    return Instruments.names().stream().map(name -> new Origin(name, null)).toList();
  }

  /** Reads and checks an instrument file. */
  public static Origin read(Path file) throws BadInputException {
    return new Origin(Instruments.read(file).name(), InputFiles.readText(file));
  }

  /** The instrument itself. */
  public Instrument open() throws BadInputException {
    return source == null
        ? Instruments.named(name)
        : Instrument.of(InstrumentFile.parse(source, name));
  }
}
