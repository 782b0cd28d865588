package dev.tonewood.string.modal;

import static dev.tonewood.string.modal.ModalString.MID;
import static dev.tonewood.string.modal.ModalString.SIDE;
import static dev.tonewood.string.modal.ModalString.STEREO_SIZE;

import dev.tonewood.dsp.signal.Fft;
import java.util.Arrays;

/** Turns a hop's bins into samples, in working space for one thread. */
public final class HopTransform {
  /** The bins under 0 Hz that the lowest partials reach. */
  private static final int BELOW = BinWeights.BINS / 2;

  final int frames;

  private final float[] gains;
  private final float[] transform;

  public HopTransform(int hopFrames) {
    frames = hopFrames;
    transform = new float[4 * frames];
    // The first transform makes the plan.
    Fft.complexInverse(transform);
    gains = new float[2 * frames];
    for (int n = 0; n < frames; n++) {
      // A half for the mean of the envelope's ends, and a half for the real part.
      gains[2 * n] = (float) (BinWeights.gain((double) n / frames - 0.5) / 4);
      gains[2 * n + 1] = gains[2 * n];
    }
  }

  /** Writes each frame's mid and then its side. The two arrays may be one. */
  void run(float[] bins, int binCount, float[] samples) {
    if (binCount == 0) {
      Arrays.fill(samples, 0, 2 * frames, 0);
      return;
    }
    pack(bins, binCount);
    Fft.complexInverse(transform);
    // Time 0 is the middle of the hop, so its first half is the end of the transform.
    System.arraycopy(transform, transform.length - frames, samples, 0, frames);
    System.arraycopy(transform, 0, samples, frames, frames);
    multiply(samples, gains);
  }

  // The spectrum of Re(mid) + j Re(side), doubled.
  private void pack(float[] bins, int binCount) {
    float[] packed = transform;
    int wrap = packed.length - 1;
    Arrays.fill(packed, 0);
    for (int i = 0; i < binCount; i++) {
      float midRe = bins[STEREO_SIZE * i + MID];
      float midIm = bins[STEREO_SIZE * i + MID + 1];
      float sideRe = bins[STEREO_SIZE * i + SIDE];
      float sideIm = bins[STEREO_SIZE * i + SIDE + 1];
      int above = 2 * (i - BELOW) & wrap;
      int mirror = 2 * (BELOW - i) & wrap;
      packed[above] += midRe - sideIm;
      packed[above + 1] += midIm + sideRe;
      packed[mirror] += midRe + sideIm;
      packed[mirror + 1] += sideRe - midIm;
    }
  }

  private static void multiply(float[] signal, float[] gains) {
    for (int n = 0; n < gains.length; n++) {
      signal[n] *= gains[n];
    }
  }
}
