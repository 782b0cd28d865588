package dev.tonewood.commuted.electric;

import dev.tonewood.commuted.play.Performer;
import dev.tonewood.dsp.Section;
import dev.tonewood.dsp.signal.Decibels;
import java.util.Arrays;

/**
 * An overdriven amplifier and its loudspeaker: a bass cut, a clipper and a band-pass. The figures
 * are typical of the kind, and fitted to no particular one.
 */
final class Amplifier {
  /** The gain before the clipper at no drive, and what full drive adds. */
  private static final double CLEAN_GAIN_DB = 22;

  private static final double DRIVE_GAIN_DB = 36;

  /** Scales the clipper's output, so that a held chord is about as loud as a clean one. */
  private static final double OUTPUT_GAIN = 0.05;

  private static final float BIAS = 0.25f;

  /** Bass that is clipped turns a chord to mud, so it is cut first. */
  private static final double INPUT_CUT_HZ = 180;

  // The loudspeaker: its cone's resonance, and a fourth-order fall that starts with a small peak.
  private static final double SPEAKER_LOW_HZ = 85;
  private static final double SPEAKER_HIGH_HZ = 4200;
  private static final double FLAT_Q = 0.6;
  private static final double PEAKED_Q = 1.3;

  /** The drive follows its setting by this much a block, and is all in once it reaches this. */
  private static final double DRIVE_STEP = 0.125;

  private static final double SILENT = 1e-9;

  private final Clipper clipper;

  /** The input's bass cut, and then the loudspeaker's. */
  private final Section[] sections;

  private final double[] states;
  private double drive;
  private float startGain;
  private float endGain;
  private float startShare;
  private float endShare;

  Amplifier(double sampleRateHz) {
    clipper = new Clipper(sampleRateHz);
    double pole = Math.exp(-2 * Math.PI * INPUT_CUT_HZ / sampleRateHz);
    sections =
        new Section[] {
          new Section(pole, -pole, 0, -pole, 0),
          secondOrder(SPEAKER_LOW_HZ / sampleRateHz, PEAKED_Q, true),
          secondOrder(SPEAKER_HIGH_HZ / sampleRateHz, FLAT_Q, false),
          secondOrder(SPEAKER_HIGH_HZ / sampleRateHz, PEAKED_Q, false)
        };
    states = new double[2 * sections.length];
  }

  /** Whether it changes the signal in this block. */
  boolean isOn() {
    return startShare > 0 || endShare > 0;
  }

  /** By how much it may lift a faint sound. */
  float smallSignalGain() {
    return isOn() ? (float) Math.max(1, OUTPUT_GAIN * endGain) : 1;
  }

  /** Falls silent, at a drive from 0 to 1. */
  void reset(double newDrive) {
    clipper.reset(BIAS);
    Arrays.fill(states, 0);
    drive = newDrive;
    aim();
    startGain = endGain;
    startShare = endShare;
  }

  /** Moves towards a drive over the next block. */
  void beginBlock(double wanted) {
    if (!isOn() && wanted > 0) {
      reset(0);
    }
    startGain = endGain;
    startShare = endShare;
    if (wanted != drive) {
      drive += Math.max(-DRIVE_STEP, Math.min(DRIVE_STEP, wanted - drive));
      aim();
    }
  }

  boolean isRinging() {
    for (double state : states) {
      if (isOn() && Math.abs(state) > SILENT) {
        return true;
      }
    }
    return false;
  }

  /** Adds its output for a span of the block. */
  void process(float[] in, float[] out, int from, int to) {
    for (int n = from; n < to; n++) {
      float progress = (float) n / Performer.BLOCK_FRAMES;
      float gain = startGain + (endGain - startGain) * progress;
      double x = OUTPUT_GAIN * clipper.clip(gain * (float) filter(0, in[n]), BIAS);
      for (int s = 1; s < sections.length; s++) {
        x = filter(s, x);
      }
      out[n] += in[n] + (startShare + (endShare - startShare) * progress) * ((float) x - in[n]);
    }
  }

  private void aim() {
    endGain = (float) Decibels.toGain(CLEAN_GAIN_DB + DRIVE_GAIN_DB * drive);
    endShare = (float) Math.min(1, drive / DRIVE_STEP);
  }

  // The transposed direct form.
  private double filter(int index, double x) {
    Section section = sections[index];
    double y = section.b0() * x + states[2 * index];
    states[2 * index] = section.b1() * x - section.a1() * y + states[2 * index + 1];
    states[2 * index + 1] = section.b2() * x - section.a2() * y;
    return y;
  }

  /** A low-pass or a high-pass, by the bilinear transform. */
  private static Section secondOrder(double cyclesAFrame, double q, boolean highPass) {
    double k = Math.tan(Math.PI * cyclesAFrame);
    double scale = 1 / (1 + k / q + k * k);
    double b0 = highPass ? scale : k * k * scale;
    return new Section(
        b0, highPass ? -2 * b0 : 2 * b0, b0, 2 * (k * k - 1) * scale, (1 - k / q + k * k) * scale);
  }
}
