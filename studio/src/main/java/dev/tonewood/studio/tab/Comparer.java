package dev.tonewood.studio.tab;

import dev.tonewood.body.FactorOptions;
import dev.tonewood.body.Factoring;
import dev.tonewood.body.Structure;
import dev.tonewood.commuted.EngineBuilder;
import dev.tonewood.commuted.Instrument;
import dev.tonewood.commuted.output.Loudness;
import dev.tonewood.commuted.render.MidiFile;
import dev.tonewood.commuted.render.Playhead;
import dev.tonewood.compare.BuiltInBody;
import dev.tonewood.compare.Comparison;
import dev.tonewood.dsp.BadInputException;
import dev.tonewood.dsp.audio.SampleFormat;
import dev.tonewood.dsp.audio.WavWriter;
import dev.tonewood.dsp.signal.Decibels;
import dev.tonewood.studio.sheet.ComparisonSheet;
import dev.tonewood.studio.sound.DemoPhrase;
import dev.tonewood.studio.sound.Sound;
import dev.tonewood.studio.sound.Tap;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The figures of {@code compare} for each structure, and the phrase as the engine plays it so. */
public final class Comparer {
  private static final double TIMING_SECONDS = 0.4;

  /** The level of every structure. It leaves a plucked phrase's peaks under full scale. */
  private static final double LOUDNESS_LUFS = -23;

  private record OwnBody(Instrument instrument, Factoring factoring) {}

  private record Compared(Sound sound, Factoring factoring, List<Structure> structures) {}

  private @Nullable OwnBody ownBody;
  private volatile @Nullable Compared compared;

  /** Compares a tap's structures, or else those of the instrument's own body. */
  synchronized ComparisonSheet compare(Sound sound, @Nullable Tap tap, int maxModes)
      throws IOException {
    Factoring whole = tap == null ? factoringOf(sound.original()) : tap.factoring();
    Factoring factoring =
        maxModes == FactorOptions.DEFAULT.maxModes() ? whole : whole.withMaxModes(maxModes);
    List<Comparison.Cost> costs = Comparison.costs(factoring, TIMING_SECONDS);
    compared =
        new Compared(sound, factoring, costs.stream().map(it -> it.variant().structure()).toList());
    String name = tap == null ? sound.original().name() : tap.name();
    return ComparisonSheet.of(name, factoring.body().modes().size(), costs);
  }

  /** The phrase through one structure of the last comparison, as a WAV file. */
  public byte[] wav(int index) throws BadInputException {
    Compared last = compared;
    if (last == null || index >= last.structures.size()) {
      throw new BadInputException("the comparison", "has no structure " + index);
    }
    MidiFile phrase = DemoPhrase.of(last.sound.instrument().design());
    int frames = (int) ((phrase.seconds() + 1) * Sound.RATE_HZ);
    float[] left = new float[frames];
    float[] right = new float[frames];
    EngineBuilder engine = last.sound.engine().body(last.factoring.body());
    new Playhead(engine.factoring(last.structures.get(index)), phrase, 0)
        .render(left, right, frames);
    double lufs = Loudness.lufs(left, right, Sound.RATE_HZ);
    double gain = Double.isFinite(lufs) ? Decibels.toGain(LOUDNESS_LUFS - lufs) : 1;
    return WavWriter.toBytes(
        Sound.RATE_HZ, SampleFormat.F32, scaled(left, gain), scaled(right, gain));
  }

  private Factoring factoringOf(Instrument instrument) throws IOException {
    if (ownBody == null || !ownBody.instrument.equals(instrument)) {
      ownBody =
          new OwnBody(
              instrument, Factoring.of(BuiltInBody.response(instrument), FactorOptions.DEFAULT));
    }
    return ownBody.factoring;
  }

  private static double[] scaled(float[] samples, double gain) {
    return IntStream.range(0, samples.length).mapToDouble(n -> gain * samples[n]).toArray();
  }
}
