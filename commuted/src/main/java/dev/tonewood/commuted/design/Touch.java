package dev.tonewood.commuted.design;

import dev.tonewood.dsp.signal.Curve;
import dev.tonewood.dsp.signal.Surface;
import dev.tonewood.tables.Exciter;

/**
 * How an instrument's strings are set going. Curves run over the MIDI key.
 *
 * @param position where the string is struck, as a fraction of its length from the bridge
 * @param contactMs how long the exciter touches the string at velocity 80; geometric
 * @param stiffnessExponent p, where force grows as compression to the power p: at 1 every stroke is
 *     equally bright, and above 1 harder strokes are shorter and brighter
 * @param voicingDb the tone of each register, over and above the exciter's and the body's; only its
 *     shape over frequency counts
 * @param knockDb the body's own sound in the attack, against what a bare string passes on
 * @param levelDb each key's A-weighted level at velocity 80, against the level that all instruments
 *     share; every key is regulated to it
 * @param dynamicRangeDb the rise in level from velocity 20 to 127
 */
public record Touch(
    Exciter exciter,
    Curve position,
    Curve contactMs,
    Curve stiffnessExponent,
    Surface voicingDb,
    Curve knockDb,
    Curve levelDb,
    double dynamicRangeDb) {}
