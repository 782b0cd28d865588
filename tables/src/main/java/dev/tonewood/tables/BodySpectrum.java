package dev.tonewood.tables;

import dev.tonewood.body.PlayableBody;
import dev.tonewood.body.StereoBody;
import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.Section;
import dev.tonewood.dsp.io.Packer;
import dev.tonewood.dsp.io.Unpacker;
import dev.tonewood.dsp.modal.Complex;
import dev.tonewood.dsp.modal.ImpulseInvariance;
import dev.tonewood.dsp.signal.Spectrum;
import java.util.List;

/** The frequency response of a body in series form, as it is played: tables and resonators. */
public final class BodySpectrum {
  /** The local mean is sampled this finely, and spans this many steps on either side. */
  private static final int STEPS_AN_OCTAVE = 24;

  private static final int MEAN_REACH = 18;
  private static final double LOWEST_HZ = 10;
  private static final double LEAST_POWER = 1e-30;

  private final double sampleRateHz;
  private final double directGain;
  private final Bins midTable;
  private final Bins sideTable;
  private final Bank midModes;
  private final Bank sideModes;
  private final double[] powers;
  private final double[] meanLogPowers;

  /** Transforms the tables once. A query then costs a few operations for each resonator. */
  public BodySpectrum(StereoBody body) {
    this(body, new Bins(body.mid().table()), new Bins(body.sideTable()));
  }

  /** The same, with the transforms that {@link #pack} was given. */
  public BodySpectrum(StereoBody body, Unpacker in) {
    this(body, new Bins(in), new Bins(in));
  }

  private BodySpectrum(StereoBody body, Bins midTable, Bins sideTable) {
    PlayableBody mid = body.mid();
    sampleRateHz = mid.sampleRateHz();
    directGain = mid.directGain();
    this.midTable = midTable;
    this.sideTable = sideTable;
    midModes = new Bank(mid.modes(), sampleRateHz);
    sideModes = new Bank(mid.sideModes(), sampleRateHz);
    powers = new double[(int) stepOf(sampleRateHz / 2)];
    for (int step = 0; step < powers.length; step++) {
      powers[step] = at(LOWEST_HZ * Math.pow(2, (double) step / STEPS_AN_OCTAVE)).power();
    }
    meanLogPowers = meanLogPowers();
  }

  public void pack(Packer out) {
    midTable.pack(out);
    sideTable.pack(out);
  }

  /** The gain of the tables alone, at the bin nearest to a frequency. */
  public Radiation tablesNear(double frequencyHz) {
    double cyclesAFrame = Math.min(0.5, frequencyHz / sampleRateHz);
    return new Radiation(midTable.near(cyclesAFrame), sideTable.near(cyclesAFrame));
  }

  /** The gain at a frequency. Above half the rate it is the gain there. */
  public Radiation at(double frequencyHz) {
    double cyclesAFrame = Math.min(0.5, frequencyHz / sampleRateHz);
    double cosine = Math.cos(2 * Math.PI * cyclesAFrame);
    double sine = Math.sin(2 * Math.PI * cyclesAFrame);
    Complex table = midTable.at(cyclesAFrame);
    Complex direct = sideTable.at(cyclesAFrame);
    Complex ringing = times(table, sideModes.at(0, cosine, sine));
    return new Radiation(
        times(table, midModes.at(directGain, cosine, sine)),
        new Complex(
            directGain * direct.re() + ringing.re(), directGain * direct.im() + ringing.im()));
  }

  /** The geometric mean of the power gain, over an octave and a half around a frequency. */
  public double meanPowerAt(double frequencyHz) {
    double step = Math.max(0, Math.min(meanLogPowers.length - 1, stepOf(frequencyHz)));
    int low = Math.min(meanLogPowers.length - 2, (int) step);
    return Math.exp(
        meanLogPowers[low] + (step - low) * (meanLogPowers[low + 1] - meanLogPowers[low]));
  }

  /**
   * The bridge's conductance against its local mean: over 1 on a peak, and under 1 in a dip. What
   * the body radiates it has taken from the string, so this is the radiated power's own ripple.
   */
  public double conductanceAt(double frequencyHz) {
    return (at(frequencyHz).power() + LEAST_POWER) / meanPowerAt(frequencyHz);
  }

  /** The power gain for noise in a band, in which the peaks count for most. */
  public double bandPower(double lowHz, double highHz) {
    int last = (int) Math.max(0, Math.min(powers.length - 1, stepOf(highHz)));
    int first = (int) Math.max(0, Math.min(last, stepOf(lowHz)));
    double sum = 0;
    for (int step = first; step <= last; step++) {
      sum += powers[step];
    }
    return sum / (last - first + 1);
  }

  private static double stepOf(double frequencyHz) {
    return STEPS_AN_OCTAVE * Math.log(frequencyHz / LOWEST_HZ) / Math.log(2);
  }

  private double[] meanLogPowers() {
    int steps = powers.length;
    double[] sums = new double[steps + 1];
    for (int step = 0; step < steps; step++) {
      sums[step + 1] = sums[step] + Math.log(powers[step] + LEAST_POWER);
    }
    double[] means = new double[steps];
    for (int step = 0; step < steps; step++) {
      int reach = Math.min(MEAN_REACH, Math.min(step, steps - 1 - step));
      means[step] = (sums[step + reach + 1] - sums[step - reach]) / (2 * reach + 1);
    }
    return means;
  }

  private static Complex times(Complex a, Complex b) {
    return new Complex(a.re() * b.re() - a.im() * b.im(), a.re() * b.im() + a.im() * b.re());
  }

  /** A table's transform. A table's energy comes early, so straight lines between bins will do. */
  private static final class Bins {
    private static final int LEAST_PADDING = 2;
    private static final int FEWEST = 64;

    private final float[] re;
    private final float[] im;

    Bins(double[] table) {
      Spectrum spectrum =
          Spectrum.of(table, Spectrum.sizeFor(LEAST_PADDING * table.length + FEWEST));
      re = new float[spectrum.size() / 2 + 1];
      im = new float[re.length];
      for (int bin = 0; bin < re.length; bin++) {
        re[bin] = (float) spectrum.re()[bin];
        im[bin] = (float) spectrum.im()[bin];
      }
    }

    Bins(Unpacker in) {
      re = in.floats();
      im = in.floats();
    }

    void pack(Packer out) {
      out.add(re);
      out.add(im);
    }

    Complex near(double cyclesAFrame) {
      int bin = (int) Math.round(2 * cyclesAFrame * (re.length - 1));
      return new Complex(re[bin], im[bin]);
    }

    Complex at(double cyclesAFrame) {
      double place = 2 * cyclesAFrame * (re.length - 1);
      int bin = Math.min(re.length - 2, (int) place);
      double share = place - bin;
      return new Complex(
          re[bin] + share * (re[bin + 1] - re[bin]), im[bin] + share * (im[bin + 1] - im[bin]));
    }
  }

  /** Resonators side by side, each (b0 + b1 / z) / (1 + a1 / z + a2 / z^2). */
  private static final class Bank {
    private final Section[] sections;

    Bank(List<Mode> modes, double sampleRateHz) {
      sections = new Section[modes.size()];
      for (int k = 0; k < sections.length; k++) {
        sections[k] = ImpulseInvariance.section(modes.get(k), sampleRateHz);
      }
    }

    // Above and below are multiplied by z, which is cosine + j sine.
    Complex at(double directGain, double cosine, double sine) {
      double re = directGain;
      double im = 0;
      for (Section section : sections) {
        double aboveRe = section.b0() * cosine + section.b1();
        double aboveIm = section.b0() * sine;
        double belowRe = (1 + section.a2()) * cosine + section.a1();
        double belowIm = (1 - section.a2()) * sine;
        double belowPower = belowRe * belowRe + belowIm * belowIm;
        re += (aboveRe * belowRe + aboveIm * belowIm) / belowPower;
        im += (aboveIm * belowRe - aboveRe * belowIm) / belowPower;
      }
      return new Complex(re, im);
    }
  }
}
