package dev.tonewood.studio.sheet;

import org.jspecify.annotations.Nullable;

/** The answer to a patch: its instrument, and its tap if it has one. */
public record PatchSheet(InstrumentSheet instrument, @Nullable BodySheet body) {}
