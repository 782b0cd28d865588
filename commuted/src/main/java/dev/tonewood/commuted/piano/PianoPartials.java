package dev.tonewood.commuted.piano;

import dev.tonewood.commuted.design.Strings;
import dev.tonewood.commuted.play.Voicing;
import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.signal.Decibels;
import dev.tonewood.string.StringDesign;
import dev.tonewood.string.Unison;
import dev.tonewood.string.modal.StringMode;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Works out which partials a key has, and how each beats and decays. */
final class PianoPartials {
  private static final int MOST_PARTIALS = 153;
  private static final double HIGHEST_HZ = 16_000;
  private static final double HIGHEST_SHARE_OF_RATE = 0.46;

  /** A partial this far under the strongest, in the hardest stroke, is never heard. */
  private static final double WEAKEST_DB = -72;

  /** No two partials of a unison are mistuned alike, since its strings differ in stiffness. */
  private static final double DETUNE_SCATTER = 0.5;

  private static final double TUNER_SECONDS = 0.6;

  /** The length of a piano's strings puts the first longitudinal mode near this partial. */
  private static final double LONGITUDINAL_PARTIAL = 14.4;

  private static final double LONGITUDINAL_T60_SECONDS = 1.2;

  /** Pairs (m, n) whose tension drives a phantom at f(m) + f(n), near that mode (Conklin). */
  private static final int[][] PHANTOM_PARENTS = {
    {5, 6}, {6, 6}, {6, 7}, {7, 7}, {9, 10}, {10, 11}
  };

  /** Phantoms fade over these keys, above which they are too high and weak to hear. */
  private static final int FULL_PHANTOM_KEY = 36;

  private static final int NO_PHANTOM_KEY = 56;

  private final Voicing voicing;
  private final Strings strings;
  private final StringDesign string;
  private final int key;
  private final int toneKey;
  private final double highestHz;
  private final double amplitude;

  PianoPartials(Voicing voicing, int key) {
    this.voicing = voicing;
    this.key = key;
    strings = voicing.design().strings();
    string = voicing.string(key);
    toneKey = voicing.toneKey(key);
    highestHz = Math.min(HIGHEST_HZ, HIGHEST_SHARE_OF_RATE * voicing.sampleRateHz());
    amplitude = 2 * string.frequencyHz() / voicing.sampleRateHz();
  }

  /** The modes that the hammer drives. */
  List<StringMode> modes() {
    double[] weights = new double[MOST_PARTIALS];
    double strongest = 0;
    int count = 0;
    do {
      weights[count] = voicing.expectedGain(key, Voicing.LAYERS - 1, string.partialHz(count + 1));
      strongest = Math.max(strongest, weights[count]);
      count++;
    } while (count < weights.length && string.partialHz(count + 1) < highestHz);
    while (count > 1 && weights[count - 1] < strongest * Decibels.toGain(WEAKEST_DB)) {
      count--;
    }
    SplittableRandom random = new SplittableRandom(key);
    List<StringMode> partials = new ArrayList<>();
    for (int number = 1; number <= count; number++) {
      double scatter = number == 1 ? 0 : DETUNE_SCATTER * (2 * random.nextDouble() - 1);
      partials.addAll(partial(number, strings.detuneCents().at(toneKey) * (1 + scatter)));
    }
    return partials;
  }

  /**
   * The unison's two modes. A single string has two as well: its motion across and along the
   * soundboard. How much aftersound there is depends on how unevenly the hammer strikes
   * (Weinreich), so that level is the design's.
   */
  private List<StringMode> partial(int number, double detuneCents) {
    double frequencyHz = string.partialHz(number);
    double promptSeconds = string.t60At(frequencyHz);
    double afterSeconds = promptSeconds * strings.aftersoundRatio().geometricAt(toneKey);
    int unisons = (int) Math.max(2, Math.round(strings.unisons().at(toneKey)));
    List<Mode> modes = Unison.modes(frequencyHz, promptSeconds, afterSeconds, detuneCents, unisons);
    double share = Decibels.toGain(strings.aftersoundDb().at(toneKey));
    double gain = amplitude * string.combGain(number) / (1 + share);
    Mode prompt = modes.get(0);
    Mode after = modes.get(modes.size() - 1);
    // A tuner sets the first partial by what is heard a moment after the blow, aftersound and all.
    double gained = Math.pow(1000, TUNER_SECONDS * (1 / promptSeconds - 1 / afterSeconds));
    double pull = number == 1 ? Math.min(0.5, 1 - 1 / (1 + share * gained)) : 0;
    double flatHz = pull * (after.frequencyHz() - prompt.frequencyHz());
    double turn = after.phaseRadians() - prompt.phaseRadians();
    return List.of(
        placed(new Mode(prompt.frequencyHz() - flatHz, prompt.bandwidthHz(), gain, 0)),
        placed(new Mode(after.frequencyHz() - flatHz, after.bandwidthHz(), gain * share, turn)));
  }

  private StringMode placed(Mode mode) {
    return StringMode.panned(mode, voicing.side(key));
  }

  /** The modes that grow as the square of the stroke. */
  List<StringMode> phantoms() {
    List<StringMode> phantoms = new ArrayList<>();
    double share = (double) (NO_PHANTOM_KEY - toneKey) / (NO_PHANTOM_KEY - FULL_PHANTOM_KEY);
    double gain = amplitude * Decibels.toGain(strings.phantomDb()) * Math.min(1, share);
    if (share <= 0 || 2 * string.partialHz(11) > highestHz) {
      return phantoms;
    }
    double longitudinalHz = LONGITUDINAL_PARTIAL * string.frequencyHz();
    phantoms.add(placed(Mode.withT60(longitudinalHz, LONGITUDINAL_T60_SECONDS).withGain(gain, 0)));
    for (int[] parents : PHANTOM_PARENTS) {
      double lowHz = string.partialHz(parents[0]);
      double highHz = string.partialHz(parents[1]);
      // A product of two decays falls at the sum of their rates.
      double t60Seconds = 1 / (1 / string.t60At(lowHz) + 1 / string.t60At(highHz));
      phantoms.add(placed(Mode.withT60(lowHz + highHz, t60Seconds).withGain(gain, 0)));
    }
    return phantoms;
  }
}
