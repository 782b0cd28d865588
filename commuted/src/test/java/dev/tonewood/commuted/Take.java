package dev.tonewood.commuted;

import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.dsp.signal.Spectrum;
import dev.tonewood.testkit.Measure;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A short performance written in seconds, and its dry audio. */
final class Take {
  static final double RATE = 48_000;

  final Engine engine;
  double[] left = {};
  double[] right = {};

  Take(EngineBuilder builder) {
    engine = builder.offline(true).build();
  }

  static EngineBuilder dry(String instrument) {
    return Engine.builder().room(0).instrument(Instruments.named(instrument));
  }

  static Take on(String instrument) {
    return new Take(dry(instrument));
  }

  /** The pitch that the instrument states for a key. */
  static double statedHz(String instrument, int key) {
    InstrumentDesign design = Instruments.named(instrument).design();
    int within = Math.max(design.lowestKey(), Math.min(design.highestKey(), key));
    return Measure.keyHz(key + design.strings().tuningCents().at(within) / 100);
  }

  Take send(double seconds, int status, int first, int second) {
    engine.send(status, first, second, frame(seconds));
    return this;
  }

  Take sysEx(double seconds, String hex) {
    engine.send(java.util.HexFormat.ofDelimiter(" ").parseHex(hex), frame(seconds));
    return this;
  }

  Take press(double seconds, int key, int velocity) {
    return send(seconds, 0x90, key, velocity);
  }

  Take release(double seconds, int key) {
    return send(seconds, 0x80, key, 64);
  }

  /** Sends pairs of a controller and its value. */
  Take control(double seconds, int... pairs) {
    for (int i = 0; i < pairs.length; i += 2) {
      send(seconds, 0xB0, pairs[i], pairs[i + 1]);
    }
    return this;
  }

  Take bend(double seconds, int value) {
    engine.pitchBend(0, value, frame(seconds));
    return this;
  }

  Take play(double seconds) {
    float[] l = new float[frame(seconds)];
    float[] r = new float[l.length];
    engine.render(l, r, l.length);
    left = Measure.widen(l);
    right = Measure.widen(r);
    return this;
  }

  double rmsDb(double fromSeconds, double toSeconds) {
    return Measure.rmsDb(left, engine.sampleRateHz(), fromSeconds, toSeconds);
  }

  double toneDb(double frequencyHz, double fromSeconds, double toSeconds) {
    return Measure.toneDb(left, engine.sampleRateHz(), frequencyHz, fromSeconds, toSeconds);
  }

  /** How far the tallest peak within a semitone of a frequency is from it. */
  double centsFrom(double frequencyHz, double fromSeconds, double toSeconds) {
    double rateHz = engine.sampleRateHz();
    return Measure.cents(
        Measure.peakHz(left, rateHz, frequencyHz, 0.06 * frequencyHz, fromSeconds, toSeconds),
        frequencyHz);
  }

  /** The largest fourth difference: a click stands out in it, and a low tone hardly shows. */
  double roughness(double fromSeconds, double toSeconds) {
    double largest = 0;
    for (int n = frame(fromSeconds); n < frame(toSeconds); n++) {
      double fourth = left[n] - 4 * left[n - 1] + 6 * left[n - 2] - 4 * left[n - 3] + left[n - 4];
      largest = Math.max(largest, Math.abs(fourth));
    }
    return largest;
  }

  /** The power spectrum of a stretch of the left channel, under a Hann window. */
  double[] spectrum(double fromSeconds, int frames) {
    double[] part = Arrays.copyOfRange(left, frame(fromSeconds), frame(fromSeconds) + frames);
    for (int n = 0; n < frames; n++) {
      part[n] *= 1 - Math.cos(2 * Math.PI * n / frames);
    }
    Spectrum bins = Spectrum.of(part, frames);
    return IntStream.range(0, frames / 2).mapToDouble(bins::power).toArray();
  }

  double centroidHz() {
    double[] power = spectrum(0, 16_384);
    double moment = IntStream.range(0, power.length).mapToDouble(k -> k * power[k]).sum();
    return moment / Arrays.stream(power).sum() * engine.sampleRateHz() / 16_384;
  }

  private int frame(double seconds) {
    return (int) Math.round(seconds * engine.sampleRateHz());
  }
}
