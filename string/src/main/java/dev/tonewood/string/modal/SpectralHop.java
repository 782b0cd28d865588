package dev.tonewood.string.modal;

import static dev.tonewood.string.modal.BinWeights.BINS;
import static dev.tonewood.string.modal.BinWeights.ROWS;
import static dev.tonewood.string.modal.BinWeights.ROW_BITS;
import static dev.tonewood.string.modal.BinWeights.ROW_SIZE;
import static dev.tonewood.string.modal.ModalString.ENVELOPE;
import static dev.tonewood.string.modal.ModalString.MID;
import static dev.tonewood.string.modal.ModalString.PARTIAL_SIZE;
import static dev.tonewood.string.modal.ModalString.SIDE;
import static dev.tonewood.string.modal.ModalString.STEREO_SIZE;

import dev.tonewood.dsp.modal.Complex;
import dev.tonewood.dsp.signal.Fft;
import java.util.Arrays;

/**
 * Inverse-FFT synthesis, after Rodet and Depalle, "Spectral envelopes and inverse FFT synthesis"
 * (1992). A partial adds to five bins whatever its pitch, and one transform gives both channels of
 * all the strings. Hops do not overlap: each envelope begins where the last one ended.
 */
final class SpectralHop extends Hop {
  /** The bins under 0 Hz that the lowest partials reach. */
  private static final int BELOW = BINS / 2;

  private final float[] gains;

  /** For each bin from -2: mid and side, each complex. */
  private final float[] bins;

  private final float[] transform;
  private int binsInUse;

  SpectralHop(int frames) {
    super(frames);
    bins = new float[STEREO_SIZE * (frames + BINS)];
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

  // The chord of exp(d t) is too large by d^2 / 12 on average. A mode that is gone within a few
  // hops is no line anyway.
  @Override
  Complex correction(double nepers, double radians) {
    double slow = Math.max(nepers, -1);
    return new Complex(1 - (slow * slow - radians * radians) / 12, -slow * radians / 6);
  }

  @Override
  void add(ModalString string, double ratio) {
    double[] carriers = string.bank.carriers;
    double middle = string.clock + ratio * frames / 2;
    for (int i = 0; i < string.ringingCount; i++) {
      int partial = string.ringing[i];
      double carrier = carriers[partial];
      if (carrier * ratio < HIGHEST_CYCLES_A_FRAME) {
        int place = (int) ((carrier * ratio * 2 * frames + 0.5) * (1 << ROW_BITS));
        spread(string, partial, place, Phasors.phase(carrier * middle));
      } else {
        string.advance(partial);
      }
    }
  }

  // The place is the carrier's nearest bin, followed by the bits of its row of weights.
  private void spread(ModalString string, int partial, int place, int phase) {
    float[] state = string.state;
    int at = PARTIAL_SIZE * partial + ENVELOPE;
    float midRe = state[at + MID];
    float midIm = state[at + MID + 1];
    float sideRe = state[at + SIDE];
    float sideIm = state[at + SIDE + 1];
    string.advance(partial);
    float cos = Phasors.cos(phase);
    float sin = Phasors.sin(phase);
    int bin = place >> ROW_BITS;
    int row = ROW_SIZE * (place & ((1 << ROW_BITS) - 1));
    binsInUse = Math.max(binsInUse, bin + BINS);
    spreadLine(
        midRe, midIm, state[at + MID], state[at + MID + 1], cos, sin, row, STEREO_SIZE * bin + MID);
    spreadLine(
        sideRe,
        sideIm,
        state[at + SIDE],
        state[at + SIDE + 1],
        cos,
        sin,
        row,
        STEREO_SIZE * bin + SIDE);
  }

  // Twice the envelope is level + j t slope.
  private void spreadLine(
      float startRe,
      float startIm,
      float endRe,
      float endIm,
      float cos,
      float sin,
      int row,
      int at) {
    float sumRe = startRe + endRe;
    float sumIm = startIm + endIm;
    float riseRe = 2 * (endRe - startRe);
    float riseIm = 2 * (endIm - startIm);
    float levelRe = sumRe * cos - sumIm * sin;
    float levelIm = sumRe * sin + sumIm * cos;
    float slopeRe = riseRe * sin + riseIm * cos;
    float slopeIm = riseIm * sin - riseRe * cos;
    float[] sum = bins;
    for (int k = 0; k < BINS; k++) {
      float steady = ROWS[row + k];
      float rising = ROWS[row + BINS + k];
      sum[at + STEREO_SIZE * k] += steady * levelRe + rising * slopeRe;
      sum[at + STEREO_SIZE * k + 1] += steady * levelIm + rising * slopeIm;
    }
  }

  @Override
  public void take(float[] sum) {
    if (binsInUse == 0) {
      Arrays.fill(sum, 0);
      return;
    }
    pack();
    Fft.complexInverse(transform);
    // Time 0 is the middle of the hop, so its first half is the end of the transform.
    System.arraycopy(transform, transform.length - frames, sum, 0, frames);
    System.arraycopy(transform, 0, sum, frames, frames);
    multiply(sum, gains);
    Arrays.fill(bins, 0, STEREO_SIZE * binsInUse, 0);
    binsInUse = 0;
  }

  // The spectrum of Re(mid) + j Re(side), doubled.
  private void pack() {
    float[] packed = transform;
    int wrap = packed.length - 1;
    Arrays.fill(packed, 0);
    for (int i = 0; i < binsInUse; i++) {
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
