package dev.tonewood.commuted.electric;

import java.util.Arrays;

/**
 * A soft clipper, x / sqrt(1 + x^2), that does not alias.
 *
 * <p>It runs at a multiple of the sample rate. There each output is the curve's mean between two
 * inputs, not its value at one (Parker, Zavalishin and Le Bivic, "Reducing the aliasing of
 * nonlinear waveshaping using continuous-time convolution", 2016). With F = sqrt(1 + x^2) that mean
 * is (x0 + x1) / (F0 + F1), which needs no care where the two inputs are close.
 */
final class Clipper {
  /** The curve runs at no less than this rate. */
  private static final double LEAST_FAST_RATE_HZ = 170_000;

  /** The filter on the way up, and on the way down, spans this many frames. */
  private static final int SPAN_FRAMES = 12;

  /** Its cutoff, as a share of the sample rate. A loudspeaker passes far less. */
  private static final double CUTOFF = 0.3;

  private final int factor;
  private final float[] lowPass;

  // Each history is kept twice over, so that its latest stretch is always in one piece.
  private final float[] inputs = new float[2 * SPAN_FRAMES];
  private final float[] outputs;
  private int place;
  private float lastInput;
  private float lastRoot = 1;

  Clipper(double sampleRateHz) {
    factor = (int) Math.max(2, Math.ceil(LEAST_FAST_RATE_HZ / sampleRateHz));
    lowPass = new float[SPAN_FRAMES * factor];
    outputs = new float[2 * lowPass.length];
    double sum = 0;
    for (int n = 0; n < lowPass.length; n++) {
      double offset = n + 0.5 - lowPass.length / 2.0;
      double turn = 2 * Math.PI * offset / lowPass.length;
      double blackman = 0.42 + 0.5 * Math.cos(turn) + 0.08 * Math.cos(2 * turn);
      lowPass[n] = (float) (blackman * Math.sin(2 * Math.PI * CUTOFF * offset / factor) / offset);
      sum += lowPass[n];
    }
    for (int n = 0; n < lowPass.length; n++) {
      lowPass[n] /= (float) sum;
    }
  }

  /** Clips one frame about a bias, which adds even harmonics. A zero input gives zero. */
  float clip(float input, float bias) {
    float resting = bias / (float) Math.sqrt(1 + bias * bias);
    inputs[place] = input;
    inputs[place + SPAN_FRAMES] = input;
    int fastPlace = place * factor;
    for (int phase = 0; phase < factor; phase++) {
      float x = 0;
      for (int back = 0; back < SPAN_FRAMES; back++) {
        x += lowPass[back * factor + phase] * inputs[place + SPAN_FRAMES - back];
      }
      x = factor * x + bias;
      float root = (float) Math.sqrt(1 + x * x);
      float y = (x + lastInput) / (root + lastRoot) - resting;
      lastInput = x;
      lastRoot = root;
      outputs[fastPlace + phase] = y;
      outputs[fastPlace + phase + lowPass.length] = y;
    }
    place = place + 1 < SPAN_FRAMES ? place + 1 : 0;
    float even = 0;
    float odd = 0;
    for (int n = 0; n < lowPass.length; n += 2) {
      even += lowPass[n] * outputs[fastPlace + factor + n];
      odd += lowPass[n + 1] * outputs[fastPlace + factor + n + 1];
    }
    return even + odd;
  }

  void reset(float bias) {
    Arrays.fill(inputs, 0);
    Arrays.fill(outputs, 0);
    lastInput = bias;
    lastRoot = (float) Math.sqrt(1 + bias * bias);
  }
}
