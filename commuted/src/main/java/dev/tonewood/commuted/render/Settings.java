package dev.tonewood.commuted.render;

import dev.tonewood.commuted.EngineBuilder;
import dev.tonewood.commuted.Instrument;
import dev.tonewood.dsp.audio.FileType;
import dev.tonewood.dsp.audio.SampleFormat;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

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
    boolean trim,
    List<Map.Entry<String, Instrument>> byTrack,
    @Nullable StemKind stems,
    boolean listNotes,
    boolean labels,
    int threads) {}
