package dev.tonewood.commuted.design;

import dev.tonewood.body.figures.BodyFigures;
import java.util.List;

/**
 * Everything that an instrument file says.
 *
 * @param programs the General MIDI programs that it plays, from 0
 * @param lowestKey with {@code highestKey}, its compass; keys outside it still sound, in tune, with
 *     the tone of the nearest key inside
 * @param stereoWidth from 0 to 1: how far apart the lowest and highest strings stand
 */
public record InstrumentDesign(
    String name,
    String description,
    List<Integer> programs,
    int lowestKey,
    int highestKey,
    double stereoWidth,
    Strings strings,
    Touch touch,
    BodyFigures body) {}
