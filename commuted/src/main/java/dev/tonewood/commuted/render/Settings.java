package dev.tonewood.commuted.render;

import dev.tonewood.commuted.EngineBuilder;
import dev.tonewood.dsp.audio.SampleFormat;
import java.util.OptionalDouble;

/** What a {@link Renderer.Builder} was told. Nobody changes the engine's builder. */
record Settings(
    EngineBuilder engine,
    SampleFormat format,
    double gainDb,
    boolean normalize,
    OptionalDouble tailSeconds,
    double maxSeconds,
    boolean stems,
    int threads) {}
