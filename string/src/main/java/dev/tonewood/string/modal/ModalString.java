package dev.tonewood.string.modal;

import static dev.tonewood.string.modal.PartialBank.SEATS;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * One string in motion: the amplitudes of a bank's modes against their carriers. It can be handed
 * from bank to bank, and never allocates.
 *
 * <p>A carrier's phase is its frequency times the string's clock. A bend only makes the clock run
 * faster, so it costs nothing and cannot click.
 */
public final class ModalString {
  /** An amplitude is four floats: the real and imaginary parts of mid, and then those of side. */
  static final int STEREO_SIZE = 4;

  static final int MID = 0;
  static final int SIDE = 2;

  /**
   * A partial's state begins with its envelope at the end of the last hop. Whatever has since been
   * added to its modes alone fades in over the next.
   */
  static final int ENVELOPE = 0;

  static final int FIRST_MODE = STEREO_SIZE;
  private static final int SECOND_MODE = 2 * STEREO_SIZE;
  private static final int THIRD_MODE = 3 * STEREO_SIZE;
  static final int PARTIAL_SIZE = (1 + SEATS) * STEREO_SIZE;

  /** A partial's weaker modes are stopped long before they could become denormals. */
  private static final float VANISHED_POWER = 1e-24f;

  /** Scales a uniform number from -1/2 to 1/2 so that a complex pair has an RMS of 1. */
  private static final float UNIT_SPREAD = (float) Math.sqrt(6);

  /** A mode that loses more in a hop is gone at once, however its decay is stretched. */
  private static final float MOST_NEPERS = 20;

  private static final PartialBank NO_PARTIALS = new PartialBank(List.of(), 1, 0);

  final float[] state;
  final int[] ringing;
  private final boolean[] isRinging;
  PartialBank bank = NO_PARTIALS;
  int ringingCount;

  /** The frames that have passed, each counted by its bend. */
  double clock;

  private float damperNepers;

  /** A string at rest, with room for so many partials. */
  public ModalString(int mostPartials) {
    state = new float[PARTIAL_SIZE * mostPartials];
    ringing = new int[mostPartials];
    isRinging = new boolean[mostPartials];
  }

  /** Stops the string and gives it other partials. */
  public void restring(PartialBank newBank) {
    while (ringingCount > 0) {
      stop(ringing[--ringingCount]);
    }
    bank = newBank;
    clock = 0;
  }

  /** Sets a string at rest going, with an amplitude for each seat. */
  void start(float[] amplitudes) {
    for (int partial = 0; partial < bank.count; partial++) {
      int at = PARTIAL_SIZE * partial;
      int size = SEATS * STEREO_SIZE;
      System.arraycopy(amplitudes, size * partial, state, at + FIRST_MODE, size);
      for (int part = 0; part < STEREO_SIZE; part++) {
        state[at + ENVELOPE + part] = modeSum(at, part);
      }
      wake(partial);
    }
    retire(0);
  }

  /** The number of partials that have not been retired. */
  public int ringingCount() {
    return ringingCount;
  }

  /** Adds the string's next hop to a sum, with every partial's frequency multiplied by a ratio. */
  public void ring(Hop hop, double ratio) {
    hop.add(this, ratio);
    damperNepers = 0;
    clock = ringingCount == 0 ? 0 : clock + ratio * hop.frames;
  }

  /** Takes the motion down over the next hop, each partial by its share of so many nepers. */
  public void damp(float nepers) {
    damperNepers = nepers;
  }

  /** What the damper leaves of a partial over the next hop. */
  float damperGain(int partial) {
    return damperNepers == 0 ? 1 : gainAfter(damperNepers * bank.damperShares[partial]);
  }

  /** Multiplies every mode's decay time, for the next hop. */
  public void stretchDecay(Hop next, double factor) {
    for (int i = 0; i < ringingCount; i++) {
      for (int m = 0; m < SEATS; m++) {
        float drift = next.shortHops * bank.drifts[2 * (SEATS * ringing[i] + m)];
        double nepers = Math.min(MOST_NEPERS, -drift);
        float gain = (float) Math.exp(nepers * (1 - 1 / factor));
        scale(PARTIAL_SIZE * ringing[i] + FIRST_MODE + STEREO_SIZE * m, gain);
      }
    }
  }

  /** Nearly exp(-nepers): within 0.2% of it up to half a neper. */
  public static float gainAfter(float nepers) {
    return 1 / (1 + nepers * (1 + nepers * (0.5f + nepers * (1f / 6))));
  }

  /**
   * Adds to one mode's complex amplitudes, as they stand at the start of the next hop. The change
   * fades in over that hop.
   *
   * @param mode its place in the list from which the bank was made
   */
  public void excite(int mode, float midRe, float midIm, float sideRe, float sideIm) {
    int seat = bank.seatOfMode[mode];
    if (seat >= 0) {
      int partial = seat / SEATS;
      int phase = Phasors.phase(-bank.carriers[partial] * clock);
      wake(partial);
      int at = PARTIAL_SIZE * partial + FIRST_MODE + STEREO_SIZE * (seat % SEATS);
      addTurned(at, midRe, midIm, sideRe, sideIm, Phasors.cos(phase), Phasors.sin(phase));
    }
  }

  /**
   * Takes over from a stroke, so that the next hop goes on from where that has come to.
   *
   * @param audibleAmplitude partials under this are left out
   * @param takes varies the modes that have a variation
   */
  public void takeOver(Blend stroke, Hop next, float audibleAmplitude, RandomGenerator takes) {
    double framesAfter = stroke.position - stroke.soft.stateFrame();
    float hops = (float) framesAfter / bank.shortHopFrames;
    for (int partial = 0; partial < bank.count; partial++) {
      if (stroke.amplitude(partial) > audibleAmplitude) {
        wake(partial);
        int phase = Phasors.phase(bank.carriers[partial] * (framesAfter - clock));
        float cos = Phasors.cos(phase);
        float sin = Phasors.sin(phase);
        for (int m = 0; m < bank.modeCounts[partial]; m++) {
          takeOver(stroke, next, SEATS * partial + m, cos, sin, hops, takes);
        }
      }
    }
  }

  private void takeOver(
      Blend stroke, Hop next, int seat, float cos, float sin, float hops, RandomGenerator takes) {
    float midRe = stroke.state(STEREO_SIZE * seat + MID);
    float midIm = stroke.state(STEREO_SIZE * seat + MID + 1);
    float sideRe = stroke.state(STEREO_SIZE * seat + SIDE);
    float sideIm = stroke.state(STEREO_SIZE * seat + SIDE + 1);
    float nepers = bank.drifts[2 * seat], radians = bank.drifts[2 * seat + 1];
    // The stored state is within a short hop. For half of that, three terms of exp are enough.
    float decay = hops / 2 * nepers, turn = hops / 2 * radians;
    float halfRe = 1 + decay + (decay * decay - turn * turn) / 2, halfIm = turn + decay * turn;
    float driftRe = halfRe * halfRe - halfIm * halfIm, driftIm = 2 * halfRe * halfIm;
    float re = driftRe * cos - driftIm * sin;
    float im = driftRe * sin + driftIm * cos;
    int at = PARTIAL_SIZE * (seat / SEATS);
    addTurned(at + ENVELOPE, midRe, midIm, sideRe, sideIm, re, im);
    float factorRe = next.correctionRe(nepers, radians);
    float factorIm = next.correctionIm(nepers, radians);
    if (bank.variations[seat] != 0) {
      factorRe += bank.variations[seat] * UNIT_SPREAD * (takes.nextFloat() - 0.5f);
      factorIm += bank.variations[seat] * UNIT_SPREAD * (takes.nextFloat() - 0.5f);
    }
    float modeRe = re * factorRe - im * factorIm, modeIm = re * factorIm + im * factorRe;
    int mode = at + FIRST_MODE + STEREO_SIZE * (seat % SEATS);
    addTurned(mode, midRe, midIm, sideRe, sideIm, modeRe, modeIm);
  }

  /** Stops the partials that are under an amplitude, and returns the power of the others. */
  public double retire(float audibleAmplitude) {
    double total = 0;
    int kept = 0;
    for (int i = 0; i < ringingCount; i++) {
      int at = PARTIAL_SIZE * ringing[i];
      float power = power(at + FIRST_MODE);
      if (bank.modeCounts[ringing[i]] > 1) {
        power += power(at + SECOND_MODE) + power(at + THIRD_MODE);
      }
      if (power > audibleAmplitude * audibleAmplitude) {
        ringing[kept++] = ringing[i];
        total += power;
      } else {
        stop(ringing[i]);
      }
    }
    ringingCount = kept;
    return total / 2;
  }

  float modeSum(int at, int part) {
    return state[at + FIRST_MODE + part]
        + state[at + SECOND_MODE + part]
        + state[at + THIRD_MODE + part];
  }

  private void scale(int at, float gain) {
    state[at + MID] *= gain;
    state[at + MID + 1] *= gain;
    state[at + SIDE] *= gain;
    state[at + SIDE + 1] *= gain;
  }

  private void addTurned(
      int at, float midRe, float midIm, float sideRe, float sideIm, float re, float im) {
    state[at + MID] += midRe * re - midIm * im;
    state[at + MID + 1] += midRe * im + midIm * re;
    state[at + SIDE] += sideRe * re - sideIm * im;
    state[at + SIDE + 1] += sideRe * im + sideIm * re;
  }

  private float power(int at) {
    float power =
        state[at] * state[at]
            + state[at + 1] * state[at + 1]
            + state[at + 2] * state[at + 2]
            + state[at + 3] * state[at + 3];
    if (power < VANISHED_POWER) {
      state[at] = state[at + 1] = state[at + 2] = state[at + 3] = 0;
    }
    return power;
  }

  private void wake(int partial) {
    if (!isRinging[partial]) {
      isRinging[partial] = true;
      ringing[ringingCount++] = partial;
    }
  }

  private void stop(int partial) {
    isRinging[partial] = false;
    Arrays.fill(state, PARTIAL_SIZE * partial, PARTIAL_SIZE * (partial + 1), 0);
  }
}
