package dev.tonewood.string.modal;

import static dev.tonewood.string.modal.ModalString.STEREO_SIZE;

import dev.tonewood.dsp.signal.Fft;
import java.util.Arrays;

/**
 * The three rates at which a hop of one length can be transformed, and what each costs in error.
 * Any number of threads can share them.
 *
 * <p>A ringing string soon loses its treble. So a hop is transformed at the lowest rate that holds
 * it, and the rate is then doubled by the filter (1 + z)^8. The bins make up for that filter's
 * droop beforehand, which leaves only its images as an error.
 */
final class HopRates {
  /** The bins under 0 Hz that the lowest partials reach. */
  static final int BELOW = BinWeights.BINS / 2;

  static final int MOST_HALVINGS = 2;
  static final int FILTER_ORDER = 8;

  /** The power of the images and of the bins left out, against the hop's: -80 dB. */
  private static final float MOST_ERROR = 1e-8f;

  final int frames;

  /** What the samples of the mid, and then those of the side, are multiplied by at the end. */
  final float[] gains;

  /** By the number of halvings, a gain for each bin from -2. */
  final float[][] boosts = new float[MOST_HALVINGS + 1][];

  /** Likewise, the share of a bin's power that is error. */
  private final float[][] errors = new float[MOST_HALVINGS + 1][];

  HopRates(int hopFrames) {
    frames = hopFrames;
    gains = new float[2 * frames];
    for (int n = 0; n < frames; n++) {
      // A half for the mean of the envelope's ends, and a half for the real part.
      gains[n] = (float) (BinWeights.gain((double) n / frames - 0.5) / 4);
    }
    System.arraycopy(gains, 0, gains, frames, frames);
    for (int halvings = 0; halvings <= MOST_HALVINGS; halvings++) {
      Fft.planComplex(transformFloats(halvings));
      design(halvings);
    }
  }

  /** The length of the array that is transformed. */
  int transformFloats(int halvings) {
    return (4 * frames) >> halvings;
  }

  /** How often the rate can be halved for these bins. */
  int halvingsFor(float[] bins, int binCount) {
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

  // The lowest doubling has the gain cos^8 at a bin, and sin^8 at its image.
  private void design(int halvings) {
    boosts[halvings] = new float[frames + BinWeights.BINS];
    errors[halvings] = new float[frames + BinWeights.BINS];
    if (halvings == 0) {
      Arrays.fill(boosts[0], 1);
      return;
    }
    Arrays.fill(errors[halvings], 1);
    for (int i = 0; i < BELOW + (frames >> halvings); i++) {
      double cosine = Math.cos(Math.PI * (i - BELOW) / transformFloats(halvings));
      double imageGain = Math.pow(1 / (cosine * cosine) - 1, FILTER_ORDER / 2.0);
      boosts[halvings][i] = boosts[halvings - 1][i] / (float) Math.pow(cosine, FILTER_ORDER);
      // The least error keeps the sums out of the denormals.
      errors[halvings][i] = (float) Math.max(MOST_ERROR / 1000, imageGain * imageGain);
    }
  }
}
