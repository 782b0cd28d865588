package dev.tonewood.commuted.engine;

import dev.tonewood.body.Body;
import dev.tonewood.body.Structure;
import dev.tonewood.commuted.Instrument;
import dev.tonewood.commuted.Tuning;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What is fixed when an engine is built.
 *
 * @param everyChannel plays all pitched channels, in place of their programs
 * @param byChannel plays single channels, in place of anything else
 * @param body replaces every instrument's own
 */
public record Settings(
    double sampleRateHz,
    @Nullable Instrument everyChannel,
    Map<Integer, Instrument> byChannel,
    @Nullable Body body,
    Structure structure,
    Tuning tuning,
    int transposeSemitones,
    boolean skipOthers,
    boolean offline,
    boolean reference) {
  /** The number of MIDI channels. */
  public static final int CHANNELS = 16;
}
