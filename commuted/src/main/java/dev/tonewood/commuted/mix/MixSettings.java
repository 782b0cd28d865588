package dev.tonewood.commuted.mix;

import dev.tonewood.body.Body;
import dev.tonewood.body.Structure;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * What is fixed when a mixer is built.
 *
 * @param keyHz the tuning
 * @param body replaces every instrument's own
 * @param bodyBalance how far that body takes each instrument's slope
 * @param offline whether things are made when first needed, rather than beforehand
 * @param reference whether strings are played the plain, slow way
 */
public record MixSettings(
    double sampleRateHz,
    IntToDoubleFunction keyHz,
    @Nullable Body body,
    double bodyBalance,
    Structure structure,
    boolean offline,
    boolean reference) {}
