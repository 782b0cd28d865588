package dev.tonewood.string.loop;

import dev.tonewood.dsp.signal.Curve;
import dev.tonewood.string.StringDesign;

/** Plays loops for the tests. */
final class Ringing {
  private Ringing() {}

  /** A string whose decay shortens with frequency, as a guitar's does. */
  static StringDesign guitarString(double frequencyHz, double inharmonicity) {
    Curve t60Seconds =
        new Curve(new double[] {100, 400, 1600, 4000, 10_000}, new double[] {6, 4, 2, 0.9, 0.3});
    return new StringDesign(frequencyHz, inharmonicity, t60Seconds, 0.15);
  }

  static Loop loop(StringDesign string, double rateHz) {
    return new Loop(LoopFilter.of(string, rateHz), rateHz, new LoopWorkspace(rateHz, false));
  }

  static double[] impulseResponse(StringDesign string, double rateHz, double seconds) {
    return run(loop(string, rateHz), new double[] {1}, (int) (seconds * rateHz), Loop.MOST_FRAMES);
  }

  static double[] run(Loop loop, double[] excitation, int frames, int blockFrames) {
    double[] all = new double[frames];
    float[] in = new float[blockFrames];
    float[] out = new float[blockFrames];
    for (int start = 0; start < frames; start += blockFrames) {
      int count = Math.min(blockFrames, frames - start);
      for (int n = 0; n < count; n++) {
        in[n] = start + n < excitation.length ? (float) excitation[start + n] : 0;
      }
      loop.run(start < excitation.length ? in : null, out, 0, count);
      for (int n = 0; n < count; n++) {
        all[start + n] = out[n];
      }
    }
    return all;
  }

  /** A raised cosine less its mean over twice its length: a soft pluck with no offset. */
  static double[] softPluck(int frames) {
    double[] pluck = new double[2 * frames];
    for (int n = 0; n < pluck.length; n++) {
      double phase = Math.PI * (n + 0.5) / frames;
      pluck[n] = Math.sin(phase) * Math.pow(Math.sin(phase / 2), 4);
    }
    return pluck;
  }

  static double peak(double[] x, int from, int to) {
    double peak = 0;
    for (int n = from; n < to; n++) {
      peak = Math.max(peak, Math.abs(x[n]));
    }
    return peak;
  }
}
