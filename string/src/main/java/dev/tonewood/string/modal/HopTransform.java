package dev.tonewood.string.modal;

import static dev.tonewood.string.modal.HopRates.BELOW;
import static dev.tonewood.string.modal.HopRates.MOST_HALVINGS;
import static dev.tonewood.string.modal.ModalString.MID;
import static dev.tonewood.string.modal.ModalString.SIDE;
import static dev.tonewood.string.modal.ModalString.STEREO_SIZE;

import dev.tonewood.dsp.signal.Fft;
import java.util.Arrays;

/** Turns a hop's bins into samples, at one of the {@link HopRates}. It is for one thread. */
public final class HopTransform {
  /** The frames that are kept beyond either end of the hop, for the filter to read. */
  private static final int MARGIN = HopRates.FILTER_ORDER / 2;

  private final HopRates shortRates;
  private final HopRates longRates;

  /** By the number of halvings of a long hop. A short hop counts as one more. */
  private final float[][] transforms = new float[MOST_HALVINGS + 2][];

  /** By the number of halvings, from 1: one channel at that rate, with its margins. */
  private final float[][] slow;

  HopTransform(int shortFrames) {
    this(new HopRates(shortFrames), new HopRates(2 * shortFrames));
  }

  private HopTransform(HopRates shortRates, HopRates longRates) {
    this.shortRates = shortRates;
    this.longRates = longRates;
    slow = new float[MOST_HALVINGS + 1][longRates.frames / 2 + 2 * MARGIN];
    for (int halvings = 0; halvings < transforms.length; halvings++) {
      transforms[halvings] = new float[longRates.transformFloats(halvings)];
    }
  }

  /** One for another thread. */
  HopTransform sibling() {
    return new HopTransform(shortRates, longRates);
  }

  int shortFrames() {
    return shortRates.frames;
  }

  int longFrames() {
    return longRates.frames;
  }

  /** Writes all of a hop's mid and then all of its side. The two arrays may be one. */
  void run(int frames, float[] bins, int binCount, float[] samples) {
    if (binCount == 0) {
      Arrays.fill(samples, 0, 2 * frames, 0);
      return;
    }
    boolean isShort = frames == shortRates.frames;
    HopRates rates = isShort ? shortRates : longRates;
    int halvings = rates.halvingsFor(bins, binCount);
    float[] transform = transforms[isShort ? halvings + 1 : halvings];
    int kept = halvings == 0 ? binCount : Math.min(binCount, BELOW + (frames >> halvings));
    pack(bins, kept, rates.boosts[halvings], transform);
    Fft.complexInverse(transform);
    for (int channel = 0; channel < 2; channel++) {
      unpack(transform, channel, halvings, frames, samples);
    }
    multiply(samples, rates.gains);
  }

  private void unpack(float[] transform, int channel, int halvings, int frames, float[] samples) {
    if (halvings == 0) {
      pick(transform, channel, frames, samples, channel * frames);
      return;
    }
    pick(transform, channel, (frames >> halvings) + 2 * MARGIN, slow[halvings], 0);
    for (int h = halvings; h > 1; h--) {
      doubleRate(slow[h], 0, (frames >> h) + MARGIN, slow[h - 1], 0);
    }
    doubleRate(slow[1], MARGIN / 2, frames / 2, samples, channel * frames);
  }

  // Time 0 is the middle of the hop, so its first half is the end of the transform.
  private static void pick(float[] transform, int channel, int count, float[] signal, int at) {
    int half = count / 2;
    int before = transform.length - count + channel;
    for (int n = 0; n < half; n++) {
      signal[at + n] = transform[before + 2 * n];
      signal[at + half + n] = transform[channel + 2 * n];
    }
  }

  // The spectrum of Re(mid) + j Re(side), doubled. The bins under 0 Hz fold onto those above it.
  private static void pack(float[] bins, int binCount, float[] boosts, float[] packed) {
    int wrap = packed.length - 1;
    Arrays.fill(packed, 0);
    for (int i = 0; i < binCount; i++) {
      float midRe = boosts[i] * bins[STEREO_SIZE * i + MID];
      float midIm = boosts[i] * bins[STEREO_SIZE * i + MID + 1];
      float sideRe = boosts[i] * bins[STEREO_SIZE * i + SIDE];
      float sideIm = boosts[i] * bins[STEREO_SIZE * i + SIDE + 1];
      int above = 2 * (i - BELOW) & wrap;
      int mirror = 2 * (BELOW - i) & wrap;
      packed[above] += midRe - sideIm;
      packed[above + 1] += midIm + sideRe;
      packed[mirror] += midRe + sideIm;
      packed[mirror + 1] += sideRe - midIm;
    }
  }

  // The binomial taps are 1 28 70 28 1 on a frame, and 8 56 56 8 between two.
  private static void doubleRate(float[] slow, int first, int count, float[] fast, int at) {
    float a = slow[first], b = slow[first + 1], c = slow[first + 2], d = slow[first + 3];
    for (int n = 0; n < count; n++) {
      float e = slow[first + n + 4];
      fast[at + 2 * n] = 1f / 128 * (a + e) + 28f / 128 * (b + d) + 70f / 128 * c;
      fast[at + 2 * n + 1] = 8f / 128 * (b + e) + 56f / 128 * (c + d);
      a = b;
      b = c;
      c = d;
      d = e;
    }
  }

  private static void multiply(float[] signal, float[] gains) {
    for (int n = 0; n < gains.length; n++) {
      signal[n] *= gains[n];
    }
  }
}
