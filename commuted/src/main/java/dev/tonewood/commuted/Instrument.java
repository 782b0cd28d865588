package dev.tonewood.commuted;

import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.commuted.file.InstrumentFile;
import dev.tonewood.dsp.BadInputException;

/** An instrument's strings, touch and body. It is immutable, so engines can share it. */
public final class Instrument {
  private final InstrumentDesign design;

  private Instrument(InstrumentDesign design) {
    this.design = design;
  }

  /**
   * For Tonewood's own modules, since a design's shape may change between releases.
   *
   * @hidden
   */
  @SuppressWarnings({"exports", "InvalidBlockTag"})
  public static Instrument of(InstrumentDesign design) {
    return new Instrument(design);
  }

  /** A short name, such as {@code nylon-guitar}. */
  public String name() {
    return design.name();
  }

  /** One line that says what it is. */
  public String description() {
    return design.description();
  }

  /**
   * A copy with one key of its file set to a number, for all pitches.
   *
   * @param key such as {@code strings.detune_cents}; the table may be left out if the name is
   *     unique
   * @throws IllegalArgumentException for an unknown key or a value out of range
   */
  public Instrument with(String key, double value) {
    try {
      return of(InstrumentFile.with(design, key, value));
    } catch (BadInputException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  /**
   * A copy with one key of its file set to any value, written as the file would have it: for
   * example {@code with("touch.position", "[[40, 0.1], [80, 0.2]]")}.
   *
   * @throws IllegalArgumentException for an unknown key or a value that the key does not take
   */
  public Instrument with(String key, String toml) {
    try {
      return of(InstrumentFile.with(design, key, toml));
    } catch (BadInputException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  /** The commented text of its instrument file, which {@link Instruments#parse} reads back. */
  public String source() {
    return InstrumentFile.write(design);
  }

  /**
   * For Tonewood's own modules, since a design's shape may change between releases.
   *
   * @hidden
   */
  @SuppressWarnings({"exports", "InvalidBlockTag"})
  public InstrumentDesign design() {
    return design;
  }

  @Override
  public String toString() {
    return name();
  }
}
