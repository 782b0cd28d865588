package dev.tonewood.body.band;

import dev.tonewood.dsp.signal.Curve;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** A response's broad slope: its power on a grid of sixth-octaves, and that smoothed. */
public final class Slope {
  private static final double LOWEST_HZ = 25;
  private static final int STEPS_AN_OCTAVE = 6;

  /** Smoothing blurs a steep slope, so the quotient is corrected this many times in all. */
  private static final int ROUNDS = 8;

  /** In the bass an octave holds one or two main modes, and further rounds would flatten them. */
  private static final int BASS_ROUNDS = 3;

  private static final double BASS_HZ = 350;

  /** A gap in a spectrum is taken to be no deeper than 90 dB. */
  private static final double LEAST_POWER = 1e-9;

  private final double[] hz;
  private final double[] power;

  /** The mean power of some channels. */
  public Slope(List<double[]> channels, double rateHz) {
    double step = Math.pow(2, 1.0 / STEPS_AN_OCTAVE);
    hz = DoubleStream.iterate(LOWEST_HZ, f -> f * step < rateHz / 2, f -> f * step).toArray();
    power = new double[hz.length];
    for (double[] channel : channels) {
      BandEnergy energy = BandEnergy.of(channel, rateHz);
      for (int i = 0; i < hz.length; i++) {
        Band band = Band.around(hz[i], 1.0 / STEPS_AN_OCTAVE);
        power[i] += energy.in(band) / (band.highHz() - band.lowHz()) / channels.size();
      }
    }
    double least = LEAST_POWER * Arrays.stream(power).max().orElseThrow() + Double.MIN_NORMAL;
    Arrays.setAll(power, i -> power[i] + least);
  }

  /** The power gain over frequency that gives this response the slope of another at its rate. */
  public Curve gainTo(Slope wanted) {
    double[] aim = smoothed(wanted.power);
    double[] gains = new double[hz.length];
    Arrays.fill(gains, 1);
    double[] equalised = new double[hz.length];
    for (int round = 0; round < ROUNDS; round++) {
      Arrays.setAll(equalised, i -> gains[i] * power[i]);
      double[] reached = smoothed(equalised);
      for (int i = 0; i < hz.length; i++) {
        // The further rounds come in over the octave above the bass.
        double share = round < BASS_ROUNDS ? 1 : Math.max(0, Math.min(1, hz[i] / BASS_HZ - 1));
        gains[i] *= Math.pow(aim[i] / reached[i], share);
      }
    }
    return new Curve(hz, gains);
  }

  // Under a Hann window that is one octave wide at half its height.
  private static double[] smoothed(double[] values) {
    double[] smooth = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      for (int j = 1 - STEPS_AN_OCTAVE; j < STEPS_AN_OCTAVE; j++) {
        double weight = (1 + Math.cos(Math.PI * j / STEPS_AN_OCTAVE)) / (2 * STEPS_AN_OCTAVE);
        smooth[i] += weight * values[Math.max(0, Math.min(values.length - 1, i + j))];
      }
    }
    return smooth;
  }
}
