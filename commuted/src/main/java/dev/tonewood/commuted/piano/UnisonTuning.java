package dev.tonewood.commuted.piano;

import dev.tonewood.commuted.design.Strings;
import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.signal.Cents;
import dev.tonewood.dsp.signal.Decibels;
import dev.tonewood.string.Unison;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * One key's strings as a tuner has left them: each partial's prompt sound and aftersounds. A single
 * string has an aftersound too, in its motion along the soundboard.
 *
 * <p>{@link Unison} gives the modes' frequencies and phases. How much aftersound there is depends
 * on how unevenly the hammer strikes, so that level is the design's. The scatters are fitted by eye
 * to three-mode fits of the first partials of a Yamaha C3.
 */
final class UnisonTuning {
  /** Keys are mistuned, and their hammers uneven, by up to these factors of the design's figure. */
  private static final double KEY_DETUNE_SCATTER = 1.45;

  private static final double KEY_LEVEL_SCATTER = 1.2;

  /** So are a key's partials, since its strings differ in stiffness and in how they end. */
  private static final double PARTIAL_DETUNE_SCATTER = 1.5;

  private static final double PARTIAL_LEVEL_SCATTER = 1.35;

  /** The most by which one of two aftersounds is stronger than the other, or lasts longer. */
  private static final double BALANCE_SCATTER = 1.6;

  private static final double DECAY_SCATTER = 1.15;

  /** A tuner listens to the first partial, and brings its aftersounds this near to its pitch. */
  private static final double FIRST_PARTIAL_REACH_CENTS = 0.8;

  /** Above this partial no single beat stands out, so the modes stay near enough to ring as one. */
  private static final int LAST_FREELY_BEATING_PARTIAL = 6;

  private static final double ONE_TONE_HZ = 2.9;
  private static final double ONE_TONE_SHARE = Cents.toRatio(1.4) - 1;

  /** A wider unison is meant to be out of tune, and those two limits give way. */
  private static final double WIDEST_TUNED_CENTS = 3;

  /** A note's loudness is judged over this time, sampled in so many steps. */
  private static final double LOUDNESS_SECONDS = 0.4;

  private static final int LOUDNESS_STEPS = 8;

  private final SplittableRandom random;
  private final int stringCount;
  private final double detuneCents;
  private final double aftersoundGain;
  private final double slack;

  /** Partials must be asked for in order, since each draws on the key's seeded scatter. */
  UnisonTuning(Strings strings, int toneKey) {
    random = new SplittableRandom(toneKey);
    stringCount = (int) Math.max(2, Math.round(strings.unisons().at(toneKey)));
    double designedCents = strings.detuneCents().at(toneKey);
    detuneCents = designedCents * scatter(KEY_DETUNE_SCATTER);
    aftersoundGain =
        Decibels.toGain(strings.aftersoundDb().at(toneKey)) * scatter(KEY_LEVEL_SCATTER);
    slack = Math.pow(Math.max(1, designedCents / WIDEST_TUNED_CENTS), 2);
  }

  /**
   * A partial's modes, with the prompt sound first. Together they have unit power. Without {@code
   * third}, one aftersound stands for both.
   */
  List<Mode> modes(
      int number, double frequencyHz, double promptSeconds, double afterSeconds, boolean third) {
    double cents = detuneCents * scatter(PARTIAL_DETUNE_SCATTER);
    double level = aftersoundGain * scatter(PARTIAL_LEVEL_SCATTER);
    double balance = scatter(BALANCE_SCATTER);
    double longer = scatter(DECAY_SCATTER);
    double thirdPhase = random.nextDouble(-Math.PI, Math.PI);

    Unison unison = Unison.withDecays(frequencyHz, promptSeconds, afterSeconds, cents, stringCount);
    List<Mode> section = unison.modes();
    Mode prompt = section.get(0);
    Mode after = section.get(1);
    double turn = after.phaseRadians() - prompt.phaseRadians();
    List<Mode> modes = new ArrayList<>(3);
    modes.add(prompt.withGain(1, 0));
    if (stringCount == 3 && third) {
      double gain = level / Math.sqrt(1 + balance * balance);
      double bandwidthHz = after.bandwidthHz();
      modes.add(new Mode(after.frequencyHz(), bandwidthHz * longer, gain, turn));
      modes.add(new Mode(unison.opposedPairHz(), bandwidthHz / longer, gain * balance, thirdPhase));
    } else {
      modes.add(after.withGain(level, turn));
    }
    if (number == 1) {
      steady(modes, level);
    } else if (number > LAST_FREELY_BEATING_PARTIAL) {
      gather(modes);
    }
    return normalised(modes, number == 1 ? interference(modes) : 1);
  }

  /**
   * The modes' energy together over the start of a note, against the sum of their own. A treble key
   * is little but its first partial, and would be weak or loud by this much.
   */
  private static double interference(List<Mode> modes) {
    double together = 0;
    double apart = 0;
    for (int step = 0; step < LOUDNESS_STEPS; step++) {
      double seconds = LOUDNESS_SECONDS * step / LOUDNESS_STEPS;
      double re = 0;
      double im = 0;
      for (Mode mode : modes) {
        double gain = mode.gain() * Math.exp(-Math.PI * mode.bandwidthHz() * seconds);
        double phase = mode.phaseRadians() + 2 * Math.PI * mode.frequencyHz() * seconds;
        re += gain * Math.cos(phase);
        im += gain * Math.sin(phase);
        apart += gain * gain;
      }
      together += re * re + im * im;
    }
    return together / apart;
  }

  /**
   * Does what a tuner does for the first partial. Its aftersounds come to lie close about the
   * prompt sound, and take over from it in phase, so that the pitch does not wander.
   */
  private void steady(List<Mode> modes, double level) {
    Mode prompt = modes.get(0);
    double hz = prompt.frequencyHz();
    double reachHz = slack * (Cents.toRatio(FIRST_PARTIAL_REACH_CENTS) - 1) * hz;
    double centreHz =
        modes.size() == 3 ? (modes.get(1).frequencyHz() + modes.get(2).frequencyHz()) / 2 : hz;
    for (int m = 1; m < modes.size(); m++) {
      Mode mode = modes.get(m);
      // A smooth limit, so that keys still differ.
      double offsetHz = reachHz * Math.tanh((mode.frequencyHz() - centreHz) / reachHz);
      double gainingNepers = Math.PI * (prompt.bandwidthHz() - mode.bandwidthHz());
      double takeoverSeconds = Math.max(0, -Math.log(level)) / Math.max(1, gainingNepers);
      double phase = -2 * Math.PI * offsetHz * takeoverSeconds;
      modes.set(m, new Mode(hz + offsetHz, mode.bandwidthHz(), mode.gain(), phase));
    }
  }

  private void gather(List<Mode> modes) {
    double hz = modes.get(0).frequencyHz();
    double lowestHz = hz;
    double highestHz = hz;
    for (Mode mode : modes) {
      lowestHz = Math.min(lowestHz, mode.frequencyHz());
      highestHz = Math.max(highestHz, mode.frequencyHz());
    }
    double widestHz = slack * Math.max(ONE_TONE_HZ, ONE_TONE_SHARE * hz);
    double narrowing = widestHz / Math.max(widestHz, highestHz - lowestHz);
    for (int m = 1; m < modes.size(); m++) {
      Mode mode = modes.get(m);
      double narrowedHz = hz + narrowing * (mode.frequencyHz() - hz);
      modes.set(m, new Mode(narrowedHz, mode.bandwidthHz(), mode.gain(), mode.phaseRadians()));
    }
  }

  /** Gives the modes unit power, and starts their sum in phase with every other partial's. */
  private static List<Mode> normalised(List<Mode> modes, double interference) {
    double re = 0;
    double im = 0;
    double power = 0;
    for (Mode mode : modes) {
      re += mode.gain() * Math.cos(mode.phaseRadians());
      im += mode.gain() * Math.sin(mode.phaseRadians());
      power += interference * mode.gain() * mode.gain();
    }
    double phase = Math.atan2(im, re);
    for (int m = 0; m < modes.size(); m++) {
      Mode mode = modes.get(m);
      modes.set(m, mode.withGain(mode.gain() / Math.sqrt(power), mode.phaseRadians() - phase));
    }
    return modes;
  }

  /** A factor between {@code 1 / most} and {@code most}. */
  private double scatter(double most) {
    return Math.exp(Math.log(most) * random.nextDouble(-1, 1));
  }
}
