package dev.tonewood.commuted.piano;

import dev.tonewood.commuted.design.Strings;
import dev.tonewood.commuted.play.Voicing;
import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.signal.Decibels;
import dev.tonewood.string.StringDesign;
import dev.tonewood.string.modal.StringMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** Works out which partials a key has, and how each beats and decays. */
final class PianoPartials {
  private static final int MOST_PARTIALS = 153;
  private static final double HIGHEST_HZ = 16_000;
  private static final double HIGHEST_SHARE_OF_RATE = 0.46;

  /** A partial this far under the strongest, in the hardest stroke, is never heard. */
  private static final double WEAKEST_DB = -72;

  /** In a partial this far under the strongest, the third string's beats go unheard. */
  private static final double WEAKEST_THIRD_MODE_DB = -30;

  /** How much an aftersound differs between strokes, since no blow is quite even. */
  private static final double AFTERSOUND_VARIATION = 0.2;

  /** The part of an aftersound's side that is its own, against its mid, at full stereo width. */
  private static final double AFTERSOUND_WIDTH = 0.5;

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
    BridgePoint point = new BridgePoint(voicing, key, string, Arrays.copyOf(weights, count));
    UnisonTuning unison = new UnisonTuning(strings, toneKey);
    double ratio = strings.aftersoundRatio().geometricAt(toneKey);
    SplittableRandom random = new SplittableRandom(~toneKey);
    List<StringMode> modes = new ArrayList<>();
    for (int number = 1; number <= count; number++) {
      double hz = string.partialHz(number);
      // The bridge takes from strings that move together, and hardly from the aftersound.
      double afterSeconds = string.t60At(hz) * ratio;
      double promptSeconds = Math.min(afterSeconds, string.t60At(hz) / voicing.bridgeSpeedUp(hz));
      boolean third = weights[number - 1] > strongest * Decibels.toGain(WEAKEST_THIRD_MODE_DB);
      List<Mode> coupled = unison.modes(number, hz, promptSeconds, afterSeconds, third);
      add(number, coupled, point, random, modes);
    }
    return modes;
  }

  private void add(
      int number,
      List<Mode> unison,
      BridgePoint point,
      SplittableRandom random,
      List<StringMode> modes) {
    double gain = amplitude * string.combGain(number) * point.gain(number);
    double damperShare = Damper.share(number);
    for (int m = 0; m < unison.size(); m++) {
      Mode mode = unison.get(m);
      mode = mode.withGain(gain * mode.gain(), mode.phaseRadians() + point.phaseRadians(number));
      StringMode heard =
          m == 0 ? placed(mode) : spread(mode, random).withVariation(AFTERSOUND_VARIATION);
      modes.add(heard.withDamperShare(damperShare));
    }
  }

  /** An aftersound rocks the bridge rather than lifting it, so it radiates in a way of its own. */
  private StringMode spread(Mode mode, SplittableRandom random) {
    double angle = random.nextDouble(2 * Math.PI);
    double width = AFTERSOUND_WIDTH * voicing.design().stereoWidth();
    double re = voicing.side(key) + width * Math.cos(angle);
    double im = width * Math.sin(angle);
    double gain = mode.gain() * Math.sqrt(re * re + im * im);
    return StringMode.of(mode, mode.withGain(gain, mode.phaseRadians() + Math.atan2(im, re)));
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
