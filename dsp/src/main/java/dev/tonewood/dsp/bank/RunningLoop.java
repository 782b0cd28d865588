package dev.tonewood.dsp.bank;

import dev.tonewood.dsp.modal.DelayLoop;
import dev.tonewood.dsp.signal.Blocks;
import java.util.Arrays;

/** One running {@link DelayLoop}, with a damper. */
final class RunningLoop {
  /** An offset of -400 dB, which keeps the line out of the denormals. */
  private static final double BIAS = 1e-20;

  private final float[] line;
  private int length;
  private int next;
  private double b0;
  private double b1;
  private double b2;
  private double a1;
  private double a2;
  private double gain;
  private double x1;
  private double x2;
  private double y1;
  private double y2;
  private boolean ringing;

  // The damper's gain glides over one trip, so that it leaves no step in the wave.
  private double damper = 1;
  private double damperTarget = 1;
  private double damperStep;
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
    b0 = design.filter().b0();
    b1 = design.filter().b1();
    b2 = design.filter().b2();
    a1 = design.filter().a1();
    a2 = design.filter().a2();
    gain = design.gain();
    damp(1);
  }

  void damp(double gainPerTrip) {
    if (!ringing) {
      damper = gainPerTrip;
      damperStep = 0;
      glideFrames = 0;
    } else if (gainPerTrip != damperTarget) {
      glideFrames = length;
      damperStep = (gainPerTrip - damper) / length;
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
      run(in, drive * gain, out, at, at + frames);
      at += frames;
      next = next + frames == length ? 0 : next + frames;
      if (glideFrames > 0 && (glideFrames -= frames) == 0) {
        damper = damperTarget;
        damperStep = 0;
      }
    }
  }

  // Direct form I, summed so that only one product and one sum wait for the last echo.
  private void run(float[] in, double inputGain, float[] out, int from, int to) {
    int offset = next - from;
    double in1 = x1;
    double in2 = x2;
    double out1 = y1;
    double out2 = y2;
    double kept = damper;
    for (int n = from; n < to; n++) {
      double delayed = line[n + offset];
      double echo = b0 * delayed + b1 * in1 + b2 * in2 - a2 * out2 - a1 * out1;
      kept += damperStep;
      line[n + offset] = (float) (inputGain * in[n] + BIAS + kept * echo);
      out[n] += (float) echo;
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
