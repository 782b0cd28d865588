package dev.tonewood.studio.sound;

import dev.tonewood.body.FactoredBody;
import dev.tonewood.commuted.Engine;
import dev.tonewood.commuted.EngineBuilder;
import dev.tonewood.commuted.Instrument;
import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.commuted.file.InstrumentFile;
import dev.tonewood.dsp.BadInputException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a patch sounds like. Instrument and body have both been read back from the files that saving
 * gives, so {@code render} plays those files exactly as the page does.
 *
 * @param original the instrument before any knob was turned
 * @param text the file of {@code instrument}
 * @param body a tapped body, or null for the instrument's own
 */
public record Sound(
    Instrument original,
    Instrument instrument,
    String text,
    @Nullable FactoredBody body,
    boolean asWritten) {
  /** The rate of everything that the page plays, which is also that of {@code render}. */
  public static final int RATE_HZ = 48_000;

  /** Turns the patch's knobs on the instrument of its origin. */
  public static Sound of(Patch patch, Instrument original, @Nullable FactoredBody body)
      throws BadInputException {
    InstrumentDesign design = original.design();
    for (Map.Entry<String, Double> knob : patch.knobs().entrySet()) {
      design = ShapeKnob.withId(knob.getKey()).turn(design, knob.getValue());
    }
    String source = patch.origin().source();
    boolean unturned = patch.knobs().isEmpty();
    String text = unturned && source != null ? source : InstrumentFile.write(design);
    Instrument shaped =
        unturned ? original : Instrument.of(InstrumentFile.parse(text, original.name()));
    return new Sound(original, shaped, text, body, patch.asWritten());
  }

  /** The instrument file. */
  public byte[] file() {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  /** An engine that plays the instrument on every channel. */
  public EngineBuilder engine() {
    EngineBuilder engine = Engine.builder().sampleRate(RATE_HZ).instrument(instrument);
    return body == null ? engine : engine.body(body);
  }

  /** An engine for a dropped piece. */
  public EngineBuilder pieceEngine() {
    return asWritten ? Engine.builder().sampleRate(RATE_HZ) : engine();
  }
}
