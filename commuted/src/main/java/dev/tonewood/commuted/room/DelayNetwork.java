package dev.tonewood.commuted.room;

import dev.tonewood.dsp.Require;
import dev.tonewood.dsp.signal.Blocks;
import dev.tonewood.dsp.signal.Decibels;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Eight delay loops that feed each other through a Hadamard matrix (Stautner and Puckette's
 * feedback delay network, with Jot's losses in proportion to length).
 *
 * <p>The time before the first reflection is spent gathering a chunk. No loop is shorter than that,
 * so each step runs along a whole chunk, in loops simple enough for the compiler to vectorise.
 */
public abstract sealed class DelayNetwork permits Room, DiffuseTail {
  private static final double TREBLE_HZ = 5000;
  private static final double PREDELAY_SECONDS = 0.016;

  /** Unevenly spread, with no two in a simple ratio, so that echoes do not pile up. */
  private static final double[] LOOP_SECONDS = {
    0.01931, 0.04327, 0.02713, 0.05641, 0.02297, 0.04973, 0.03187, 0.03719
  };

  /** The loss filter's two taps lie this far apart at any rate, which puts its dip at 12 kHz. */
  private static final double TAP_SPACING_SECONDS = 1.0 / 24_000;

  private static final int LOOPS = LOOP_SECONDS.length;

  private final Ring[] rings = new Ring[LOOPS];
  private final int[] delayFrames = new int[LOOPS];
  private final float[] nearGain = new float[LOOPS];
  private final float[] farGain = new float[LOOPS];
  private final int spacingFrames;
  private final float inputGain;
  private final @Nullable Diffuser diffuser;

  private final float[][] waves;
  private final float[] farTap;
  private final float[] otherFarTap;
  private final float[] gathered;
  private float[] wetLeft;
  private float[] wetRight;
  private int filled;
  private boolean ringing;

  /**
   * A silent network.
   *
   * @param size scales every delay
   * @param gain of a steady sound, to each output
   * @param diffused whether the input is darkened and smeared first
   */
  DelayNetwork(
      double size,
      double t60Seconds,
      double trebleT60Seconds,
      double gain,
      boolean diffused,
      double sampleRateHz) {
    Require.positive("sampleRateHz", sampleRateHz);
    int chunkFrames = (int) Math.round(size * PREDELAY_SECONDS * sampleRateHz);
    spacingFrames = (int) Math.max(1, Math.round(TAP_SPACING_SECONDS * sampleRateHz));
    double meanSeconds = 0;
    for (int i = 0; i < LOOPS; i++) {
      double seconds = size * LOOP_SECONDS[i];
      delayFrames[i] = (int) Math.round(seconds * sampleRateHz);
      rings[i] = new Ring(delayFrames[i] + spacingFrames, chunkFrames);
      designLoss(
          i,
          gainOver(seconds, t60Seconds),
          gainOver(seconds, trebleT60Seconds),
          2 * Math.PI * TREBLE_HZ * spacingFrames / sampleRateHz);
      meanSeconds += seconds / LOOPS;
    }
    // The power sent in is shared by the loops, and returns until their losses have taken it.
    double keptPower = Math.pow(gainOver(meanSeconds, t60Seconds), 2);
    inputGain = (float) (gain * Math.sqrt(1 - keptPower));
    diffuser = diffused ? new Diffuser(sampleRateHz, chunkFrames) : null;
    waves = new float[LOOPS][chunkFrames];
    farTap = new float[chunkFrames];
    gathered = new float[chunkFrames];
    otherFarTap = new float[chunkFrames];
    wetLeft = waves[5];
    wetRight = waves[6];
  }

  private static double gainOver(double seconds, double t60Seconds) {
    return Decibels.toGain(-60 * seconds / t60Seconds);
  }

  // Taps of 1 - f and f have the power 1 - 2 f (1 - f) (1 - cos angle).
  private void designLoss(int loop, double bass, double treble, double trebleRadians) {
    double tilt = treble / bass;
    double product = (1 - tilt * tilt) / (2 - 2 * Math.cos(trebleRadians));
    double far = 0.5 - Math.sqrt(Math.max(0, 0.25 - product));
    double gain = bass / Math.sqrt(LOOPS);
    nearGain[loop] = (float) (gain * (1 - far));
    farGain[loop] = (float) (gain * far);
  }

  /** Adds the answer to frames {@code from} up to {@code to} of the send. */
  public void process(float[] send, float[] left, float[] right, int from, int to) {
    int at = from;
    // Chunks are counted from the first sound, wherever in a block it falls.
    while (!ringing && at < to && send[at] == 0) {
      at++;
    }
    ringing |= at < to;
    while (at < to) {
      int frames = Math.min(to - at, gathered.length - filled);
      System.arraycopy(send, at, gathered, filled, frames);
      addTo(left, wetLeft, at, frames);
      addTo(right, wetRight, at, frames);
      at += frames;
      filled += frames;
      if (filled == gathered.length) {
        reflect();
        filled = 0;
      }
    }
  }

  // The copy lines the two arrays up; the compiler vectorises only loops with one index.
  private void addTo(float[] out, float[] wet, int at, int frames) {
    if (at + frames <= farTap.length) {
      System.arraycopy(wet, filled, farTap, at, frames);
      add(out, farTap, at, at + frames);
    } else {
      for (int n = 0; n < frames; n++) {
        out[at + n] += wet[filled + n];
      }
    }
  }

  // The matrix is one stage of butterflies on pairs of loops, and one on fours.
  private void reflect() {
    if (diffuser != null) {
      diffuser.process(gathered);
    }
    for (int i = 0; i < LOOPS; i += 2) {
      read(i, farTap);
      read(i + 1, otherFarTap);
      if (i == 0) {
        addScaled(waves[0], gathered, inputGain / nearGain[0]);
      }
      loseAndMix(i, waves[i], farTap, waves[i + 1], otherFarTap);
    }
    mixFour(waves[0], waves[2], waves[4], waves[6]);
    mixFour(waves[1], waves[3], waves[5], waves[7]);
    // Each ear hears every loop, through a different row of the matrix.
    wetLeft = waves[5];
    wetRight = waves[6];
    for (int i = 0; i < LOOPS; i++) {
      waves[(i + 3) % LOOPS] = rings[i].exchange(waves[(i + 3) % LOOPS]);
    }
  }

  private void read(int loop, float[] far) {
    rings[loop].read(delayFrames[loop], waves[loop]);
    rings[loop].read(delayFrames[loop] + spacingFrames, far);
  }

  private static void addScaled(float[] sum, float[] addend, float gain) {
    for (int n = 0; n < sum.length; n++) {
      sum[n] += gain * addend[n];
    }
  }

  private void loseAndMix(int loop, float[] one, float[] oneFar, float[] next, float[] nextFar) {
    float a = nearGain[loop], b = farGain[loop], c = nearGain[loop + 1], d = farGain[loop + 1];
    for (int n = 0; n < one.length; n++) {
      float first = a * one[n] + b * oneFar[n];
      float second = c * next[n] + d * nextFar[n];
      one[n] = first + second;
      next[n] = first - second;
    }
  }

  private static void mixFour(float[] a, float[] b, float[] c, float[] d) {
    for (int n = 0; n < a.length; n++) {
      float lowSum = a[n] + b[n];
      float lowDifference = a[n] - b[n];
      float highSum = c[n] + d[n];
      float highDifference = c[n] - d[n];
      a[n] = lowSum + highSum;
      b[n] = lowDifference + highDifference;
      c[n] = lowSum - highSum;
      d[n] = lowDifference - highDifference;
    }
  }

  private static void add(float[] sum, float[] addend, int from, int to) {
    for (int n = from; n < to; n++) {
      sum[n] += addend[n];
    }
  }

  /** Whether any sound is still in the loops. */
  public boolean isRinging() {
    return ringing;
  }

  /** Falls silent, and stops computing, once nothing in the loops reaches this amplitude. */
  public void retire(float audibleAmplitude) {
    boolean quiet = ringing && Blocks.isUnder(audibleAmplitude, gathered, 0, gathered.length);
    for (int i = 0; quiet && i < LOOPS; i++) {
      quiet = rings[i].isUnder(audibleAmplitude);
    }
    if (quiet) {
      reset();
    }
  }

  /** Falls silent at once. */
  public void reset() {
    for (Ring ring : rings) {
      ring.clear();
    }
    if (diffuser != null) {
      diffuser.clear();
    }
    Arrays.fill(gathered, 0);
    Arrays.fill(wetLeft, 0);
    Arrays.fill(wetRight, 0);
    filled = 0;
    ringing = false;
  }
}
