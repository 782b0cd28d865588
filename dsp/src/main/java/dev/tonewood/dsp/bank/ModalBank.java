package dev.tonewood.dsp.bank;

import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.Require;
import dev.tonewood.dsp.signal.Blocks;
import java.util.List;
import java.util.Objects;

/**
 * Modes in parallel, with one input and one or two outputs that share their poles. A unit impulse
 * gives the samples of each {@link Mode}.
 *
 * <p>The modes may be retuned while they sound. Each keeps the amplitude and phase that it has
 * reached, so no change, however fast, can click or pump energy in. One taken past half the sample
 * rate stops listening and fades out.
 */
public final class ModalBank {
  private static final int CHUNK_FRAMES = Waves.MOST_FRAMES;
  private static final float[] SILENCE = new float[CHUNK_FRAMES];

  /** The added damping of a mode that is being dropped: 60 dB in 44 ms. */
  private static final double FADE_BANDWIDTH_HZ = 50;

  /** A mode turned down further than this at once is dropped, and begins afresh. */
  private static final double DEEPEST_CUT = 1e-6;

  private final double sampleRateHz;
  private final List<Mode> modes;
  private final List<Mode> sideModes;
  private final boolean stereo;
  private final Resonators live;
  private final Resonators fading;

  private final double[] frequencyHz;
  private final double[] bandwidthHz;
  private final double[] drive;
  // What each resonator was last given, after scaling. A mute one has no drive.
  private final double[] soundingHz;
  private final double[] soundingDrive;
  private double frequencyFactor = 1;
  private double ringFactor = 1;

  private final float[] input = new float[CHUNK_FRAMES];
  private final Waves waves;
  private boolean ringing;
  private boolean anyFading;
  private boolean drivenSinceRetire;

  /** A bank with one output. */
  public ModalBank(List<Mode> modes, double sampleRateHz) {
    this(modes, List.of(), sampleRateHz);
  }

  /**
   * A bank with a second output.
   *
   * @param sideModes the same poles in the same order, with the second output's gains; or none
   */
  public ModalBank(List<Mode> modes, List<Mode> sideModes, double sampleRateHz) {
    this(modes, sideModes, sampleRateHz, new Waves());
  }

  private ModalBank(List<Mode> modes, List<Mode> sideModes, double sampleRateHz, Waves waves) {
    this.waves = waves;
    this.sampleRateHz = Require.positive("sampleRateHz", sampleRateHz);
    this.modes = List.copyOf(modes);
    stereo = !sideModes.isEmpty();
    this.sideModes = stereo ? List.copyOf(sideModes) : this.modes;
    int count = modes.size();
    Require.length("sideModes", this.sideModes.size(), count);
    live = new Resonators(count);
    fading = new Resonators(count);
    frequencyHz = new double[count];
    bandwidthHz = new double[count];
    drive = new double[count];
    soundingHz = new double[count];
    soundingDrive = new double[count];
    for (int i = 0; i < count; i++) {
      Mode mode = modes.get(i);
      if (!mode.hasPoleOf(this.sideModes.get(i))) {
        throw new IllegalArgumentException(
            "sideModes[" + i + "] has a pole of its own: " + sideModes.get(i));
      }
      retune(i, mode.frequencyHz(), mode.bandwidthHz(), 1);
    }
  }

  /**
   * Another bank of the modes that this one was made with, at rest. The two share their working
   * space, so they must not run at the same time.
   */
  public ModalBank sibling() {
    return new ModalBank(modes, stereo ? sideModes : List.of(), sampleRateHz, waves);
  }

  /** Moves one mode, counted from 0, keeping its gain and phase. */
  public void retune(int index, double newFrequencyHz, double newBandwidthHz) {
    retune(index, newFrequencyHz, newBandwidthHz, drive[index]);
  }

  /** Also scales what the mode takes from the input from now on. What it holds rings on. */
  void retune(int index, double newFrequencyHz, double newBandwidthHz, double newDrive) {
    Require.notNegative("frequencyHz", newFrequencyHz);
    Require.notNegative("bandwidthHz", newBandwidthHz);
    frequencyHz[index] = newFrequencyHz;
    bandwidthHz[index] = newBandwidthHz;
    drive[index] = newDrive;
    apply(index);
  }

  /** Multiplies every mode's frequency and its T60. The factors replace any given before. */
  public void setScale(double newFrequencyFactor, double newRingFactor) {
    Require.positive("frequencyFactor", newFrequencyFactor);
    Require.positive("ringFactor", newRingFactor);
    frequencyFactor = newFrequencyFactor;
    ringFactor = newRingFactor;
    for (int i = 0; i < drive.length; i++) {
      apply(i);
    }
  }

  private void apply(int i) {
    double hz = frequencyHz[i] * frequencyFactor;
    double widthHz = bandwidthHz[i] / ringFactor;
    // A real negative pole may be rounded to just over half the rate.
    double newDrive = (float) hz > (float) (sampleRateHz / 2) ? 0 : drive[i];
    double re = live.stateRe(i) * soundingDrive[i];
    double im = live.stateIm(i) * soundingDrive[i];
    boolean kept = Math.abs(newDrive) > DEEPEST_CUT * Math.abs(soundingDrive[i]);
    if (!kept && (re != 0 || im != 0)) {
      double fadeHz = widthHz + FADE_BANDWIDTH_HZ;
      setPole(fading, i, soundingHz[i], fadeHz, re + fading.stateRe(i), im + fading.stateIm(i));
      fading.setGains(i, modes.get(i), sideModes.get(i), 1);
      anyFading = true;
    }
    soundingHz[i] = Math.min(hz, sampleRateHz / 2);
    soundingDrive[i] = newDrive;
    setPole(live, i, soundingHz[i], widthHz, kept ? re / newDrive : 0, kept ? im / newDrive : 0);
    live.setGains(i, modes.get(i), sideModes.get(i), newDrive);
  }

  private void setPole(Resonators bank, int i, double hz, double widthHz, double re, double im) {
    double radiansPerHz = 2 * Math.PI / sampleRateHz;
    bank.setPole(i, Math.exp(-radiansPerHz * widthHz / 2), radiansPerHz * hz, re, im);
  }

  /** Adds the response to frames {@code from} up to {@code to} of the input into {@code out}. */
  public void process(float[] in, float[] out, int from, int to) {
    if (stereo) {
      throw new IllegalStateException("this bank has a second output, and needs an array for it");
    }
    process(in, out, out, from, to);
  }

  /** Adds both outputs. A bank with one leaves {@code side} alone. Either may be the input. */
  public void process(float[] in, float[] out, float[] side, int from, int to) {
    Objects.checkFromToIndex(from, to, in.length);
    for (int start = from; start < to; start += CHUNK_FRAMES) {
      int frames = Math.min(CHUNK_FRAMES, to - start);
      boolean driven = !Blocks.isSilent(in, start, start + frames);
      drivenSinceRetire |= driven;
      if (driven || isRinging()) {
        System.arraycopy(in, start, input, 0, frames);
        live.run(input, waves, out, stereo ? side : null, start, frames);
        ringing = live.flush();
        if (anyFading) {
          fading.run(SILENCE, waves, out, stereo ? side : null, start, frames);
          anyFading = fading.flush();
        }
      }
    }
  }

  /** Whether any mode still moves. A bank at rest costs only a look at its input. */
  public boolean isRinging() {
    return ringing || anyFading;
  }

  /**
   * Comes to rest if the input has been silent since the last call, and the modes together can no
   * longer reach this amplitude.
   */
  public void retire(float audibleAmplitude) {
    if (isRinging() && !drivenSinceRetire && amplitude() < audibleAmplitude) {
      reset();
    }
    drivenSinceRetire = false;
  }

  private double amplitude() {
    double sum = 0;
    for (int i = 0; i < drive.length; i++) {
      double held = Math.abs(soundingDrive[i]) * live.magnitude(i) + fading.magnitude(i);
      sum += held * Math.max(Math.abs(modes.get(i).gain()), Math.abs(sideModes.get(i).gain()));
    }
    return sum;
  }

  /** Stops every mode at once. The tuning stays. */
  public void reset() {
    live.clear();
    fading.clear();
    ringing = false;
    anyFading = false;
  }
}
