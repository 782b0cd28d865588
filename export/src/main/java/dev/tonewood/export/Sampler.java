package dev.tonewood.export;

import dev.tonewood.commuted.EngineBuilder;
import dev.tonewood.commuted.Instrument;
import dev.tonewood.dsp.BadInputException;
import dev.tonewood.dsp.io.AtomicFile;
import dev.tonewood.dsp.io.FileGroup;
import dev.tonewood.dsp.signal.Decibels;
import dev.tonewood.export.ReleaseMeter.KeyRelease;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/**
 * Records every key of an instrument, dry, as a SoundFont or an SFZ. No sample is transposed within
 * the compass, since that would move the body's modes with it.
 */
public final class Sampler {
  private static final int KEYS_FOR_SLOPES = 12;
  private static final int KEYS_PAST_COMPASS = 12;
  private static final int HIGHEST_KEY = 127;
  private static final double PEAK_WITHIN_SECONDS = 0.1;
  // No two strokes are quite alike, so the one that is kept may be louder than the one measured.
  private static final double HEADROOM_DB = 2;

  private final EngineBuilder engine;
  private final Instrument instrument;
  private final SamplerOptions options;
  private final int lowestKey;
  private final int highestKey;

  /** The number of velocity layers, the length of the longest sample, and one channel or two. */
  public record SamplerOptions(int layers, double longestSeconds, boolean mono) {}

  /** What was written. */
  public record SamplerSummary(int lowestKey, int highestKey, int samples, long bytes) {}

  /** The engine's settings give the rate, the body and the tuning. */
  public Sampler(EngineBuilder engine, Instrument instrument, SamplerOptions options) {
    this.engine = engine;
    this.instrument = instrument;
    this.options = options;
    lowestKey = instrument.design().lowestKey();
    highestKey = instrument.design().highestKey();
  }

  /** Writes a SoundFont, whole or not at all, and tells {@code progress} the fraction done. */
  public SamplerSummary writeSoundFont(Path file, DoubleConsumer progress) throws IOException {
    try (AtomicFile out = AtomicFile.create(file)) {
      SamplerSummary summary =
          record(new SoundFontWriter(out, file.toString(), instrument, rateHz()), progress);
      out.commit();
      return summary;
    }
  }

  /**
   * Writes an SFZ file and its {@linkplain #sampleFolder samples}, together or not at all, and over
   * none of the inputs.
   */
  public SamplerSummary writeSfz(Path file, List<Path> inputs, DoubleConsumer progress)
      throws IOException {
    try (FileGroup group = new FileGroup(inputs)) {
      SamplerSummary summary =
          record(new SfzWriter(group, file, sampleFolder(file), instrument, rateHz()), progress);
      group.commit();
      return summary;
    }
  }

  /** Where an SFZ's samples go: {@code harp-samples} for {@code harp.sfz}. */
  public static Path sampleFolder(Path sfz) {
    return sfz.resolveSibling(
        String.valueOf(sfz.getFileName()).replaceFirst("\\.[^.]*$", "") + "-samples");
  }

  private SamplerSummary record(ZoneWriter writer, DoubleConsumer progress) throws IOException {
    NoteRecorder recorder = new NoteRecorder(engine, instrument, options.mono());
    ReleaseMeter releases = new ReleaseMeter(engine, instrument, options.mono());
    List<VelocityLayer> layers = VelocityLayer.fit(options.layers(), recorder, keysForSlopes());
    VelocityLayer middle = layers.get(layers.size() / 2).widened();
    double gain = Decibels.toGain(-HEADROOM_DB) / loudestSample(recorder, layers);
    int samples = 0;
    for (int key = lowestKey; key <= highestKey; key++) {
      progress.accept((key - lowestKey) / (highestKey - lowestKey + 1.0));
      KeyRelease release = releases.measure(key, middle.recorded());
      for (VelocityLayer layer : layers) {
        Capture capture = recorder.ringOut(key, layer.recorded(), options.longestSeconds());
        // A keyboard map may leave a key silent.
        if (capture.peak() > 0) {
          writer.add(zone(key, layer, false, release.dampingDbPerSecond(), capture, gain));
          samples++;
        }
      }
      Capture noise = release.noise();
      if (noise != null) {
        writer.add(zone(key, middle, true, release.heldDbPerSecond(), noise, gain));
        samples++;
      }
    }
    return new SamplerSummary(lowestKey, highestKey, samples, writer.finish());
  }

  // A sample is stored as much louder as the sampler will turn it down, which also saves its bits.
  private SampleZone zone(
      int key,
      VelocityLayer layer,
      boolean noise,
      double fallDbPerSecond,
      Capture capture,
      double gain) {
    int lowest = key == lowestKey ? Math.max(0, key - KEYS_PAST_COMPASS) : key;
    int highest = key == highestKey ? Math.min(HIGHEST_KEY, key + KEYS_PAST_COMPASS) : key;
    short[][] channels = capture.toShorts(gain / layer.gain(layer.recorded()));
    return new SampleZone(key, lowest, highest, layer, noise, fallDbPerSecond, channels);
  }

  private double loudestSample(NoteRecorder recorder, List<VelocityLayer> layers)
      throws BadInputException {
    double loudest = 0;
    for (int key = lowestKey; key <= highestKey; key++) {
      for (VelocityLayer layer : layers) {
        Capture attack =
            recorder.play(key, layer.recorded(), PEAK_WITHIN_SECONDS, PEAK_WITHIN_SECONDS);
        loudest = Math.max(loudest, attack.peak() / layer.gain(layer.recorded()));
      }
    }
    if (!(loudest > 0 && Double.isFinite(loudest))) {
      throw new BadInputException(
          instrument.name(),
          loudest == 0 ? "no key of its compass sounds" : "the sound grew without bound");
    }
    return loudest;
  }

  private int[] keysForSlopes() {
    return IntStream.range(0, KEYS_FOR_SLOPES)
        .map(i -> lowestKey + (highestKey - lowestKey) * (2 * i + 1) / (2 * KEYS_FOR_SLOPES))
        .toArray();
  }

  private int rateHz() {
    return (int) engine.sampleRateHz();
  }
}
