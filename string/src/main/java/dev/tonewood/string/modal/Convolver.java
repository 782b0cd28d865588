package dev.tonewood.string.modal;

import dev.tonewood.dsp.signal.Fft;
import dev.tonewood.dsp.signal.Spectrum;
import java.util.Arrays;
import java.util.IdentityHashMap;

/**
 * The convolutions that make attacks, in working space that one thread reuses from key to key. A
 * stereo signal here is complex: each frame's mid, and then its side.
 */
public final class Convolver {
  private static final int TAPS_A_PASS = 4;
  private static final int SHIFT = 2 * TAPS_A_PASS;

  final Hop hop;

  private final IdentityHashMap<double[], float[]> residualSpectra = new IdentityHashMap<>();
  private float[] transform = new float[0];
  private float[][] delayed = new float[TAPS_A_PASS][0];
  private float[] sum = new float[0];

  /** It rings strings in this hop, which must hold no unfinished sum when an attack is made. */
  public Convolver(Hop hop) {
    this.hop = hop;
  }

  /** Lets go of the residuals that it has seen. */
  public void forget() {
    residualSpectra.clear();
  }

  /**
   * The first frames of a string's answer to a residual. With the string's responses h and the
   * residual's r, mid is h_mid * r_mid, and side is h_side * r_mid + h_mid * r_side.
   *
   * @param string as an impulse has just left it
   * @param direct whether the residual itself is heard too
   */
  float[] play(ModalString string, StringInput residual, boolean direct, int frames) {
    int length = 2 * Spectrum.sizeFor(frames + residual.mid().length);
    if (transform.length != length) {
      transform = new float[length];
    }
    ring(string, frames);
    if (direct) {
      transform[0] += (float) residual.directMid();
      transform[1] += (float) residual.directSide();
    }
    // An inverse transform is the forward one of the signal run backwards. It serves both ways, so
    // that only one has to be compiled.
    Fft.complexInverse(transform);
    multiply(transform, spectrumOf(residual, length));
    Fft.complexInverse(transform);
    float[] sound = new float[2 * frames];
    float scale = 2f / length;
    for (int n = 0; n < sound.length; n += 2) {
      sound[n] = scale * transform[-n & (length - 1)];
      sound[n + 1] = scale * transform[(-n & (length - 1)) + 1];
    }
    return sound;
  }

  /**
   * Convolves one sound and a multiple of another with a pulse, by Horner's rule, four taps at a
   * time. The result is valid until the next call, and as far as the sounds go.
   */
  float[] strike(float[] sound, float[] other, float otherGain, double[] pulse) {
    int length = sound.length;
    if (sum.length < length + SHIFT) {
      sum = new float[length + SHIFT];
      delayed = new float[TAPS_A_PASS][length + SHIFT];
    }
    System.arraycopy(sound, 0, delayed[0], 0, length);
    if (otherGain != 0) {
      addTwo(other, otherGain, other, 0, delayed[0], length);
    }
    for (int tap = 1; tap < TAPS_A_PASS; tap++) {
      System.arraycopy(delayed[0], 0, delayed[tap], 2 * tap, length);
    }
    Arrays.fill(sum, 0);
    double[] taps = Arrays.copyOf(pulse, pulse.length + TAPS_A_PASS);
    for (int tap = (pulse.length - 1) / TAPS_A_PASS * TAPS_A_PASS; tap >= 0; tap -= TAPS_A_PASS) {
      // What is summed now will yet be delayed by all the taps before it.
      int needed = Math.max(0, length - 2 * tap);
      System.arraycopy(sum, 0, sum, SHIFT, needed);
      Arrays.fill(sum, 0, SHIFT, 0);
      addTwo(delayed[0], (float) taps[tap], delayed[1], (float) taps[tap + 1], sum, needed);
      addTwo(delayed[2], (float) taps[tap + 2], delayed[3], (float) taps[tap + 3], sum, needed);
    }
    return sum;
  }

  private static void addTwo(float[] x, float a, float[] y, float b, float[] sum, int length) {
    for (int n = 0; n < length; n++) {
      sum[n] += a * x[n] + b * y[n];
    }
  }

  private void ring(ModalString string, int frames) {
    float[] both = new float[2 * hop.frames];
    for (int start = 0; start < frames; start += hop.frames) {
      string.ring(hop, 1);
      hop.take(both);
      for (int n = 0; n < Math.min(hop.frames, frames - start); n++) {
        transform[2 * (start + n)] = both[n];
        transform[2 * (start + n) + 1] = both[hop.frames + n];
      }
    }
    Arrays.fill(transform, 2 * frames, transform.length, 0);
  }

  private float[] spectrumOf(StringInput residual, int length) {
    float[] spectrum = residualSpectra.get(residual.mid());
    if (spectrum == null || spectrum.length != length) {
      spectrum = new float[length];
      for (int n = 0; n < residual.mid().length; n++) {
        spectrum[2 * n] = (float) residual.mid()[n];
        spectrum[2 * n + 1] = n < residual.side().length ? (float) residual.side()[n] : 0;
      }
      Fft.complexInverse(spectrum);
      residualSpectra.put(residual.mid(), spectrum);
    }
    return spectrum;
  }

  // The spectrum h becomes h r_mid + j h_mid r_side. A mid is a spectrum's conjugate-even part, and
  // j times a side is the rest.
  private static void multiply(float[] h, float[] r) {
    for (int k = 0; k <= h.length / 2; k += 2) {
      int m = -k & (h.length - 1);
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
}
