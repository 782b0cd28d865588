package dev.tonewood.commuted.engine;

import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.commuted.mix.MixSettings;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What is fixed when an engine is built.
 *
 * @param everyChannel plays all pitched channels, in place of their programs
 * @param byChannel plays single channels, in place of anything else
 */
public record EngineSettings(
    MixSettings mix,
    Patches patches,
    @Nullable InstrumentDesign everyChannel,
    Map<Integer, InstrumentDesign> byChannel,
    int transposeSemitones,
    boolean skipOthers,
    long seed,
    IntUnaryOperator velocityCurve) {
  /** The number of MIDI channels on a port. */
  public static final int CHANNELS = 16;
}
