package dev.tonewood.commuted.pluck;

import dev.tonewood.dsp.kernel.MixKernels;
import dev.tonewood.dsp.signal.Blocks;
import java.util.Arrays;

/**
 * One stroke on its way into a string. The wave that leaves for the bridge comes back inverted a
 * little later, so the position's comb filter is a second, delayed read of the same tables. A
 * pickup hears both waves pass twice, which makes four reads.
 */
final class Excitation {
  private static final int MOST_READS = 4;

  final TablePair mid = new TablePair();
  final TablePair side = new TablePair();

  /** Added to the side on its way into the string: see {@link Polarisations}. */
  final TablePair firstPartial = new TablePair();

  private final int[] delays = new int[MOST_READS];
  private final float[] readGains = new float[MOST_READS];
  private int reads;
  private int frames;
  private int position;
  private float gain;
  private float knockGain;
  private float turn;

  // Two one-pole low-passes in a row, each y += pace (x - y). At a pace of 1 they are left out.
  private float pace;
  private final float[] midPoles = new float[2];
  private final float[] sidePoles = new float[2];

  /**
   * Starts its tables, as they are set, from their first frame and with no comb.
   *
   * @param newTurn the share of the stroke that moves from the aftersound to the prompt sound
   */
  void start(double newGain, double newKnockGain, double newTurn) {
    gain = (float) newGain;
    knockGain = (float) newKnockGain;
    turn = (float) newTurn;
    reads = 1;
    readGains[0] = 1;
    frames = Math.max(mid.frames(), firstPartial.frames());
    position = 0;
    pace = 1;
    Arrays.fill(midPoles, 0);
    Arrays.fill(sidePoles, 0);
  }

  /** Filters it by {@code 1 - depth z^-delayFrames}. There is room for two combs. */
  void comb(int delayFrames, double depth) {
    for (int read = 0; read < reads; read++) {
      delays[reads + read] = delays[read] + delayFrames;
      readGains[reads + read] = (float) -depth * readGains[read];
    }
    reads *= 2;
    frames += delayFrames;
  }

  /** Rolls off what goes into the string above a corner, given as a share of the sample rate. */
  void darken(double cyclesAFrame) {
    pace = (float) -Math.expm1(-2 * Math.PI * cyclesAFrame);
  }

  void setTo(Excitation other) {
    mid.setTo(other.mid);
    side.setTo(other.side);
    firstPartial.setTo(other.firstPartial);
    System.arraycopy(other.delays, 0, delays, 0, MOST_READS);
    System.arraycopy(other.readGains, 0, readGains, 0, MOST_READS);
    reads = other.reads;
    frames = other.frames;
    position = other.position;
    gain = other.gain;
    knockGain = other.knockGain;
    turn = other.turn;
    pace = other.pace;
    System.arraycopy(other.midPoles, 0, midPoles, 0, midPoles.length);
    System.arraycopy(other.sidePoles, 0, sidePoles, 0, sidePoles.length);
  }

  void cancel() {
    position = frames;
  }

  boolean isFeeding() {
    return position < frames;
  }

  void scale(float factor) {
    gain *= factor;
  }

  /** Sends its next frames' knock to the outlet, and adds the rest to the polarisations' rows. */
  void feed(Polarisations planes, Scratch scratch, int from, int to) {
    if (!isFeeding()) {
      return;
    }
    Blocks.clear(scratch.mid, from, to);
    Blocks.clear(scratch.side, from, to);
    for (int read = 0; read < reads; read++) {
      int start = position - delays[read];
      float readGain = gain * readGains[read];
      mid.add(start, readGain, scratch, scratch.mid, from, to);
      side.add(start, readGain, scratch, scratch.side, from, to);
      if (read == 0) {
        scratch.outlet.sendKnock(scratch.mid, scratch.side, knockGain, from, to);
      }
      firstPartial.add(start, readGain, scratch, scratch.side, from, to);
    }
    if (pace < 1) {
      // Its tail ends with the stroke, and not wherever this call happens to end.
      int end = Math.min(to, from + frames - position);
      lowPass(scratch.mid, midPoles, from, end);
      lowPass(scratch.side, sidePoles, from, end);
    }
    addTo(scratch.prompt, 1 / planes.promptShare(), planes, scratch, from, to);
    addTo(scratch.aftersound, -1 / planes.aftersoundShare(), planes, scratch, from, to);
    position += to - from;
  }

  /** Adds the wave that the rest of it will leave on a string, to bins that divide the period. */
  void foldInto(float[] bins, double periodFrames) {
    double binsAFrame = bins.length / periodFrames;
    double phase = 0;
    for (int n = position; n < frames; n++) {
      for (int read = 0; read < reads; read++) {
        bins[(int) phase] += gain * readGains[read] * mid.at(n - delays[read]);
      }
      phase += binsAFrame;
      phase -= phase >= bins.length ? bins.length : 0;
    }
  }

  // What one polarisation gains the other loses, so together they start as the mid alone.
  private void addTo(
      float[] row, float weight, Polarisations planes, Scratch scratch, int from, int to) {
    float midGain = 1 + weight * turn * planes.aftersoundShare();
    MixKernels.SHARED
        .current()
        .addPair(scratch.mid, midGain, scratch.side, weight * planes.sideShare(), row, from, to);
  }

  private void lowPass(float[] row, float[] poles, int from, int to) {
    float first = poles[0];
    float second = poles[1];
    for (int n = from; n < to; n++) {
      first += pace * (row[n] - first);
      second += pace * (first - second);
      row[n] = second;
    }
    poles[0] = first;
    poles[1] = second;
  }
}
