package dev.tonewood.commuted.play;

import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.dsp.signal.Decibels;
import dev.tonewood.tables.Layers;

/** How loud an instrument's strokes should be, by key, velocity and soft pedal. */
public final class Dynamics {
  /** The A-weighted RMS level of a medium stroke. It leaves room for a pianist's loudest chords. */
  private static final double SHARED_LEVEL_DB = -37;

  /** Keeps the softest stroke finite, where General MIDI's power law would fall without end. */
  private static final double VELOCITY_OFFSET = 12;

  private static final double SOFT_PEDAL_DB = -3.5;

  /**
   * Evening out what the ear hardly hears would make keys under the compass peak over the lowest
   * one. This step and slope, fitted to the built-ins, keep them under it.
   */
  private static final double UNDER_COMPASS_DB = -1.2;

  private static final double UNDER_COMPASS_DB_A_SEMITONE = -0.4;

  /** Above a piano's top key little but the thump is left, which must not be raised to match. */
  private static final int HIGHEST_EVEN_KEY = 108;

  private static final double OVER_HIGHEST_DB_A_SEMITONE = -0.5;

  private final InstrumentDesign design;

  Dynamics(InstrumentDesign design) {
    this.design = design;
  }

  /** A stroke's level over a medium one's, as a share of the design's dynamic range. */
  public static double shareOfRange(double velocity) {
    return Math.log((velocity + VELOCITY_OFFSET) / (Layers.MEDIUM_VELOCITY + VELOCITY_OFFSET))
        / Math.log((127 + VELOCITY_OFFSET) / (20 + VELOCITY_OFFSET));
  }

  /** The amplitude of a stroke against that of a medium one. */
  public double velocityGain(double velocity) {
    return Decibels.toGain(design.touch().dynamicRangeDb() * shareOfRange(velocity));
  }

  /** The A-weighted RMS level of a medium stroke in the middle of the compass. */
  public double mediumLevel() {
    double middleKey = (design.lowestKey() + design.highestKey()) / 2.0;
    return Decibels.toGain(SHARED_LEVEL_DB + design.touch().levelDb().at(middleKey));
  }

  /** That of any stroke, with the soft pedal down by {@code softness}, from 0 to 1. */
  double level(int pitchKey, int toneKey, double velocity, double softness) {
    int under = design.lowestKey() - pitchKey;
    int over = pitchKey - Math.max(HIGHEST_EVEN_KEY, design.highestKey());
    double levelDb =
        SHARED_LEVEL_DB
            + design.touch().levelDb().at(toneKey)
            + SOFT_PEDAL_DB * softness
            + OVER_HIGHEST_DB_A_SEMITONE * Math.max(0, over)
            + (under > 0 ? UNDER_COMPASS_DB + UNDER_COMPASS_DB_A_SEMITONE * under : 0);
    return Decibels.toGain(levelDb) * velocityGain(Math.max(0, velocity));
  }
}
