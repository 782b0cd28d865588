package dev.tonewood.dsp;

/**
 * One exponentially decaying sinusoid. At any sample rate its impulse response samples {@code gain
 * exp(-pi bandwidthHz t) cos(2 pi frequencyHz t + phaseRadians)}.
 *
 * @param frequencyHz the frequency at which it rings
 * @param bandwidthHz the width of its peak at half power
 * @param gain its amplitude at time zero
 * @param phaseRadians its phase at time zero, as a cosine
 */
public record Mode(double frequencyHz, double bandwidthHz, double gain, double phaseRadians) {
  private static final double T60_TIMES_BANDWIDTH = Math.log(1000) / Math.PI;

  /** Refuses a mode that is not finite or that grows. */
  public Mode {
    Require.finite("gain", gain);
    Require.finite("phaseRadians", phaseRadians);
    Require.notNegative("frequencyHz", frequencyHz);
    Require.finite("bandwidthHz", bandwidthHz);
    if (bandwidthHz < 0) {
      throw new IllegalArgumentException("bandwidthHz is negative, so unstable: " + bandwidthHz);
    }
  }

  /** A mode of unit gain and zero phase. */
  public static Mode of(double frequencyHz, double bandwidthHz) {
    return new Mode(frequencyHz, bandwidthHz, 1, 0);
  }

  /** A mode of unit gain and zero phase that takes the given time to fall by 60 dB. */
  public static Mode withT60(double frequencyHz, double t60Seconds) {
    if (!(t60Seconds > 0)) {
      throw new IllegalArgumentException("t60Seconds is not positive: " + t60Seconds);
    }
    return of(frequencyHz, T60_TIMES_BANDWIDTH / t60Seconds);
  }

  /** The same pole with another amplitude and phase. */
  public Mode withGain(double newGain, double newPhaseRadians) {
    return new Mode(frequencyHz, bandwidthHz, newGain, newPhaseRadians);
  }

  /** Whether another mode has this one's frequency and bandwidth. */
  public boolean hasPoleOf(Mode other) {
    return frequencyHz == other.frequencyHz && bandwidthHz == other.bandwidthHz;
  }

  /** The time in which the mode falls by 60 dB. */
  public double t60Seconds() {
    return T60_TIMES_BANDWIDTH / bandwidthHz;
  }

  /** The quality factor: frequency over bandwidth. */
  public double q() {
    return frequencyHz / bandwidthHz;
  }

  /** The radius of the pole in the z plane. */
  public double poleRadius(double sampleRateHz) {
    return Math.exp(-Math.PI * bandwidthHz / sampleRateHz);
  }

  /** The angle of the pole in the z plane. */
  public double poleAngleRadians(double sampleRateHz) {
    return 2 * Math.PI * frequencyHz / sampleRateHz;
  }
}
