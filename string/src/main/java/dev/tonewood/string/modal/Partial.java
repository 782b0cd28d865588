package dev.tonewood.string.modal;

import dev.tonewood.dsp.Mode;

/**
 * One partial as a fourth-order section: two modes so close that they are heard as one tone. They
 * beat where their frequencies differ, and decay in two stages where their bandwidths do.
 */
public record Partial(Mode first, Mode second) {
  /** A partial of a single mode. */
  public static Partial of(Mode only) {
    return new Partial(only, only.withGain(0, 0));
  }

  /** The first mode for 0, and the second for 1. */
  public Mode mode(int index) {
    return index == 0 ? first : second;
  }

  /** The frequency halfway between the modes. */
  public double frequencyHz() {
    return (first.frequencyHz() + second.frequencyHz()) / 2;
  }
}
