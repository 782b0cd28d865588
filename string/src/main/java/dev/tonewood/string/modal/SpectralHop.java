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
import java.util.Arrays;

/**
 * Inverse-FFT synthesis, after Rodet and Depalle, "Spectral envelopes and inverse FFT synthesis"
 * (1992). A partial adds to five bins whatever its pitch, and one transform gives both channels of
 * all the strings. Hops do not overlap: each envelope begins where the last one ended.
 */
final class SpectralHop extends Hop {

  /** As in a {@link HopSum}. */
  private final float[] bins;

  private int binsInUse;
  private float midPower;

  SpectralHop(int frames) {
    super(frames);

    bins = new float[STEREO_SIZE * (frames + BINS)];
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
    midPower += midRe * midRe + midIm * midIm;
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
    transform.run(bins, binsInUse, sum);
    clear();
  }

  @Override
  public void take(HopSum sum) {
    System.arraycopy(bins, 0, sum.values, 0, STEREO_SIZE * binsInUse);
    sum.binCount = binsInUse;
    sum.transformed = false;
    sum.power = midPower / 2;
    clear();
  }

  private void clear() {
    Arrays.fill(bins, 0, STEREO_SIZE * binsInUse, 0);
    binsInUse = 0;
    midPower = 0;
  }
}
