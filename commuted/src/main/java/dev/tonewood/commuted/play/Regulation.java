package dev.tonewood.commuted.play;

import dev.tonewood.dsp.signal.Decibels;
import dev.tonewood.string.StringDesign;
import dev.tonewood.tables.KeyTables;
import dev.tonewood.tables.Layers;
import java.util.Arrays;

/**
 * Predicts a key's A-weighted level from its design, without playing it, as a technician would even
 * out an action. It sums the partials and the knock over the start of the note.
 */
final class Regulation {
  /** How many numbers it comes to. */
  static final int FIGURES = 2 * Layers.COUNT;

  private static final double WINDOW_SECONDS = 0.4;
  private static final double HIGHEST_HZ = 12_000;

  /** Above this partial, every few stand for their neighbours. */
  private static final int PARTIALS_TAKEN_SINGLY = 12;

  private static final double LOWEST_KNOCK_HZ = 40;
  private static final double KNOCK_BAND_RATIO = 1.6;

  /** A string passes on about this much between its partials, whatever the knock. */
  private static final double LEAST_KNOCK_GAIN = 0.3;

  /** Weighting the lowest keys in full would make them overload to be heard. */
  private static final double LEAST_WEIGHT = 0.005;

  /** A partial this short is as wide as a body's peaks and dips, and half blurs them. Fitted. */
  private static final double BLURRING_T60_SECONDS = 0.07;

  private static final double BLURRED_RATIO = 1.12;

  private final double[] power;
  private final double[] powerWithNext;

  /**
   * What a key's string passes on beside its prompt sound.
   *
   * @param aftersoundGain against the prompt sound, at the attack
   * @param aftersoundRatio how many times longer it lasts
   * @param loopSeconds a delay loop holds its level for a whole trip; 0 for a modal string
   * @param sideGain how much of the body's side is heard
   */
  record Ringing(
      double knockGain,
      double aftersoundGain,
      double aftersoundRatio,
      double loopSeconds,
      double sideGain) {

    /** A partial's mean power over the window, as a share of its power at the attack. */
    double meanPower(double t60Seconds, double speedUp) {
      double share = aftersoundGain * aftersoundGain / (1 + aftersoundGain * aftersoundGain);
      return (1 - share) * meanPower(t60Seconds / speedUp)
          + share * meanPower(t60Seconds * aftersoundRatio);
    }

    private double meanPower(double t60Seconds) {
      double decay = 2 * Math.log(1000) / t60Seconds;
      double lifeSeconds =
          loopSeconds > 0 ? -loopSeconds / Math.expm1(-decay * loopSeconds) : 1 / decay;
      return -Math.expm1(-decay * WINDOW_SECONDS) * lifeSeconds / WINDOW_SECONDS;
    }
  }

  Regulation(
      StringDesign string, KeyTables tone, Ringing ringing, RegulatedGain body, PlayedBody bridge) {
    power = new double[Layers.COUNT];
    powerWithNext = new double[Layers.COUNT];
    double rateHz = tone.sampleRateHz();
    double highestHz = Math.max(string.frequencyHz(), Math.min(HIGHEST_HZ, rateHz / 2)) + 1;
    double amplitude = 2 * string.frequencyHz() / rateHz;
    int count;
    for (int first = 1; string.partialHz(first) < highestHz; first += count) {
      count = first <= PARTIALS_TAKEN_SINGLY ? 1 : first / 4;
      double frequencyHz = string.partialHz(first + count / 2);
      double t60Seconds = string.t60At(frequencyHz);
      double meanSquare = 0;
      for (int partial = first; partial < first + count; partial++) {
        double hz = string.partialHz(partial);
        double gain = amplitude * string.combGain(partial);
        double speedUp = bridge.speedUpAt(hz);
        double blur = 1 / (1 + t60Seconds / speedUp / BLURRING_T60_SECONDS);
        double bodyPower =
            (1 - blur) * body.powerAt(hz, ringing.sideGain())
                + blur * body.bandPower(hz / BLURRED_RATIO, hz * BLURRED_RATIO);
        meanSquare += gain * gain / 2 * bodyPower * ringing.meanPower(t60Seconds, speedUp);
      }
      add(tone, frequencyHz, meanSquare);
    }
    double knock = Math.max(LEAST_KNOCK_GAIN, ringing.knockGain());
    for (double hz = LOWEST_KNOCK_HZ; hz < highestHz; hz *= KNOCK_BAND_RATIO) {
      double shareOfSpectrum = hz * Math.log(KNOCK_BAND_RATIO) / (rateHz / 2);
      double reach = Math.sqrt(KNOCK_BAND_RATIO);
      double bodyPower = body.bandPower(hz / reach, hz * reach);
      add(tone, hz, knock * knock * bodyPower * shareOfSpectrum / (WINDOW_SECONDS * rateHz));
    }
  }

  /** Its place among the figures that {@link #copyTo} has written. */
  Regulation(double[] figures, int key) {
    power = Arrays.copyOfRange(figures, FIGURES * key, FIGURES * key + Layers.COUNT);
    powerWithNext = Arrays.copyOfRange(figures, FIGURES * key + Layers.COUNT, FIGURES * (key + 1));
  }

  void copyTo(double[] figures, int key) {
    System.arraycopy(power, 0, figures, FIGURES * key, Layers.COUNT);
    System.arraycopy(powerWithNext, 0, figures, FIGURES * key + Layers.COUNT, Layers.COUNT);
  }

  /** The RMS level of a unit stroke that lies between a layer and the next. */
  double level(int layer, double hardShare) {
    double softShare = 1 - hardShare;
    return Math.sqrt(
        softShare * softShare * power[layer]
            + 2 * softShare * hardShare * powerWithNext[layer]
            + hardShare * hardShare * power[layer + 1]);
  }

  private void add(KeyTables tone, double frequencyHz, double meanSquare) {
    double voicing = tone.voicingGainAt(frequencyHz);
    double weight =
        meanSquare * voicing * voicing * Math.max(LEAST_WEIGHT, Decibels.powerWeightA(frequencyHz));
    double[] next = {0, 0};
    for (int layer = Layers.COUNT - 1; layer >= 0; layer--) {
      double[] pulse = tone.pulseAt(layer, frequencyHz);
      power[layer] += weight * (pulse[0] * pulse[0] + pulse[1] * pulse[1]);
      powerWithNext[layer] += weight * (pulse[0] * next[0] + pulse[1] * next[1]);
      next = pulse;
    }
  }
}
