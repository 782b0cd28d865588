package dev.tonewood.string.modal;

import java.util.Arrays;
import java.util.List;

/**
 * One string in motion: the states of a bank's modes. It can be handed from bank to bank, and never
 * allocates.
 */
public final class ModalString {
  private static final int MOST = PartialBank.MOST_PARTIALS;

  /** A bent partial is dropped this near to half the sample rate, so that it cannot alias. */
  private static final double HIGHEST_ANGLE = 0.97 * Math.PI;

  private static final double LOWEST_ANGLE = 1e-5;

  /** The weaker of two modes is stopped long before it could become a denormal. */
  private static final double VANISHED_POWER = 1e-40;

  private static final PartialBank NO_PARTIALS =
      new PartialBank(List.of(), List.of(), new double[0], 1);

  private final double[] state = new double[4 * MOST];
  private final double[] bentPoles = new double[4 * MOST];
  private final int[] ringing = new int[MOST];
  private PartialBank bank = NO_PARTIALS;
  private int ringingCount;
  private double bendRatio = 1;

  /** Stops the string and gives it other partials. */
  public void restring(PartialBank newBank) {
    Arrays.fill(state, 0, 4 * bank.count, 0);
    bank = newBank;
    ringingCount = 0;
    bendRatio = 1;
  }

  /** The number of partials that have not been retired. */
  public int ringingCount() {
    return ringingCount;
  }

  /** Writes the next block of the free, unbent string, the fast way. */
  public void ring(Spans spans, float[] output) {
    for (int at = 0; at < PartialBank.BLOCK_FRAMES; at += bank.spanFrames) {
      for (int i = 0; i < ringingCount; i++) {
        advance(ringing[i], spans.envelopes, 4 * i);
      }
      spans.sum(bank, ringing, ringingCount, output, at);
    }
  }

  /** Multiplies the frequency of every partial in {@link #drive}, with no jump in its phase. */
  public void bend(double ratio) {
    if (ratio != bendRatio) {
      bendRatio = ratio;
      for (int i = 0; i < 4 * bank.count; i += 2) {
        double angle = Math.max(LOWEST_ANGLE, Math.min(HIGHEST_ANGLE, ratio * bank.polar[i + 1]));
        PartialBank.store(bentPoles, i, bank.polar[i], angle);
      }
    }
  }

  /** Adds the free string's next frames to {@code output}, the plain way. */
  public void ringPlainly(double[] silence, double[] output, int from, int to) {
    for (int i = 0; i < ringingCount; i++) {
      run(ringing[i], silence, output, from, to);
    }
  }

  /** Adds the string's answer to its two inputs to {@code output}, the plain way. */
  public void drive(double[] input, double[] phantomInput, double[] output, int from, int to) {
    wake();
    for (int k = 0; k < bank.count; k++) {
      run(k, k < bank.linearCount ? input : phantomInput, output, from, to);
    }
  }

  /** Adds the motion of another string with the same bank. */
  public void add(ModalString other) {
    wake();
    for (int i = 0; i < 4 * bank.count; i++) {
      state[i] += other.state[i];
    }
  }

  /** Adds the motion that a mix of two attacks has left, some frames after their tables ended. */
  public void add(Attack one, double oneGain, Attack other, double otherGain, int framesAfter) {
    wake();
    for (int i = 0; i < 4 * bank.count; i += 2) {
      double re = oneGain * one.endState()[i] + otherGain * other.endState()[i];
      double im = oneGain * one.endState()[i + 1] + otherGain * other.endState()[i + 1];
      double poleRe = bank.poles[i];
      double poleIm = bank.poles[i + 1];
      // The pole's power, by repeated squaring.
      for (int bits = framesAfter; bits != 0; bits >>= 1) {
        if ((bits & 1) != 0) {
          double next = re * poleRe - im * poleIm;
          im = re * poleIm + im * poleRe;
          re = next;
        }
        double square = poleRe * poleRe - poleIm * poleIm;
        poleIm = 2 * poleRe * poleIm;
        poleRe = square;
      }
      state[i] += re;
      state[i + 1] += im;
    }
  }

  /** Scales the motion, as a damper does. */
  public void scale(double gain) {
    for (int i = 0; i < ringingCount; i++) {
      int at = 4 * ringing[i];
      state[at] *= gain;
      state[at + 1] *= gain;
      state[at + 2] *= gain;
      state[at + 3] *= gain;
    }
  }

  /** Stops the partials that are under an amplitude, and returns the power of the others. */
  public double retire(double audibleAmplitude) {
    double total = 0;
    int kept = 0;
    for (int i = 0; i < ringingCount; i++) {
      int at = 4 * ringing[i];
      double power = power(at) + power(at + 2);
      if (power > audibleAmplitude * audibleAmplitude) {
        ringing[kept++] = ringing[i];
        total += power;
      } else {
        Arrays.fill(state, at, at + 4, 0);
      }
    }
    ringingCount = kept;
    return total / 2;
  }

  private double power(int at) {
    double[] residues = bank.residues;
    double motion = state[at] * state[at] + state[at + 1] * state[at + 1];
    if (motion < VANISHED_POWER) {
      state[at] = 0;
      state[at + 1] = 0;
    }
    return motion * (residues[at] * residues[at] + residues[at + 1] * residues[at + 1]);
  }

  private void wake() {
    for (int k = 0; k < bank.count; k++) {
      ringing[k] = k;
    }
    ringingCount = bank.count;
  }

  private void run(int partial, double[] input, double[] output, int from, int to) {
    if (bendRatio * bank.polar[4 * partial + 1] < HIGHEST_ANGLE) {
      double[] poles = bendRatio == 1 ? bank.poles : bentPoles;
      Sections.run(partial, poles, bank.residues, state, input, output, from, to);
    } else {
      Arrays.fill(state, 4 * partial, 4 * partial + 4, 0);
    }
  }

  // Writes the partial's envelope a + b t for this span, and moves its modes on to the next.
  private void advance(int partial, float[] envelopes, int at) {
    double[] steps = bank.steps;
    int i = 4 * partial;
    int s = 2 * PartialBank.STEP_SIZE * partial;
    double re = state[i];
    double im = state[i + 1];
    double re2 = state[i + 2];
    double im2 = state[i + 3];
    envelopes[at] =
        (float) (re * steps[s] - im * steps[s + 1] + re2 * steps[s + 6] - im2 * steps[s + 7]);
    envelopes[at + 1] =
        (float) (re * steps[s + 2] - im * steps[s + 3] + re2 * steps[s + 8] - im2 * steps[s + 9]);
    double scale = bank.sineScales[partial];
    envelopes[at + 2] =
        (float)
            (scale * (re * steps[s + 1] + im * steps[s] + re2 * steps[s + 7] + im2 * steps[s + 6]));
    envelopes[at + 3] =
        (float)
            (scale
                * (re * steps[s + 3]
                    + im * steps[s + 2]
                    + re2 * steps[s + 9]
                    + im2 * steps[s + 8]));
    state[i] = re * steps[s + 4] - im * steps[s + 5];
    state[i + 1] = re * steps[s + 5] + im * steps[s + 4];
    state[i + 2] = re2 * steps[s + 10] - im2 * steps[s + 11];
    state[i + 3] = re2 * steps[s + 11] + im2 * steps[s + 10];
  }
}
