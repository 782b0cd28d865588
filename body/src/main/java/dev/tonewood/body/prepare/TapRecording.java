package dev.tonewood.body.prepare;

import dev.tonewood.body.band.NoiseFloor;
import dev.tonewood.body.fit.Energy;
import dev.tonewood.dsp.BadInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What a recording of taps comes to.
 *
 * @param heard the response at the microphone that was asked for
 * @param other the same span at the other microphone, if the recording is true stereo
 * @param onset the frame of the recording at which they start
 * @param taps how many taps were averaged
 * @param lowestHz below this, a resonance would be that of the rumble filter; 0 if there was none
 * @param warnings what was wrong with the recording, a phrase each
 * @param notes what else was done to it, a phrase each
 */
public record TapRecording(
    Prepared heard,
    @Nullable Prepared other,
    int onset,
    int taps,
    double lowestHz,
    List<String> warnings,
    List<String> notes) {

  /** Channels closer than -40 dB are one sound, and one 20 dB under the other is no microphone. */
  private static final double LEAST_DIFFERENCE = 1e-4;

  private static final double LEAST_BALANCE = 0.01;

  /** A hammer's force is taken from this long before it is seen to rise. */
  private static final double FORCE_LEAD_SECONDS = 0.002;

  /** A response that needs no preparing. */
  public static TapRecording asItIs(double[] samples, double rateHz) {
    return new TapRecording(Prepared.asItIs(samples, rateHz), null, 0, 1, 0, List.of(), List.of());
  }

  /** Prepares a channel that has passed {@link Refusals#check}, and a stereo file's other one. */
  public static TapRecording of(double[] channel, double @Nullable [] second, double rateHz) {
    List<String> warnings = new ArrayList<>();
    double[] clean = Rumble.remove(channel, rateHz, warnings);
    AlignedTaps taps = new AlignedTaps(clean, rateHz, Clipping.find(channel), warnings);
    double[] whole = taps.average(clean, 0);
    Decay decay = Decay.of(whole, rateHz, warnings);
    Prepared heard = Prepared.cut(whole, decay, taps.energyBeyond(clean, whole.length), rateHz);
    Prepared other = null;
    if (second != null) {
      double[] cleanSecond = Rumble.remove(second, rateHz, new ArrayList<>());
      double[] wholeSecond = taps.average(cleanSecond, 0);
      if (areStereo(whole, wholeSecond)) {
        double noisePower = Decay.of(wholeSecond, rateHz, new ArrayList<>()).noisePower();
        double beyond = taps.energyBeyond(cleanSecond, whole.length);
        other = Prepared.cut(wholeSecond, new Decay(decay.frames(), noisePower), beyond, rateHz);
      }
    }
    return new TapRecording(
        heard, other, taps.onset(), taps.count(), lowestHz(warnings), warnings, taps.notes());
  }

  /**
   * Prepares a channel, and divides the force of an impact hammer out of it.
   *
   * @throws BadInputException if the force is no brief pulse
   */
  public static TapRecording withForce(
      String source, double[] channel, double[] force, double rateHz) throws BadInputException {
    List<String> warnings = new ArrayList<>();
    BitSet clipped = Clipping.find(channel);
    clipped.or(Clipping.find(force));
    AlignedTaps taps = new AlignedTaps(Rumble.centred(force), rateHz, clipped, warnings);
    int lead = (int) (FORCE_LEAD_SECONDS * rateHz);
    double[] pulse = taps.average(force, lead);
    double[] sound = taps.average(Rumble.remove(channel, rateHz, warnings), lead);
    if (!ForceDivision.isHammer(pulse, sound, rateHz)) {
      throw new BadInputException(
          source,
          "the force is no brief pulse, so it is no hammer's; are the two channels swapped?");
    }
    ForceDivision.Quotient quotient = ForceDivision.response(sound, pulse, rateHz);
    double[] divided = quotient.samples();
    // The sound's way to the microphone is no part of the body.
    int delay = TapOnsets.find(divided, rateHz).get(0);
    double[] whole = Arrays.copyOfRange(divided, delay, divided.length);
    Prepared heard =
        Prepared.cut(whole, Decay.of(whole, rateHz, warnings), 0, rateHz)
            .under(new NoiseFloor(quotient.noisy(), rateHz));
    List<String> notes = new ArrayList<>(taps.notes());
    notes.add("divided out the hammer's force");
    return new TapRecording(
        heard, null, taps.onset() + delay, taps.count(), lowestHz(warnings), warnings, notes);
  }

  /** The same recording with each response changed. */
  public TapRecording edited(UnaryOperator<double[]> edit) {
    Prepared second = other == null ? null : other.with(edit.apply(other.samples()));
    Prepared first = heard.with(edit.apply(heard.samples()));
    return new TapRecording(first, second, onset, taps, lowestHz, warnings, notes);
  }

  private static double lowestHz(List<String> warnings) {
    return warnings.contains(Rumble.NOTE) ? Rumble.FLAT_FROM_HZ : 0;
  }

  private static boolean areStereo(double[] one, double[] other) {
    double louder = Math.max(Energy.of(one), Energy.of(other));
    return Energy.between(one, other) > LEAST_DIFFERENCE * louder
        && Math.min(Energy.of(one), Energy.of(other)) > LEAST_BALANCE * louder;
  }
}
