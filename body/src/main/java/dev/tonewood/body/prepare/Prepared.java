package dev.tonewood.body.prepare;

import dev.tonewood.body.fit.Energy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One impulse response, and what was learnt on the way to it.
 *
 * @param samples from the onset until the response is lost in noise
 * @param onset the frame of the recording at which they start
 * @param taps how many taps were averaged
 * @param noiseEnergy the energy of the steady noise within the samples
 * @param droppedEnergy the energy of the recording after them
 * @param lowestHz below this, a resonance would be that of the rumble filter; 0 if there was none
 * @param stereo the same span of the left and right channel; empty unless it is true stereo
 * @param notes what the user should know, a phrase each
 */
public record Prepared(
    double[] samples,
    int onset,
    int taps,
    double noiseEnergy,
    double droppedEnergy,
    double lowestHz,
    List<double[]> stereo,
    List<String> notes) {

  /** Channels closer than -40 dB are one sound, and one 20 dB under the other is no microphone. */
  private static final double LEAST_DIFFERENCE = 1e-4;

  private static final double LEAST_BALANCE = 0.01;

  /** A response that needs no preparing. */
  public static Prepared asItIs(double[] samples) {
    return new Prepared(samples, 0, 1, 0, 0, 0, List.of(), List.of());
  }

  /** Prepares one channel, which must have passed {@link Refusals#check}. */
  public static Prepared of(double[][] channels, double rateHz, int channel) {
    List<String> notes = new ArrayList<>();
    double[] clean = Rumble.remove(channels[channel], rateHz, notes);
    AlignedTaps taps = new AlignedTaps(clean, rateHz, Clipping.find(channels[channel]), notes);
    double[] whole = taps.average(clean);
    Decay decay = Decay.of(whole, rateHz, notes);
    double[] samples = Arrays.copyOf(whole, decay.frames());
    List<double[]> stereo = List.of();
    if (channels.length == 2) {
      double[] other = Rumble.remove(channels[1 - channel], rateHz, new ArrayList<>());
      other = Arrays.copyOf(taps.average(other), samples.length);
      if (areStereo(samples, other)) {
        stereo = channel == 0 ? List.of(samples, other) : List.of(other, samples);
      }
    }
    return new Prepared(
        samples,
        taps.onset(),
        taps.count(),
        decay.noisePower() * samples.length,
        Energy.of(whole, samples.length, whole.length),
        notes.contains(Rumble.NOTE) ? Rumble.FLAT_FROM_HZ : 0,
        stereo,
        List.copyOf(notes));
  }

  private static boolean areStereo(double[] one, double[] other) {
    double louder = Math.max(Energy.of(one), Energy.of(other));
    return Energy.between(one, other) > LEAST_DIFFERENCE * louder
        && Math.min(Energy.of(one), Energy.of(other)) > LEAST_BALANCE * louder;
  }
}
