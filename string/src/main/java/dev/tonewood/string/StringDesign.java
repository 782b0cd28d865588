package dev.tonewood.string;

import dev.tonewood.dsp.signal.Curve;

/**
 * One stiff, lossy string. Whichever way it is computed, it answers a unit impulse as a delay loop
 * does: partial k starts at the amplitude {@code combGain(k) * 2 * frequencyHz / sampleRateHz}.
 *
 * @param frequencyHz the first partial
 * @param inharmonicity B, where partial k lies at k f0 sqrt(1 + B k^2)
 * @param t60Seconds the decay over frequency in Hz, a power law between knots
 * @param position where the string is excited, as a fraction of its length
 */
public record StringDesign(
    double frequencyHz, double inharmonicity, Curve t60Seconds, double position) {
  /** How well the two waves from the stroke cancel. No real exciter is a point, so never fully. */
  public static final double COMB_DEPTH = 0.8;

  /** The frequency of a partial, counted from 1. */
  public double partialHz(int partial) {
    double stretch = (1 + inharmonicity * partial * partial) / (1 + inharmonicity);
    return partial * frequencyHz * Math.sqrt(stretch);
  }

  /** The time in which a partial at this frequency falls by 60 dB. */
  public double t60At(double partialHz) {
    return t60Seconds.geometricAtFrequency(partialHz);
  }

  /** The gain that the stroke's position gives a partial: |1 - depth z^-(position period)|. */
  public double combGain(int partial) {
    double cosine = Math.cos(2 * Math.PI * partial * position);
    return Math.sqrt(1 + COMB_DEPTH * (COMB_DEPTH - 2 * cosine));
  }
}
