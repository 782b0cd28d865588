package dev.tonewood.string.modal;

import static dev.tonewood.string.modal.ModalString.ENVELOPE;
import static dev.tonewood.string.modal.ModalString.FIRST_MODE;
import static dev.tonewood.string.modal.ModalString.MID;
import static dev.tonewood.string.modal.ModalString.PARTIAL_SIZE;
import static dev.tonewood.string.modal.ModalString.SIDE;
import static dev.tonewood.string.modal.ModalString.STEREO_SIZE;
import static dev.tonewood.string.modal.PartialBank.SEATS;

import dev.tonewood.dsp.signal.Blocks;
import java.util.Arrays;

/** The reference: each mode is turned by its own pole, frame by frame, in double precision. */
final class ExactHop extends Hop {
  private final double[] mid;
  private final double[] side;

  /** What has been added to a partial since the last hop, and so has yet to fade in. */
  private final float[] fresh = new float[STEREO_SIZE];

  ExactHop(HopTransform transform, int shortHops) {
    super(transform, shortHops);
    mid = new double[frames];
    side = new double[frames];
  }

  @Override
  public Hop lengthened() {
    return new ExactHop(transform, 2);
  }

  @Override
  float correctionRe(float nepers, float radians) {
    return 1;
  }

  @Override
  float correctionIm(float nepers, float radians) {
    return 0;
  }

  @Override
  void add(ModalString string, double ratio) {
    PartialBank bank = string.bank;
    float[] state = string.state;
    for (int i = 0; i < string.ringingCount; i++) {
      int partial = string.ringing[i];
      int at = PARTIAL_SIZE * partial;
      double radians = 2 * Math.PI * bank.carriers[partial] * ratio;
      double phase = 2 * Math.PI * bank.carriers[partial] * string.clock;
      boolean heard = bank.carriers[partial] * ratio < HIGHEST_CYCLES_A_FRAME;
      float gain = string.damperGain(partial);
      for (int c = 0; c < STEREO_SIZE; c++) {
        fresh[c] = gain * string.modeSum(at, c) - state[at + ENVELOPE + c];
      }
      for (int m = 0; m < SEATS && heard; m++) {
        int seat = SEATS * partial + m;
        double nepers = bank.drifts[2 * seat] / bank.shortHopFrames;
        double angle = radians + bank.drifts[2 * seat + 1] / bank.shortHopFrames;
        run(state, at + FIRST_MODE + STEREO_SIZE * m, nepers, angle, phase, gain, gain);
      }
      if (heard) {
        run(fresh, 0, 0, radians, phase, -1, 0);
      }
      advance(string, partial, gain);
    }
  }

  // The modes and their envelope, as they stand against the carrier at the end of the hop.
  private void advance(ModalString string, int partial, double gain) {
    float[] state = string.state, steps = string.bank.steps[shortHops - 1];
    int at = PARTIAL_SIZE * partial;
    for (int m = 0; m < SEATS; m++) {
      int seat = SEATS * partial + m;
      double re = gain * steps[2 * seat];
      double im = gain * steps[2 * seat + 1];
      int mode = at + FIRST_MODE + STEREO_SIZE * m;
      for (int i = mode; i < mode + STEREO_SIZE; i += 2) {
        double turnedRe = state[i] * re - state[i + 1] * im;
        state[i + 1] = (float) (state[i] * im + state[i + 1] * re);
        state[i] = (float) turnedRe;
      }
    }
    for (int c = 0; c < STEREO_SIZE; c++) {
      state[at + ENVELOPE + c] = string.modeSum(at, c);
    }
  }

  private void run(
      float[] values,
      int at,
      double nepers,
      double radians,
      double phase,
      double startGain,
      double endGain) {
    double midRe = values[at + MID];
    double midIm = values[at + MID + 1];
    double sideRe = values[at + SIDE];
    double sideIm = values[at + SIDE + 1];
    if (midRe == 0 && midIm == 0 && sideRe == 0 && sideIm == 0) {
      return;
    }
    double poleRe = Math.exp(nepers) * Math.cos(radians);
    double poleIm = Math.exp(nepers) * Math.sin(radians);
    double re = Math.cos(phase);
    double im = Math.sin(phase);
    double gain = startGain;
    double rise = (endGain - startGain) / frames;
    for (int n = 0; n < frames; n++) {
      mid[n] += gain * (midRe * re - midIm * im);
      side[n] += gain * (sideRe * re - sideIm * im);
      double next = re * poleRe - im * poleIm;
      im = re * poleIm + im * poleRe;
      re = next;
      gain += rise;
    }
  }

  @Override
  public void take(HopSum sum) {
    sum.frames = frames;
    sum.power = Blocks.dot(mid, mid, 0) / frames;
    take(sum.values);
    sum.transformed = true;
  }

  @Override
  public void take(float[] sum) {
    for (int n = 0; n < frames; n++) {
      sum[n] = (float) mid[n];
      sum[frames + n] = (float) side[n];
    }
    Arrays.fill(mid, 0);
    Arrays.fill(side, 0);
  }
}
