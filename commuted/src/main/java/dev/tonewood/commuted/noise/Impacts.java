package dev.tonewood.commuted.noise;

import dev.tonewood.commuted.play.Voicing;
import dev.tonewood.dsp.signal.Signals;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Felt landing on wood and wire, heard through the body. An impact commutes with the body as a
 * hammer's blow does, so each clip is the body's table under soft pulses. Every clip has the energy
 * of a medium note's first tenth of a second.
 *
 * <p>The corners and durations are fitted by eye to the octave-band envelopes of Alexander Holm's
 * recordings of a Yamaha C5's action.
 */
final class Impacts {
  private static final double THUMP_CORNER_HZ = 330;
  private static final double TAP_CORNER_HZ = 1300;

  /** A damper chatters on a moving string before it holds. */
  private static final int CHATTER_TAPS = 10;

  private static final double CHATTER_SECONDS = 0.035;

  /** No regulation makes all dampers meet their strings at once. */
  private static final int DAMPERS = 68;

  private static final double DAMPERS_SECONDS = 0.15;

  private static final double REFERENCE_SECONDS = 0.1;

  /** A pulse has died away after this many of its time constants. */
  private static final double SETTLING = 12;

  private static final double LOWEST_HZ = 40;
  private static final double BAND_RATIO = 1.12;

  /** A key, a hammer or the pedal's tray on its rest. */
  final Clip thump;

  /** One damper on a moving string. */
  final Clip chatter;

  /** All dampers, as they leave their strings or land. */
  final Clip swish;

  private final Voicing voicing;
  private final double rateHz;

  Impacts(Voicing voicing) {
    this.voicing = voicing;
    rateHz = voicing.sampleRateHz();
    thump = impact(THUMP_CORNER_HZ);
    Clip tap = impact(TAP_CORNER_HZ);
    chatter = shower(tap, CHATTER_TAPS, CHATTER_SECONDS);
    swish = shower(tap, DAMPERS, DAMPERS_SECONDS);
  }

  /** The body's answer to the pulse t exp(-t / tau), which falls 12 dB an octave past a corner. */
  private Clip impact(double cornerHz) {
    double share = -Math.expm1(-2 * Math.PI * cornerHz / rateHz);
    double[] table = voicing.body().table();
    int frames = table.length + (int) (SETTLING / share);
    double gain =
        voicing.dynamics().mediumLevel() * Math.sqrt(REFERENCE_SECONDS * rateHz / energy(cornerHz));
    return new Clip(
        softened(table, frames, share, gain), softened(voicing.bodySide(), frames, share, gain));
  }

  private static float[] softened(double[] table, int frames, double share, double gain) {
    double[] sound = Arrays.copyOf(table, frames);
    double once = 0;
    double twice = 0;
    for (int n = 0; n < frames; n++) {
      once += share * (gain * sound[n] - once);
      twice += share * (once - twice);
      sound[n] = twice;
    }
    return Signals.narrow(sound, frames);
  }

  // Taken from the whole body and not from its table, so that every structure is as loud.
  private double energy(double cornerHz) {
    double energy = 0;
    for (double hz = LOWEST_HZ; hz < rateHz / 2; hz *= BAND_RATIO) {
      double pulse = 1 / (1 + (hz / cornerHz) * (hz / cornerHz));
      energy += voicing.response(hz).power() * pulse * pulse * hz * Math.log(BAND_RATIO);
    }
    return energy / (rateHz / 2);
  }

  /** Taps at random times, thickest in the middle. Each has a sign of its own in each channel. */
  private Clip shower(Clip tap, int count, double seconds) {
    SplittableRandom random = new SplittableRandom(count);
    int spread = (int) (seconds * rateHz);
    Clip sum = new Clip(new float[spread + tap.frames()], new float[spread + tap.frames()]);
    float gain = (float) (1 / Math.sqrt(count));
    for (int i = 0; i < count; i++) {
      int at = (random.nextInt(spread) + random.nextInt(spread)) / 2;
      add(tap.mid(), random.nextBoolean() ? gain : -gain, sum.mid(), at);
      add(tap.side(), random.nextBoolean() ? gain : -gain, sum.side(), at);
    }
    return sum;
  }

  private static void add(float[] tap, float gain, float[] sum, int at) {
    for (int n = 0; n < tap.length; n++) {
      sum[at + n] += gain * tap[n];
    }
  }
}
