package dev.tonewood.dsp.bank;

import dev.tonewood.dsp.modal.DelayLoop;
import dev.tonewood.dsp.signal.Blocks;
import java.util.Arrays;

/** One running {@link DelayLoop}, with a damper. */
final class RunningLoop {
  /** An offset of -400 dB, which keeps the line out of the denormals. */
  private static final float BIAS = 1e-20f;

  private final float[] line;
  private int length;
  private int next;
  private float b0;
  private float b1;
  private float b2;
  private float a1;
  private float a2;
  private double gain;
  private float x1;
  private float x2;
  private float y1;
  private float y2;
  private boolean ringing;

  // The damper's gain glides over one trip, so that it leaves no step in the wave.
  private float damper = 1;
  private double damperTarget = 1;
  private float damperStep;
  private int glideFrames;

  RunningLoop(int longestDelayFrames) {
    line = new float[longestDelayFrames];
  }

  void load(DelayLoop design) {
    if (design.delayFrames() > line.length) {
      throw new IllegalArgumentException(
          "delayFrames " + design.delayFrames() + " is over the bank's " + line.length);
    }
    clear();
    length = design.delayFrames();
    b0 = (float) design.filter().b0();
    b1 = (float) design.filter().b1();
    b2 = (float) design.filter().b2();
    a1 = (float) design.filter().a1();
    a2 = (float) design.filter().a2();
    gain = design.gain();
    damp(1);
  }

  void damp(double gainPerTrip) {
    if (!ringing) {
      damper = (float) gainPerTrip;
      damperStep = 0;
      glideFrames = 0;
    } else if (gainPerTrip != damperTarget) {
      glideFrames = length;
      damperStep = (float) (gainPerTrip - damper) / length;
    }
    damperTarget = gainPerTrip;
  }

  double gain() {
    return gain;
  }

  boolean isRinging() {
    return ringing;
  }

  /** Adds what comes back round the loop, which hears the input at {@code drive} times its gain. */
  void addEchoes(float[] in, double drive, float[] out, int from, int to) {
    int at = from;
    while (!ringing && at < to && (drive * gain == 0 || in[at] == 0)) {
      at++;
    }
    ringing |= at < to;
    while (at < to) {
      int frames = Math.min(to - at, length - next);
      frames = glideFrames > 0 ? Math.min(frames, glideFrames) : frames;
      run(in, (float) (drive * gain), out, at, at + frames);
      at += frames;
      next = next + frames == length ? 0 : next + frames;
      if (glideFrames > 0 && (glideFrames -= frames) == 0) {
        damper = (float) damperTarget;
        damperStep = 0;
      }
    }
  }

  // Direct form I, summed so that only one product and one sum wait for the last echo.
  private void run(float[] in, float inputGain, float[] out, int from, int to) {
    int offset = next - from;
    float in1 = x1;
    float in2 = x2;
    float out1 = y1;
    float out2 = y2;
    float kept = damper;
    for (int n = from; n < to; n++) {
      float delayed = line[n + offset];
      float echo = b0 * delayed + b1 * in1 + b2 * in2 - a2 * out2 - a1 * out1;
      kept += damperStep;
      line[n + offset] = inputGain * in[n] + BIAS + kept * echo;
      out[n] += echo;
      in2 = in1;
      in1 = delayed;
      out2 = out1;
      out1 = echo;
    }
    x1 = in1;
    x2 = in2;
    y1 = out1;
    y2 = out2;
    damper = kept;
  }

  void retire(float audibleAmplitude) {
    if (ringing && Blocks.isUnder(audibleAmplitude, line, 0, length)) {
      clear();
    }
  }

  void clear() {
    Arrays.fill(line, 0, length, 0);
    next = 0;
    x1 = 0;
    x2 = 0;
    y1 = 0;
    y2 = 0;
    ringing = false;
    damp(damperTarget);
  }
}
