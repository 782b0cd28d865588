package dev.tonewood.body.prepare;

import dev.tonewood.body.band.MinimumPhase;
import dev.tonewood.body.fit.Energy;
import dev.tonewood.dsp.signal.Signals;
import dev.tonewood.dsp.signal.Spectrum;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * Divides a hammer's force out of what the microphone heard, which leaves the response to an ideal
 * impulse. Where the force is weak a plain quotient would be all noise, so it is regularised:
 * {@code H = Y / F * L}, where L has minimum phase and the magnitude {@code |F|^2 / (|F|^2 + e)}.
 *
 * <p>No one e suits the whole response. The treble is brief, and needs a small e while it lasts;
 * after that the same e would only raise the noise. So a small e gives way to a safe one.
 */
final class ForceDivision {
  /** The pulse lasts while it is above both the force's own noise and -80 dB of its peak. */
  private static final double NOISE_CREST = 6;

  private static final double LEAST_FORCE = 1e-4;

  /** e starts 20 dB under the force's peak power, and falls to 80 dB in steps of 5 dB. */
  private static final double MOST_REGULARISATION = 1e-2;

  private static final double LEAST_REGULARISATION = 1e-8;
  private static final double REGULARISATION_STEP = Math.sqrt(10);

  /** The safe e adds this much noise, against the response: 10 dB under the usual error. */
  private static final double HARMLESS_NOISE = 1e-4;

  /** At this many times the noise's energy, there is as much sound as noise. */
  private static final double AUDIBLE = 2;

  /** The noise is read from this last share of the response. */
  private static final double NOISE_SHARE = 0.2;

  private static final double DURATION_LEAVES = 0.01;

  /** A hammer that stayed for longer could not excite even an air mode. */
  private static final double LONGEST_CONTACT_SECONDS = 0.02;

  /**
   * A response, in units of the microphone's signal for each of the force's.
   *
   * @param noisy the same with the small e throughout, which shows the noise under its start
   */
  record Quotient(double[] samples, double[] noisy) {}

  private final Spectrum force;
  private final Spectrum heard;
  private final Spectrum noise;

  private ForceDivision(double[] heard, double[] pulse) {
    int size = Spectrum.sizeFor(2 * heard.length);
    force = Spectrum.of(pulse, size);
    this.heard = Spectrum.of(heard, size);
    double[] end =
        Arrays.copyOfRange(heard, (int) ((1 - NOISE_SHARE) * heard.length), heard.length);
    // A Hann window, scaled so that the end stands for the noise of the whole.
    double scale = 1 / Math.sqrt(1.5 * NOISE_SHARE);
    Arrays.setAll(end, n -> scale * end[n] * (1 - Math.cos(2 * Math.PI * n / end.length)));
    noise = Spectrum.of(end, size);
  }

  /** Whether a signal is brief pulses, as a hammer's force is and a second microphone's is not. */
  static boolean isHammer(double[] force, double[] heard, double rateHz) {
    int contact = busyFrames(pulse(force));
    return contact < LONGEST_CONTACT_SECONDS * rateHz && contact < busyFrames(heard);
  }

  static Quotient response(double[] heard, double[] force, double rateHz) {
    return new ForceDivision(heard, pulse(force)).quotient(heard.length, rateHz);
  }

  // The fewest frames that hold nearly all the energy. The pause before a bounce does not count.
  private static int busyFrames(double[] signal) {
    double[] loudestFirst = Arrays.stream(signal).map(x -> -Math.abs(x)).sorted().toArray();
    return Energy.framesLeaving(loudestFirst, DURATION_LEAVES * Energy.of(signal));
  }

  // A force window: after the hammer has left, its channel holds only an offset and noise.
  private static double[] pulse(double[] force) {
    double offset = new Median().evaluate(force);
    double[] sizes = Arrays.stream(force).map(x -> Math.abs(x - offset)).toArray();
    // The median size of Gaussian noise is 0.6745 of its deviation.
    double deviation = new Median().evaluate(sizes) / 0.6745;
    double least = Math.max(NOISE_CREST * deviation, LEAST_FORCE * StatUtils.max(sizes));
    int last = force.length - 1;
    while (last > 0 && sizes[last] < least) {
      last--;
    }
    return Arrays.stream(force).limit(2L * (last + 1)).map(x -> x - offset).toArray();
  }

  private Quotient quotient(int frames, double rateHz) {
    int size = force.size();
    double peak = IntStream.rangeClosed(0, size / 2).mapToDouble(force::power).max().orElseThrow();
    double safe = safeFloor(peak);
    double small = smallFloor(safe, peak);
    Spectrum divided = divided(small);
    // What the safe e would take out, with no change of phase, so that the two can be faded.
    Spectrum share = new Spectrum(new double[size], new double[size]);
    Arrays.setAll(share.re(), bin -> (safe - small) / (force.power(bin) + safe));
    double[] extra = Arrays.copyOf(divided.times(share).toSignal(), frames);
    double[] noisy = Arrays.copyOf(divided.toSignal(), frames);
    int lasts = audibleFrames(extra, rateHz);
    double[] kept = Signals.fadedOut(Arrays.copyOf(extra, lasts + lasts / 2), lasts / 2);
    double[] samples = new double[frames];
    Arrays.setAll(samples, n -> noisy[n] - extra[n] + (n < kept.length ? kept[n] : 0));
    return new Quotient(samples, noisy);
  }

  // From the start until, after its peak, a signal has fallen into its own noise.
  private static int audibleFrames(double[] signal, double rateHz) {
    BlockPowers envelope = BlockPowers.of(signal, rateHz);
    int blocks = envelope.blocks();
    double noisePower = envelope.quantile(blocks / 2, blocks, 0.5);
    int block = 0;
    while (envelope.powers()[block] < envelope.peak()) {
      block++;
    }
    while (block < blocks && envelope.powers()[block] > AUDIBLE * noisePower) {
      block++;
    }
    return block * envelope.blockFrames();
  }

  private Spectrum divided(double floor) {
    int size = force.size();
    Spectrum inverse =
        MinimumPhase.of(
            bin -> {
              double power = force.power((int) Math.round(bin)) + LEAST_REGULARISATION * floor;
              return Math.pow(power / (power + floor), 2);
            },
            size,
            size);
    for (int bin = 0; bin < size; bin++) {
      double power = force.power(bin) + LEAST_REGULARISATION * floor;
      inverse.re()[bin] /= power;
      inverse.im()[bin] /= power;
    }
    Spectrum conjugate = new Spectrum(force.re(), Arrays.stream(force.im()).map(x -> -x).toArray());
    return heard.times(conjugate).times(inverse);
  }

  private double safeFloor(double peakPower) {
    double floor = MOST_REGULARISATION * peakPower;
    double allowed = 2 * energy(noise, floor) + HARMLESS_NOISE * energy(heard, floor);
    while (floor > LEAST_REGULARISATION * peakPower
        && energy(noise, floor / REGULARISATION_STEP) < allowed) {
      floor /= REGULARISATION_STEP;
    }
    return floor;
  }

  // Lower while a step brings back more sound than noise.
  private double smallFloor(double safeFloor, double peakPower) {
    double floor = safeFloor;
    while (floor > LEAST_REGULARISATION * peakPower
        && added(heard, floor) > AUDIBLE * added(noise, floor)) {
      floor /= REGULARISATION_STEP;
    }
    return floor;
  }

  private double added(Spectrum signal, double floor) {
    return energy(signal, floor / REGULARISATION_STEP) - energy(signal, floor);
  }

  // Of a signal once the force is divided out.
  private double energy(Spectrum signal, double floor) {
    double sum = 0;
    for (int bin = 0; bin <= force.size() / 2; bin++) {
      double power = force.power(bin);
      sum += signal.power(bin) * power / ((power + floor) * (power + floor));
    }
    return sum;
  }
}
