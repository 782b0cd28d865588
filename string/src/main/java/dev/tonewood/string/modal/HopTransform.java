package dev.tonewood.string.modal;

import static dev.tonewood.string.modal.ModalString.MID;
import static dev.tonewood.string.modal.ModalString.SIDE;
import static dev.tonewood.string.modal.ModalString.STEREO_SIZE;

import dev.tonewood.dsp.signal.Fft;
import java.util.Arrays;

/**
 * Turns a hop's bins into samples, in working space for one thread.
 *
 * <p>A ringing string soon loses its treble. So a hop is transformed at the lowest of three rates
 * that holds it, and the rate is then doubled by the filter (1 + z)^8. The bins make up for that
 * filter's droop beforehand, which leaves only its images as an error.
 */
public final class HopTransform {
  /** The bins under 0 Hz that the lowest partials reach. */
  private static final int BELOW = BinWeights.BINS / 2;

  private static final int MOST_HALVINGS = 2;
  private static final int FILTER_ORDER = 8;

  /** The frames that are kept beyond either end of the hop, for the filter to read. */
  private static final int MARGIN = FILTER_ORDER / 2;

  /** The power of the images and of the bins left out, against the hop's: -80 dB. */
  private static final float MOST_ERROR = 1e-8f;

  final int frames;

  private final float[] gains;

  // By the number of halvings. The last two have a value for each bin from -2.
  private final float[][] transforms = new float[MOST_HALVINGS + 1][];
  private final float[][] boosts = new float[MOST_HALVINGS + 1][];
  private final float[][] errors = new float[MOST_HALVINGS + 1][];

  /** By the number of halvings, from 1: one channel at that rate, with its margins. */
  private final float[][] slow;

  public HopTransform(int hopFrames) {
    frames = hopFrames;
    slow = new float[MOST_HALVINGS + 1][frames / 2 + 2 * MARGIN];
    gains = new float[2 * frames];
    for (int n = 0; n < frames; n++) {
      // A half for the mean of the envelope's ends, and a half for the real part.
      gains[n] = (float) (BinWeights.gain((double) n / frames - 0.5) / 4);
      gains[frames + n] = gains[n];
    }
    for (int halvings = 0; halvings <= MOST_HALVINGS; halvings++) {
      transforms[halvings] = new float[(4 * frames) >> halvings];
      // The first transform makes the plan.
      Fft.complexInverse(transforms[halvings]);
      designRate(halvings);
    }
  }

  // The lowest doubling has the gain cos^8 at a bin, and sin^8 at its image.
  private void designRate(int halvings) {
    boosts[halvings] = new float[frames + BinWeights.BINS];
    errors[halvings] = new float[frames + BinWeights.BINS];
    if (halvings == 0) {
      Arrays.fill(boosts[0], 1);
      return;
    }
    Arrays.fill(errors[halvings], 1);
    for (int i = 0; i < BELOW + (frames >> halvings); i++) {
      double cosine = Math.cos(Math.PI * (i - BELOW) / transforms[halvings].length);
      double imageGain = Math.pow(1 / (cosine * cosine) - 1, FILTER_ORDER / 2.0);
      boosts[halvings][i] = boosts[halvings - 1][i] / (float) Math.pow(cosine, FILTER_ORDER);
      // The least error keeps the sums out of the denormals.
      errors[halvings][i] = (float) Math.max(MOST_ERROR / 1000, imageGain * imageGain);
    }
  }

  /** Writes all of the mid and then all of the side. The two arrays may be one. */
  void run(float[] bins, int binCount, float[] samples) {
    if (binCount == 0) {
      Arrays.fill(samples, 0, 2 * frames, 0);
      return;
    }
    int halvings = halvingsFor(bins, binCount);

    float[] transform = transforms[halvings];
    int kept = halvings == 0 ? binCount : Math.min(binCount, BELOW + (frames >> halvings));
    pack(bins, kept, boosts[halvings], transform);
    Fft.complexInverse(transform);
    for (int channel = 0; channel < 2; channel++) {
      unpack(channel, halvings, samples, channel * frames);
    }
    multiply(samples, gains);
  }

  private void unpack(int channel, int halvings, float[] samples, int at) {
    if (halvings == 0) {
      pick(transforms[0], channel, frames, samples, at);
      return;
    }
    pick(transforms[halvings], channel, (frames >> halvings) + 2 * MARGIN, slow[halvings], 0);
    for (int h = halvings; h > 1; h--) {
      doubleRate(slow[h], 0, (frames >> h) + MARGIN, slow[h - 1], 0);
    }
    doubleRate(slow[1], MARGIN / 2, frames / 2, samples, at);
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

  private int halvingsFor(float[] bins, int binCount) {
    float[] once = errors[1], twice = errors[2];
    float total = 0, onceError = 0, twiceError = 0;
    for (int i = 0; i < binCount; i++) {
      int at = STEREO_SIZE * i;
      float power =
          (bins[at] * bins[at] + bins[at + 1] * bins[at + 1])
              + (bins[at + 2] * bins[at + 2] + bins[at + 3] * bins[at + 3]);
      total += power;
      onceError += power * once[i];
      twiceError += power * twice[i];
    }
    float most = MOST_ERROR * total;
    return twiceError < most ? 2 : onceError < most ? 1 : 0;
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
