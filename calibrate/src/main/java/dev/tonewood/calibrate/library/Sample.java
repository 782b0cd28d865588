package dev.tonewood.calibrate.library;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;

/**
 * A file of a library, and what it is said to be. The sound has the last word.
 *
 * @param name its path inside the library
 * @param keys the keys that it may be at, the likeliest first
 * @param layer a label that the samples of one dynamic layer share
 * @param velocity a MIDI velocity, where one is stated
 */
public record Sample(
    Path file, String name, Role role, List<Integer> keys, String layer, OptionalInt velocity) {

  /** What a sample is a recording of. */
  public enum Role {
    NOTE,
    RELEASE,
    PEDAL,
    NOISE
  }

  Sample withoutVelocity() {
    return new Sample(file, name, role, keys, layer, OptionalInt.empty());
  }
}
