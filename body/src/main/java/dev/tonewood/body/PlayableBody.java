package dev.tonewood.body;

import dev.tonewood.dsp.Mode;
import java.util.List;

/**
 * A body at one sample rate. The table excites the strings. Their sound is heard at {@code
 * directGain}, plus what it makes the modes ring.
 *
 * @param sampleRateHz the rate of the table
 * @param table the part of the body that is played into the strings
 * @param directGain the gain of the path around the modes
 * @param modes the resonators as a parallel bank; a cascade is given by its partial fractions
 * @param sideModes the same poles in the same order, with the gains that half the difference of
 *     left and right takes from them; empty for a mono body
 * @param duplicatesString whether a second string, plucked without the table, drives the modes
 */
public record PlayableBody(
    double sampleRateHz,
    double[] table,
    double directGain,
    List<Mode> modes,
    List<Mode> sideModes,
    boolean duplicatesString) {}
