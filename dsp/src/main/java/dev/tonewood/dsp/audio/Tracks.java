package dev.tonewood.dsp.audio;

import java.util.Arrays;

/** Where decoded channels are kept, in one precision or the other. */
interface Tracks {
  int sampleBytes();

  /** The largest magnitude that it can hold. */
  double largest();

  /** Sets the room for each track, and keeps what fits. */
  void resize(int tracks, int frames);

  void put(int track, int at, double[] block, int frames);

  /** Eight bytes a sample. */
  final class Doubles implements Tracks {
    private double[][] samples = {};

    double[][] samples() {
      return samples;
    }

    @Override
    public int sampleBytes() {
      return Double.BYTES;
    }

    @Override
    public double largest() {
      return Double.MAX_VALUE;
    }

    @Override
    public void resize(int tracks, int frames) {
      samples = samples.length == 0 ? new double[tracks][0] : samples;
      Arrays.setAll(samples, track -> Arrays.copyOf(samples[track], frames));
    }

    @Override
    public void put(int track, int at, double[] block, int frames) {
      System.arraycopy(block, 0, samples[track], at, frames);
    }
  }

  /** Four bytes a sample. */
  final class Floats implements Tracks {
    private float[][] samples = {};

    float[][] samples() {
      return samples;
    }

    @Override
    public int sampleBytes() {
      return Float.BYTES;
    }

    @Override
    public double largest() {
      return Float.MAX_VALUE;
    }

    @Override
    public void resize(int tracks, int frames) {
      samples = samples.length == 0 ? new float[tracks][0] : samples;
      Arrays.setAll(samples, track -> Arrays.copyOf(samples[track], frames));
    }

    @Override
    public void put(int track, int at, double[] block, int frames) {
      for (int n = 0; n < frames; n++) {
        samples[track][at + n] = (float) block[n];
      }
    }
  }
}
