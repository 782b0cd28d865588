package dev.tonewood.commuted.output;

import dev.tonewood.dsp.signal.Decibels;
import java.util.Arrays;

/**
 * Integrated loudness by ITU-R BS.1770-4. It keeps the peak and the weighted energy of each of the
 * limiter's chunks, at 2 kB a second. So one pass tells the loudness at any gain, limited or not.
 */
public final class Loudness {
  private static final double OFFSET_LU = -0.691;
  private static final double ABSOLUTE_GATE_LUFS = -70;
  private static final double RELATIVE_GATE = 0.1;
  private static final double STEP_SECONDS = 0.1;
  private static final int STEPS_A_BLOCK = 4;
  private static final double MOST_LIMITING_DB = 40;
  private static final double NEAR_ENOUGH_DB = 0.002;

  private final KWeighting leftWeighting;
  private final KWeighting rightWeighting;
  private final boolean mono;
  private final StereoChunk chunk;
  private final double chunkSeconds;
  private float[] peaks = new float[1024];
  private float[] energies = new float[1024];
  private int chunks;
  private double peak;

  /** In mono it measures the mean of left and right, as the one channel that a file would have. */
  public Loudness(double sampleRateHz, boolean mono) {
    this.mono = mono;
    leftWeighting = new KWeighting(sampleRateHz);
    rightWeighting = new KWeighting(sampleRateHz);
    chunk = new StereoChunk(OutputStage.chunkFrames(sampleRateHz));
    chunkSeconds = chunk.left.length / sampleRateHz;
  }

  /** The loudness of a whole stereo signal, which is negative infinity under -70 LUFS. */
  public static double lufs(float[] left, float[] right, double sampleRateHz) {
    Loudness meter = new Loudness(sampleRateHz, false);
    meter.add(left, right, left.length);
    return meter.lufs(1, false);
  }

  /** Takes the next frames. */
  public void add(float[] left, float[] right, int frames) {
    for (int done = 0; done < frames; ) {
      done += chunk.fill(left, right, done, frames - done);
      if (chunk.isFull()) {
        measureChunk();
      }
    }
  }

  /** The loudness that the frames so far would have after a gain, and perhaps the limiter. */
  public double lufs(double gain, boolean limited) {
    double[] powers = blockPowers(gain, limited);
    double floor = Math.pow(10, (ABSOLUTE_GATE_LUFS - OFFSET_LU) / 10);
    double gate = Math.max(floor, RELATIVE_GATE * meanAbove(powers, floor));
    return OFFSET_LU + 10 * Math.log10(meanAbove(powers, gate));
  }

  /**
   * The gain that gives this loudness, making up what the limiter takes off. It drives the limiter
   * by at most 40 dB, and is 1 for silence.
   */
  public double gainFor(double targetLufs, boolean limited) {
    if (!(peak > 0 && Double.isFinite(peak))) {
      return 1;
    }
    // With its peak at the target, no sound is more than a few dB too loud.
    double lowDb = targetLufs - Decibels.ofGain(peak) - MOST_LIMITING_DB;
    double highDb = MOST_LIMITING_DB - Decibels.ofGain(peak);
    while (highDb - lowDb > NEAR_ENOUGH_DB) {
      double middleDb = (lowDb + highDb) / 2;
      if (lufs(Decibels.toGain(middleDb), limited) < targetLufs) {
        lowDb = middleDb;
      } else {
        highDb = middleDb;
      }
    }
    return Decibels.toGain(highDb);
  }

  private void measureChunk() {
    if (chunks == peaks.length) {
      peaks = Arrays.copyOf(peaks, chunks + chunks / 2);
      energies = Arrays.copyOf(energies, peaks.length);
    }
    if (mono) {
      chunk.mixDown();
    }
    double energy = leftWeighting.energy(chunk.left, chunk.frames);
    energy += mono ? 0 : rightWeighting.energy(chunk.right, chunk.frames);
    energies[chunks] = (float) (energy / chunk.frames);
    peaks[chunks] = chunk.peak();
    peak = Math.max(peak, peaks[chunks++]);
    chunk.frames = 0;
  }

  // Blocks of 400 ms, one every 100 ms. A shorter sound is one block, padded with silence.
  private double[] blockPowers(double gain, boolean limited) {
    double stepsAChunk = chunkSeconds / STEP_SECONDS;
    int wholeSteps = Math.max(STEPS_A_BLOCK, (int) (chunks * stepsAChunk));
    double[] steps = new double[wholeSteps + 2];
    Limiter limiter = new Limiter(chunkSeconds);
    double from = limited ? limiter.gainBetween(0, gain * peaks[0]) : 1;
    for (int i = 0; i < chunks; i++) {
      double nextPeak = i + 1 < chunks ? peaks[i + 1] : 0;
      double to = limited ? limiter.gainBetween(gain * peaks[i], gain * nextPeak) : 1;
      double power = gain * gain * energies[i] * (from * from + from * to + to * to) / 3;
      int step = (int) (i * stepsAChunk);
      double share = Math.min(stepsAChunk, step + 1 - i * stepsAChunk);
      steps[step] += power * share;
      steps[step + 1] += power * (stepsAChunk - share);
      from = to;
    }
    double[] powers = new double[wholeSteps - STEPS_A_BLOCK + 1];
    for (int block = 0; block < powers.length; block++) {
      for (int step = block; step < block + STEPS_A_BLOCK; step++) {
        powers[block] += steps[step] / STEPS_A_BLOCK;
      }
    }
    return powers;
  }

  private static double meanAbove(double[] powers, double gate) {
    double sum = 0;
    int count = 0;
    for (double power : powers) {
      if (power > gate) {
        sum += power;
        count++;
      }
    }
    return count == 0 ? 0 : sum / count;
  }
}
