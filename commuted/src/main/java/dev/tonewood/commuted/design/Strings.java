package dev.tonewood.commuted.design;

import dev.tonewood.dsp.signal.Curve;
import dev.tonewood.dsp.signal.Surface;
import java.util.List;

/**
 * How an instrument's strings ring. Curves run over the MIDI key.
 *
 * @param tuningCents the first partial's offset from equal temperament
 * @param inharmonicity B, where partial k lies at k f0 sqrt(1 + B k^2); geometric
 * @param t60Seconds the prompt sound's decay; geometric, and a power law between frequencies
 * @param aftersoundRatio how many times longer the aftersound lasts; geometric
 * @param aftersoundDb the aftersound's level at the attack, against the prompt sound's
 * @param detuneCents between a note's unison strings, or a single string's two polarisations
 * @param unisons strings to a note, rounded: 1 to 3 on a piano, 2 for a mandolin's courses
 * @param dampedT60Seconds the decay under a damper or a resting finger; geometric
 * @param highestDampedKey keys above it have no damper
 * @param sympathyDb how strongly free strings answer the others
 * @param phantomDb longitudinal and phantom partials in the loudest bass; modal strings only
 * @param bridgeLoss how much faster a partial on a body mode decays: 1 is up to twice as fast, and
 *     0 leaves {@code t60Seconds} exact; waveguides only
 * @param fretted the strings of a fingerboard, lowest first; empty where each key has its own
 */
public record Strings(
    Model model,
    Curve tuningCents,
    Curve inharmonicity,
    Surface t60Seconds,
    Curve aftersoundRatio,
    Curve aftersoundDb,
    Curve detuneCents,
    Curve unisons,
    Curve dampedT60Seconds,
    int highestDampedKey,
    double sympathyDb,
    double phantomDb,
    double bridgeLoss,
    List<Fretted> fretted) {

  /** How the strings are computed. */
  public enum Model {
    /** Delay loops. */
    WAVEGUIDE,
    /** A fourth-order section for each partial. */
    MODAL
  }

  /**
   * One string of a fingerboard. The curves above describe each key in its lowest position; the
   * same key on a heavier string, higher up the neck, is stiffer and duller by these figures.
   */
  public record Fretted(int openKey, int frets, double gaugeMm, boolean wound) {}
}
