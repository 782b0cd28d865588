package dev.tonewood.commuted.file;

import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.dsp.BadInputException;
import java.util.List;

/** The text of an instrument file, to and from a design. */
public final class InstrumentFile {
  /** The layout that this release writes, and the newest that it reads. */
  public static final int FORMAT = 1;

  private InstrumentFile() {}

  /** Reads a user's file. A complaint gives the line and the nearest valid choice. */
  public static InstrumentDesign parse(String text, String source) throws BadInputException {
    return InstrumentReader.design(FullToml.parse(text, source));
  }

  /** Reads, quickly, an unedited result of {@link #write} whose strings need no escapes. */
  public static InstrumentDesign parseBuiltIn(String text, String source) throws BadInputException {
    return InstrumentReader.design(WrittenToml.parse(text, source));
  }

  /** As {@link #parseBuiltIn}, reading no further than the programs. */
  public static List<Integer> programsOfBuiltIn(String text, String source)
      throws BadInputException {
    return InstrumentReader.programs(
        WrittenToml.parse(text.substring(0, text.indexOf("\n[")), source));
  }

  /** A commented file. Figures are rounded, and brought within the limits that reading sets. */
  public static String write(InstrumentDesign design) {
    return new InstrumentWriter().write(design);
  }
}
