package dev.tonewood.string.modal;

import static dev.tonewood.string.modal.BinWeights.BINS;
import static dev.tonewood.string.modal.BinWeights.ROWS;
import static dev.tonewood.string.modal.BinWeights.ROW_BITS;
import static dev.tonewood.string.modal.BinWeights.ROW_SIZE;
import static dev.tonewood.string.modal.ModalString.ENVELOPE;
import static dev.tonewood.string.modal.ModalString.FIRST_MODE;
import static dev.tonewood.string.modal.ModalString.MID;
import static dev.tonewood.string.modal.ModalString.PARTIAL_SIZE;
import static dev.tonewood.string.modal.ModalString.SIDE;
import static dev.tonewood.string.modal.ModalString.STEREO_SIZE;
import static dev.tonewood.string.modal.PartialBank.SEATS;

import dev.tonewood.dsp.modal.Complex;
import java.util.Arrays;

/**
 * Inverse-FFT synthesis, after Rodet and Depalle, "Spectral envelopes and inverse FFT synthesis"
 * (1992). A partial adds to five bins whatever its pitch, and one transform gives both channels of
 * all the strings. Hops do not overlap: each envelope begins where the last one ended.
 */
final class SpectralHop extends Hop {

  private static final int MUTE = -1;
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
    int highest = MUTE;
    for (int i = 0; i < string.ringingCount; i++) {
      int partial = string.ringing[i];
      double carrier = carriers[partial];
      boolean heard = carrier * ratio < HIGHEST_CYCLES_A_FRAME;
      int place = heard ? (int) (carrier * placeScale + 0.5 * (1 << PLACE_BITS)) : MUTE;
      spread(string, partial, place, carrier * middle);
      highest = place > highest ? place : highest;
    }
    if (highest != MUTE) {
      binsInUse = Math.max(binsInUse, (highest >> PLACE_BITS) + BINS);
    }
  }

  // Moves a partial's modes to the end of the hop, and spreads the line that its envelope has
  // drawn.
  // The place is the carrier's nearest bin, then its row of weights, then the rest.
  private void spread(ModalString string, int partial, int place, double cycles) {
    int phase = Phasors.phase(cycles);
    float nearCos = Phasors.nearCos(phase);
    float nearSin = Phasors.nearSin(phase);
    float past = Phasors.radiansPast(phase);
    float cos = nearCos - past * nearSin;
    float sin = nearSin + past * nearCos;

    float[] state = string.state;
    float[] steps = string.bank.steps;
    int at = PARTIAL_SIZE * partial;
    int step = 2 * SEATS * partial;
    int end = at + FIRST_MODE + STEREO_SIZE * string.bank.modeCounts[partial];
    float gain = string.damperGain(partial);
    float endMidRe = 0, endMidIm = 0, endSideRe = 0, endSideIm = 0;
    for (int mode = at + FIRST_MODE; mode != end; mode += STEREO_SIZE, step += 2) {
      float re = gain * steps[step];
      float im = gain * steps[step + 1];
      float midRe = state[mode + MID] * re - state[mode + MID + 1] * im;
      float midIm = state[mode + MID] * im + state[mode + MID + 1] * re;
      float sideRe = state[mode + SIDE] * re - state[mode + SIDE + 1] * im;
      float sideIm = state[mode + SIDE] * im + state[mode + SIDE + 1] * re;
      state[mode + MID] = midRe;
      state[mode + MID + 1] = midIm;
      state[mode + SIDE] = sideRe;
      state[mode + SIDE + 1] = sideIm;
      endMidRe += midRe;
      endMidIm += midIm;
      endSideRe += sideRe;
      endSideIm += sideIm;
    }
    float midRe = state[at + ENVELOPE + MID];
    float midIm = state[at + ENVELOPE + MID + 1];
    float sideRe = state[at + ENVELOPE + SIDE];
    float sideIm = state[at + ENVELOPE + SIDE + 1];
    state[at + ENVELOPE + MID] = endMidRe;
    state[at + ENVELOPE + MID + 1] = endMidIm;
    state[at + ENVELOPE + SIDE] = endSideRe;
    state[at + ENVELOPE + SIDE + 1] = endSideIm;
    if (place == MUTE) {
      return;
    }
    midPower += midRe * midRe + midIm * midIm;

    int bin = place >> PLACE_BITS;
    int row = ROW_SIZE * (place >> REST_BITS & ((1 << ROW_BITS) - 1));
    // To the first order, a small change of frequency is a slope.
    float rest = SLOPE_A_REST * ((place & ((1 << REST_BITS) - 1)) - (1 << (REST_BITS - 1)));

    // Twice the envelope is level + 2 j t slope, on the carrier as it stands in the hop's middle.
    float re = endMidRe + midRe;
    float im = endMidIm + midIm;
    float midLevelRe = re * cos - im * sin;
    float midLevelIm = re * sin + im * cos;
    re = endMidRe - midRe;
    im = endMidIm - midIm;
    float midSlopeRe = re * sin + im * cos + rest * midLevelRe;
    float midSlopeIm = im * sin - re * cos + rest * midLevelIm;
    re = endSideRe + sideRe;
    im = endSideIm + sideIm;
    float sideLevelRe = re * cos - im * sin;
    float sideLevelIm = re * sin + im * cos;
    re = endSideRe - sideRe;
    im = endSideIm - sideIm;
    float sideSlopeRe = re * sin + im * cos + rest * sideLevelRe;
    float sideSlopeIm = im * sin - re * cos + rest * sideLevelIm;

    // Written out, since C2 spends as much on entering so short a loop as on one of its turns.
    float[] sum = bins;
    int to = STEREO_SIZE * bin;
    float steady = ROWS[row];
    float rising = ROWS[row + BINS];
    sum[to] += steady * midLevelRe + rising * midSlopeRe;
    sum[to + 1] += steady * midLevelIm + rising * midSlopeIm;
    sum[to + 2] += steady * sideLevelRe + rising * sideSlopeRe;
    sum[to + 3] += steady * sideLevelIm + rising * sideSlopeIm;
    steady = ROWS[row + 1];
    rising = ROWS[row + BINS + 1];
    sum[to + 4] += steady * midLevelRe + rising * midSlopeRe;
    sum[to + 5] += steady * midLevelIm + rising * midSlopeIm;
    sum[to + 6] += steady * sideLevelRe + rising * sideSlopeRe;
    sum[to + 7] += steady * sideLevelIm + rising * sideSlopeIm;
    steady = ROWS[row + 2];
    rising = ROWS[row + BINS + 2];
    sum[to + 8] += steady * midLevelRe + rising * midSlopeRe;
    sum[to + 9] += steady * midLevelIm + rising * midSlopeIm;
    sum[to + 10] += steady * sideLevelRe + rising * sideSlopeRe;
    sum[to + 11] += steady * sideLevelIm + rising * sideSlopeIm;
    steady = ROWS[row + 3];
    rising = ROWS[row + BINS + 3];
    sum[to + 12] += steady * midLevelRe + rising * midSlopeRe;
    sum[to + 13] += steady * midLevelIm + rising * midSlopeIm;
    sum[to + 14] += steady * sideLevelRe + rising * sideSlopeRe;
    sum[to + 15] += steady * sideLevelIm + rising * sideSlopeIm;
    steady = ROWS[row + 4];
    rising = ROWS[row + BINS + 4];
    sum[to + 16] += steady * midLevelRe + rising * midSlopeRe;
    sum[to + 17] += steady * midLevelIm + rising * midSlopeIm;
    sum[to + 18] += steady * sideLevelRe + rising * sideSlopeRe;
    sum[to + 19] += steady * sideLevelIm + rising * sideSlopeIm;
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
