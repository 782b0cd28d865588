package dev.tonewood.studio.sheet;

import dev.tonewood.commuted.Instrument;
import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.studio.sound.DemoPhrase;
import dev.tonewood.studio.sound.ShapeKnob;
import java.util.Arrays;
import java.util.List;

/**
 * An instrument before any knob is turned.
 *
 * @param referenceKey the note whose figures the knobs show
 * @param strings those of its fingerboard, lowest first; none if it has keys
 */
public record InstrumentSheet(
    String name,
    String description,
    int lowestKey,
    int highestKey,
    int referenceKey,
    List<StringSheet> strings,
    List<KnobSheet> knobs,
    PieceSheet phrase) {

  /** One string of a fingerboard. */
  public record StringSheet(int openKey, int frets, double gaugeMm, boolean wound) {}

  /** A knob's first figure and its travel. */
  public record KnobSheet(String id, double initial, double least, double most) {}

  /** Describes an instrument. */
  public static InstrumentSheet of(Instrument instrument) {
    InstrumentDesign design = instrument.design();
    return new InstrumentSheet(
        design.name(),
        design.description(),
        design.lowestKey(),
        design.highestKey(),
        ShapeKnob.referenceKey(design),
        design.strings().fretted().stream()
            .map(it -> new StringSheet(it.openKey(), it.frets(), it.gaugeMm(), it.wound()))
            .toList(),
        Arrays.stream(ShapeKnob.values())
            .map(it -> new KnobSheet(it.id(), it.read(design), it.least(design), it.most(design)))
            .toList(),
        PieceSheet.ofPhrase(DemoPhrase.of(design), instrument));
  }
}
