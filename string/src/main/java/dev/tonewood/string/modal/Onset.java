package dev.tonewood.string.modal;

import static dev.tonewood.string.modal.ModalString.MID;
import static dev.tonewood.string.modal.ModalString.SIDE;
import static dev.tonewood.string.modal.ModalString.STEREO_SIZE;
import static dev.tonewood.string.modal.PartialBank.SEATS;

import dev.tonewood.dsp.modal.Complex;
import dev.tonewood.dsp.signal.Fft;
import dev.tonewood.dsp.signal.Spectrum;
import java.util.List;

/**
 * A string's answer to a body's residual, before any pulse. Pulse and string commute, so it serves
 * the {@link Attack} of every velocity.
 *
 * <p>With the string's responses h and the residual's r, mid is h_mid * r_mid, and side is h_side *
 * r_mid + h_mid * r_side. The two channels go through each transform as one complex signal.
 */
public final class Onset {
  /** An attack lasts this many hops after its table: one, and enough for a bend of a tone. */
  private static final double HOPS_AFTER_TABLE = 1.13;

  /** The frames that interpolation reads beyond a position. */
  private static final int REACH_FRAMES = 4;

  private final PartialBank bank;
  private final int linearCount;
  private final int pulseFrames;
  private final int frames;
  private final int stateFrame;
  private final ModeStates modeStates;
  private final float[] linear;
  private final float[] phantom;

  /** As in an {@link Attack}, for a pulse of one sample at the longest pulse's end. */
  private final float[] state;

  /**
   * What a string is played with, apart from the pulse.
   *
   * @param side as long as {@code mid}, or empty
   * @param pulseFrames the length of the longest pulse that will be asked for
   * @param directMid the gain with which the residual itself is heard
   * @param directSide the gain with which its mid is heard at the side
   */
  public record Residual(
      double[] mid, double[] side, int pulseFrames, double directMid, double directSide) {}

  /**
   * Plays a residual into a string at rest.
   *
   * @param modes those from which the bank was made
   * @param linearCount how many of them come before the phantoms
   * @param hop renders the string's impulse response
   */
  public Onset(
      PartialBank bank, List<StringMode> modes, int linearCount, Residual residual, Hop hop) {
    this.bank = bank;
    this.linearCount = linearCount;
    pulseFrames = residual.pulseFrames;
    int tableFrames = residual.mid.length + pulseFrames - 1;
    frames = tableFrames + (int) (HOPS_AFTER_TABLE * hop.frames) + REACH_FRAMES;
    stateFrame = tableFrames + hop.frames / 2;

    float[] table = new float[2 * Spectrum.sizeFor(frames + tableFrames)];
    interleave(residual.mid, table, 0);
    interleave(residual.side, table, 1);
    Fft.complexForward(table);
    linear = impulseResponse(residues(modes, 0, linearCount, hop), hop, table.length);
    linear[0] += (float) residual.directMid;
    linear[1] += (float) residual.directSide;
    filter(linear, table);
    if (linearCount < modes.size()) {
      phantom = impulseResponse(residues(modes, linearCount, modes.size(), hop), hop, table.length);
      filter(phantom, table);
    } else {
      phantom = linear;
    }

    double[] poleRe = new double[modes.size()];
    double[] poleIm = new double[modes.size()];
    double[] ahead = new double[2 * modes.size()];
    for (int i = 0; i < modes.size(); i++) {
      double nepers = -Math.PI * modes.get(i).bandwidthHz() / bank.sampleRateHz;
      double radians = 2 * Math.PI * modes.get(i).frequencyHz() / bank.sampleRateHz;
      poleRe[i] = Math.exp(nepers) * Math.cos(radians);
      poleIm[i] = Math.exp(nepers) * Math.sin(radians);
      int steps = stateFrame - (tableFrames - 1);
      ahead[2 * i] = Math.exp(nepers * steps) * Math.cos(radians * steps);
      ahead[2 * i + 1] = Math.exp(nepers * steps) * Math.sin(radians * steps);
    }
    modeStates = new ModeStates(poleRe, poleIm);
    float[] residues = residues(modes, 0, modes.size(), hop);
    state = times(residues, modeStates.after(residual.mid, residual.mid.length), 1);
    if (residual.side.length > 0) {
      float[] crossed = times(residues, modeStates.after(residual.side, residual.side.length), 1);
      for (int at = 0; at < state.length; at += STEREO_SIZE) {
        state[at + SIDE] += crossed[at + MID];
        state[at + SIDE + 1] += crossed[at + MID + 1];
      }
    }
    System.arraycopy(times(state, ahead, 1), 0, state, 0, state.length);
  }

  /**
   * The string's answer to the table that this pulse makes of the residual.
   *
   * @param phantomGain the gain with which the table drives the phantom modes
   */
  public Attack attack(double[] pulse, double phantomGain) {
    float[] sound = new float[linear.length];
    interleave(pulse, sound, 0);
    Fft.complexForward(sound);
    shape(sound, linearCount < bank.seatOfMode.length ? (float) phantomGain : 0);
    Fft.complexInverse(sound);
    // A mode's state after a convolution is the product of its states after each factor.
    float[] struck = times(state, modeStates.after(pulse, pulseFrames), phantomGain);
    return new Attack(channel(sound, 0), channel(sound, 1), stateFrame, struck, amplitudes(struck));
  }

  private float[] residues(List<StringMode> modes, int from, int to, Hop hop) {
    float[] residues = new float[STEREO_SIZE * SEATS * bank.count];
    for (int i = from; i < to; i++) {
      int seat = bank.seatOfMode[i];
      if (seat >= 0) {
        Complex gain = hop.correction(bank.drifts[2 * seat], bank.drifts[2 * seat + 1]);
        Complex mid = modes.get(i).mid();
        Complex side = modes.get(i).side();
        store(residues, STEREO_SIZE * seat + MID, mid.re(), mid.im(), gain.re(), gain.im());
        store(residues, STEREO_SIZE * seat + SIDE, side.re(), side.im(), gain.re(), gain.im());
      }
    }
    return residues;
  }

  private float[] impulseResponse(float[] residues, Hop hop, int length) {
    ModalString string = new ModalString(bank.count);
    string.restring(bank);
    string.start(residues);
    float[] response = new float[length];
    float[] mid = new float[hop.frames];
    float[] side = new float[hop.frames];
    for (int start = 0; start < frames; start += hop.frames) {
      string.ring(hop, 1);
      hop.take(mid, side);
      for (int n = 0; n < Math.min(hop.frames, frames - start); n++) {
        response[2 * (start + n)] = mid[n];
        response[2 * (start + n) + 1] = side[n];
      }
    }
    return response;
  }

  // The signals h and r become the spectrum of h r_mid + j h_mid r_side, where h_mid is the
  // conjugate-even part of h, and so on.
  private static void filter(float[] h, float[] r) {
    Fft.complexForward(h);
    for (int k = 0; k <= h.length / 2; k += 2) {
      int m = (h.length - k) % h.length;
      float midRe = (r[k] + r[m]) / 2;
      float midIm = (r[k + 1] - r[m + 1]) / 2;
      float oddRe = (r[k] - r[m]) / 2;
      float oddIm = (r[k + 1] + r[m + 1]) / 2;
      float stringRe = (h[k] + h[m]) / 2;
      float stringIm = (h[k + 1] - h[m + 1]) / 2;
      float crossRe = stringRe * oddRe - stringIm * oddIm;
      float crossIm = stringRe * oddIm + stringIm * oddRe;
      float mirrorRe = h[m] * midRe + h[m + 1] * midIm - crossRe;
      float mirrorIm = h[m + 1] * midRe - h[m] * midIm + crossIm;
      float re = h[k] * midRe - h[k + 1] * midIm + crossRe;
      h[k + 1] = h[k] * midIm + h[k + 1] * midRe + crossIm;
      h[k] = re;
      h[m] = mirrorRe;
      h[m + 1] = mirrorIm;
    }
  }

  private void shape(float[] bins, float phantomGain) {
    for (int k = 0; k < bins.length; k += 2) {
      float re = linear[k] + phantomGain * phantom[k];
      float im = linear[k + 1] + phantomGain * phantom[k + 1];
      float product = bins[k] * re - bins[k + 1] * im;
      bins[k + 1] = bins[k] * im + bins[k + 1] * re;
      bins[k] = product;
    }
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

  private float[] channel(float[] sound, int part) {
    float[] channel = new float[frames];
    float scale = 2f / sound.length;
    for (int n = 0; n < frames; n++) {
      channel[n] = scale * sound[2 * n + part];
    }
    return channel;
  }

  private static void interleave(double[] signal, float[] complex, int part) {
    for (int n = 0; n < signal.length; n++) {
      complex[2 * n + part] = (float) signal[n];
    }
  }

  private static void store(float[] into, int at, double re, double im, double byRe, double byIm) {
    into[at] = (float) (re * byRe - im * byIm);
    into[at + 1] = (float) (re * byIm + im * byRe);
  }
}
