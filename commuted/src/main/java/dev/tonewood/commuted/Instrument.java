package dev.tonewood.commuted;

import dev.tonewood.commuted.design.InstrumentDesign;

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
