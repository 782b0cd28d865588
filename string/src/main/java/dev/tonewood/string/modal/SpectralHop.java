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

  SpectralHop(HopTransform transform, int shortHops) {
    super(transform, shortHops);
    bins = new float[STEREO_SIZE * (frames + BINS)];
  }

  @Override
  public Hop lengthened() {
    return new SpectralHop(transform, 2);
  }

  // The chord of exp(d t) is too large by d^2 / 12 on average.
  @Override
  float correctionRe(float nepers, float radians) {
    float decay = slowDecay(nepers), turn = shortHops * radians;
    return 1 - (decay * decay - turn * turn) * (1f / 12);
  }

  @Override
  float correctionIm(float nepers, float radians) {
    return -slowDecay(nepers) * shortHops * radians * (1f / 6);
  }

  // A mode that is gone within a few hops is no line anyway.
  private float slowDecay(float nepers) {
    return shortHops * nepers < -1 ? -1 : shortHops * nepers;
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

  // Turns a partial's modes to the end of the hop, and spreads the line that its envelope draws.
  // The place is the carrier's nearest bin, then its row of weights, then the rest. No piano
  // code is hotter, and a call or a loop over the bins would add a tenth to it.
  private void spread(ModalString string, int partial, int place, double cycles) {
    int phase = Phasors.phase(cycles);
    float nearCos = Phasors.nearCos(phase), nearSin = Phasors.nearSin(phase);
    float past = Phasors.radiansPast(phase);
    float cos = nearCos - past * nearSin, sin = nearSin + past * nearCos;

    float[] state = string.state, steps = string.bank.steps[shortHops - 1];
    int at = PARTIAL_SIZE * partial;
    int step = 2 * SEATS * partial;
    int end = at + FIRST_MODE + STEREO_SIZE * string.bank.modeCounts[partial];
    float gain = string.damperGain(partial);
    float endMidRe = 0, endMidIm = 0, endSideRe = 0, endSideIm = 0;
    for (int mode = at + FIRST_MODE; mode != end; mode += STEREO_SIZE, step += 2) {
      float re = gain * steps[step], im = gain * steps[step + 1];
      float midRe = state[mode + MID], midIm = state[mode + MID + 1];
      float sideRe = state[mode + SIDE], sideIm = state[mode + SIDE + 1];
      state[mode + MID] = midRe * re - midIm * im;
      state[mode + MID + 1] = midRe * im + midIm * re;
      state[mode + SIDE] = sideRe * re - sideIm * im;
      state[mode + SIDE + 1] = sideRe * im + sideIm * re;
      endMidRe += state[mode + MID];
      endMidIm += state[mode + MID + 1];
      endSideRe += state[mode + SIDE];
      endSideIm += state[mode + SIDE + 1];
    }
    float midRe = state[at + ENVELOPE + MID], midIm = state[at + ENVELOPE + MID + 1];
    float sideRe = state[at + ENVELOPE + SIDE], sideIm = state[at + ENVELOPE + SIDE + 1];
    state[at + ENVELOPE + MID] = endMidRe;
    state[at + ENVELOPE + MID + 1] = endMidIm;
    state[at + ENVELOPE + SIDE] = endSideRe;
    state[at + ENVELOPE + SIDE + 1] = endSideIm;
    if (place == MUTE) {
      return;
    }
    midPower += midRe * midRe + midIm * midIm;

    // Twice the envelope is level + 2 j t slope, on the carrier as it stands in the hop's middle.
    // To the first order, the rest of its frequency is a slope too.
    float rest = SLOPE_A_REST * ((place & ((1 << REST_BITS) - 1)) - (1 << (REST_BITS - 1)));
    float midLevelRe = (endMidRe + midRe) * cos - (endMidIm + midIm) * sin;
    float midLevelIm = (endMidRe + midRe) * sin + (endMidIm + midIm) * cos;
    float midSlopeRe = (endMidRe - midRe) * sin + (endMidIm - midIm) * cos + rest * midLevelRe;
    float midSlopeIm = (endMidIm - midIm) * sin - (endMidRe - midRe) * cos + rest * midLevelIm;
    float sideLevelRe = (endSideRe + sideRe) * cos - (endSideIm + sideIm) * sin;
    float sideLevelIm = (endSideRe + sideRe) * sin + (endSideIm + sideIm) * cos;
    float sideSlopeRe =
        (endSideRe - sideRe) * sin + (endSideIm - sideIm) * cos + rest * sideLevelRe;
    float sideSlopeIm =
        (endSideIm - sideIm) * sin - (endSideRe - sideRe) * cos + rest * sideLevelIm;

    int row = ROW_SIZE * (place >> REST_BITS & ((1 << ROW_BITS) - 1));
    int to = STEREO_SIZE * (place >> PLACE_BITS);
    float steady0 = ROWS[row], rising0 = ROWS[row + BINS];
    bins[to] += steady0 * midLevelRe + rising0 * midSlopeRe;
    bins[to + 1] += steady0 * midLevelIm + rising0 * midSlopeIm;
    bins[to + 2] += steady0 * sideLevelRe + rising0 * sideSlopeRe;
    bins[to + 3] += steady0 * sideLevelIm + rising0 * sideSlopeIm;
    float steady1 = ROWS[row + 1], rising1 = ROWS[row + BINS + 1];
    bins[to + 4] += steady1 * midLevelRe + rising1 * midSlopeRe;
    bins[to + 5] += steady1 * midLevelIm + rising1 * midSlopeIm;
    bins[to + 6] += steady1 * sideLevelRe + rising1 * sideSlopeRe;
    bins[to + 7] += steady1 * sideLevelIm + rising1 * sideSlopeIm;
    float steady2 = ROWS[row + 2], rising2 = ROWS[row + BINS + 2];
    bins[to + 8] += steady2 * midLevelRe + rising2 * midSlopeRe;
    bins[to + 9] += steady2 * midLevelIm + rising2 * midSlopeIm;
    bins[to + 10] += steady2 * sideLevelRe + rising2 * sideSlopeRe;
    bins[to + 11] += steady2 * sideLevelIm + rising2 * sideSlopeIm;
    float steady3 = ROWS[row + 3], rising3 = ROWS[row + BINS + 3];
    bins[to + 12] += steady3 * midLevelRe + rising3 * midSlopeRe;
    bins[to + 13] += steady3 * midLevelIm + rising3 * midSlopeIm;
    bins[to + 14] += steady3 * sideLevelRe + rising3 * sideSlopeRe;
    bins[to + 15] += steady3 * sideLevelIm + rising3 * sideSlopeIm;
    float steady4 = ROWS[row + 4], rising4 = ROWS[row + BINS + 4];
    bins[to + 16] += steady4 * midLevelRe + rising4 * midSlopeRe;
    bins[to + 17] += steady4 * midLevelIm + rising4 * midSlopeIm;
    bins[to + 18] += steady4 * sideLevelRe + rising4 * sideSlopeRe;
    bins[to + 19] += steady4 * sideLevelIm + rising4 * sideSlopeIm;
  }

  @Override
  public void take(float[] sum) {
    transform.run(frames, bins, binsInUse, sum);
    clear();
  }

  @Override
  public void take(HopSum sum) {
    System.arraycopy(bins, 0, sum.values, 0, STEREO_SIZE * binsInUse);
    sum.frames = frames;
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
