package dev.tonewood.string.modal;

import static dev.tonewood.string.modal.ModalString.MID;
import static dev.tonewood.string.modal.ModalString.SIDE;
import static dev.tonewood.string.modal.ModalString.STEREO_SIZE;
import static dev.tonewood.string.modal.PartialBank.SEATS;

import dev.tonewood.dsp.modal.Complex;
import java.util.List;

/**
 * A string's answer to a body's residual, before any pulse. Pulse and string commute, so it serves
 * the {@link Attack} of every velocity.
 */
public final class Onset {
  /** An attack lasts this many long hops after its table: one, and enough for a bend of a tone. */
  private static final double HOPS_AFTER_TABLE = 1.13;

  /** The frames that interpolation reads beyond a position. */
  private static final int REACH_FRAMES = 4;

  private final Convolver convolver;
  private final PartialBank bank;
  private final int linearCount;
  private final int pulseFrames;
  private final int stateFrame;
  private final ModeStates modeStates;
  private final float[] linear;
  private final float[] phantom;

  /** As in an {@link Attack}, for a pulse of one sample at the longest pulse's end. */
  private final float[] state;

  /**
   * Plays a residual into a string at rest.
   *
   * @param modes those from which the bank was made
   * @param linearCount how many of them come before the phantoms
   */
  public Onset(
      PartialBank bank,
      List<StringMode> modes,
      int linearCount,
      StringInput residual,
      Convolver convolver) {
    this.convolver = convolver;
    this.bank = bank;
    this.linearCount = linearCount;
    pulseFrames = residual.pulseFrames();
    int longHopFrames = Hop.longFramesAt(bank.sampleRateHz);
    stateFrame = residual.tableFrames() + longHopFrames / 2;
    int frames = residual.tableFrames() + (int) (HOPS_AFTER_TABLE * longHopFrames) + REACH_FRAMES;
    linear = convolver.play(rung(residues(modes, 0, linearCount)), residual, true, frames);
    phantom =
        linearCount == modes.size()
            ? new float[0]
            : convolver.play(
                rung(residues(modes, linearCount, modes.size())), residual, false, frames);
    modeStates = new ModeStates(modes, bank.sampleRateHz);
    float[] residues = residues(modes, 0, modes.size());
    int residualFrames = residual.mid().length;
    float[] driven = times(residues, modeStates.after(residual.mid(), residualFrames), 1);
    if (residual.side().length > 0) {
      float[] crossed = times(residues, modeStates.after(residual.side(), residualFrames), 1);
      for (int at = 0; at < driven.length; at += STEREO_SIZE) {
        driven[at + SIDE] += crossed[at + MID];
        driven[at + SIDE + 1] += crossed[at + MID + 1];
      }
    }
    state = times(driven, modeStates.powers(stateFrame + 1 - residual.tableFrames()), 1);
  }

  /**
   * The string's answer to the table that this pulse makes of the residual.
   *
   * @param phantomGain the gain with which the table drives the phantom modes
   */
  public Attack attack(double[] pulse, double phantomGain) {
    float gain = phantom.length == 0 ? 0 : (float) phantomGain;
    float[] sound = convolver.strike(linear, phantom, gain, pulse);
    float step = peak(sound, linear.length) / Short.MAX_VALUE;
    // A mode's state after a convolution is the product of its states after each factor.
    float[] struck = times(state, modeStates.after(pulse, pulseFrames), phantomGain);
    return new Attack(
        rounded(sound, linear.length, step), step, stateFrame, struck, amplitudes(struck));
  }

  private static float peak(float[] sound, int length) {
    float peak = 0;
    for (int n = 0; n < length; n++) {
      float size = Math.abs(sound[n]);
      peak = size > peak ? size : peak;
    }
    return peak;
  }

  private static short[] rounded(float[] sound, int length, float step) {
    short[] rounded = new short[length];
    float scale = step > 0 ? 1 / step : 0;
    for (int n = 0; n < length; n++) {
      // A cast rounds towards zero, so the value is made positive for it.
      rounded[n] = (short) ((int) (sound[n] * scale + (0.5f - Short.MIN_VALUE)) + Short.MIN_VALUE);
    }
    return rounded;
  }

  private float[] residues(List<StringMode> modes, int from, int to) {
    float[] residues = new float[STEREO_SIZE * SEATS * bank.count];
    for (int i = from; i < to; i++) {
      int seat = bank.seatOfMode[i];
      if (seat >= 0) {
        store(residues, STEREO_SIZE * seat + MID, modes.get(i).mid());
        store(residues, STEREO_SIZE * seat + SIDE, modes.get(i).side());
      }
    }
    return residues;
  }

  private ModalString rung(float[] residues) {
    for (int at = 0; at < residues.length; at += 2) {
      int seat = at / STEREO_SIZE;
      float nepers = bank.drifts[2 * seat], radians = bank.drifts[2 * seat + 1];
      double re = convolver.hop.correctionRe(nepers, radians);
      double im = convolver.hop.correctionIm(nepers, radians);
      store(residues, at, residues[at], residues[at + 1], re, im);
    }
    ModalString string = new ModalString(bank.count);
    string.restring(bank);
    string.start(residues);
    return string;
  }

  // The amplitudes are by seat, and the complex factors by mode.
  private float[] times(float[] amplitudes, double[] factors, double phantomGain) {
    float[] products = new float[amplitudes.length];
    for (int i = 0; i < bank.seatOfMode.length; i++) {
      double gain = i < linearCount ? 1 : phantomGain;
      int seat = bank.seatOfMode[i];
      for (int at = STEREO_SIZE * seat; seat >= 0 && at < STEREO_SIZE * (seat + 1); at += 2) {
        double re = gain * amplitudes[at];
        double im = gain * amplitudes[at + 1];
        store(products, at, re, im, factors[2 * i], factors[2 * i + 1]);
      }
    }
    return products;
  }

  private float[] amplitudes(float[] struck) {
    float[] amplitudes = new float[bank.count];
    for (int partial = 0; partial < bank.count; partial++) {
      double power = 0;
      for (int at = STEREO_SIZE * SEATS * partial; at < STEREO_SIZE * SEATS * (partial + 1); at++) {
        power += struck[at] * struck[at];
      }
      amplitudes[partial] = (float) Math.sqrt(power);
    }
    return amplitudes;
  }

  private static void store(float[] into, int at, Complex value) {
    into[at] = (float) value.re();
    into[at + 1] = (float) value.im();
  }

  private static void store(float[] into, int at, double re, double im, double byRe, double byIm) {
    into[at] = (float) (re * byRe - im * byIm);
    into[at + 1] = (float) (re * byIm + im * byRe);
  }
}
