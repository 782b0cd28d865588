package dev.tonewood.commuted.render;

import dev.tonewood.commuted.EngineBuilder;
import dev.tonewood.dsp.audio.FileType;
import dev.tonewood.dsp.audio.SampleFormat;
import java.util.OptionalDouble;

/** What a {@link Renderer.Builder} was told. Nobody changes the engine's builder. */
record Settings(
    EngineBuilder engine,
    FileType fileType,
    SampleFormat format,
    int channels,
    double gainDb,
    boolean normalize,
    OptionalDouble loudnessLufs,
    OptionalDouble tailSeconds,
    double maxSeconds,
    boolean stems,
    int threads) {}
