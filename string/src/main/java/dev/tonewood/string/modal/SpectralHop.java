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

  private static final int REST_BITS = 9;
  private static final int PLACE_BITS = ROW_BITS + REST_BITS;
  private static final float SLOPE_A_REST = (float) (Math.PI / 2 / (1 << PLACE_BITS));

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
    double placeScale = ratio * 2 * frames * (1 << PLACE_BITS);
    double middle = string.clock + ratio * frames / 2;
    for (int i = 0; i < string.ringingCount; i++) {
      int partial = string.ringing[i];
      double carrier = carriers[partial];
      if (carrier * ratio < HIGHEST_CYCLES_A_FRAME) {
        int place = (int) (carrier * placeScale + 0.5 * (1 << PLACE_BITS));
        spread(string, partial, place, Phasors.phase(carrier * middle));
      } else {
        string.advance(partial);
      }
    }
  }

  // The place is the carrier's nearest bin, then its row of weights, then the rest.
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
    int bin = place >> PLACE_BITS;
    int row = ROW_SIZE * (place >> REST_BITS & ((1 << ROW_BITS) - 1));
    // To the first order, a small change of frequency is a slope.
    float rest = SLOPE_A_REST * ((place & ((1 << REST_BITS) - 1)) - (1 << (REST_BITS - 1)));
    binsInUse = Math.max(binsInUse, bin + BINS);

    // Twice the envelope is level + 2 j t slope, on the carrier as it stands in the hop's middle.
    float re = state[at + MID] + midRe;
    float im = state[at + MID + 1] + midIm;
    float midLevelRe = re * cos - im * sin;
    float midLevelIm = re * sin + im * cos;
    re = state[at + MID] - midRe;
    im = state[at + MID + 1] - midIm;
    float midSlopeRe = re * sin + im * cos + rest * midLevelRe;
    float midSlopeIm = im * sin - re * cos + rest * midLevelIm;
    re = state[at + SIDE] + sideRe;
    im = state[at + SIDE + 1] + sideIm;
    float sideLevelRe = re * cos - im * sin;
    float sideLevelIm = re * sin + im * cos;
    re = state[at + SIDE] - sideRe;
    im = state[at + SIDE + 1] - sideIm;
    float sideSlopeRe = re * sin + im * cos + rest * sideLevelRe;
    float sideSlopeIm = im * sin - re * cos + rest * sideLevelIm;

    float[] sum = bins;
    for (int k = 0; k < BINS; k++) {
      float steady = ROWS[row + k];
      float rising = ROWS[row + BINS + k];
      int to = STEREO_SIZE * (bin + k);
      sum[to + MID] += steady * midLevelRe + rising * midSlopeRe;
      sum[to + MID + 1] += steady * midLevelIm + rising * midSlopeIm;
      sum[to + SIDE] += steady * sideLevelRe + rising * sideSlopeRe;
      sum[to + SIDE + 1] += steady * sideLevelIm + rising * sideSlopeIm;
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
