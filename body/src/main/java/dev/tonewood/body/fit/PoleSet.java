package dev.tonewood.body.fit;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The poles of a body's resonators.
 *
 * @param modes those that are resonances of the body
 * @param corrections those that only help to rebuild the recording: one that follows a drift, or a
 *     broad one right under a strong mode, which decays a little faster while it is loud
 */
public record PoleSet(List<Pole> modes, List<Pole> corrections) {
  /** No poles at all. */
  public static final PoleSet NONE = of(List.of());

  /** Sorts each list by frequency. */
  public PoleSet {
    modes = modes.stream().sorted(Comparator.comparingDouble(Pole::angle)).toList();
    corrections = corrections.stream().sorted(Comparator.comparingDouble(Pole::angle)).toList();
  }

  /** Modes alone. */
  public static PoleSet of(List<Pole> modes) {
    return new PoleSet(modes, List.of());
  }

  /** The same poles, with any mode below the given angle counted as a correction. */
  public PoleSet trustedFrom(double angle) {
    List<Pole> trusted = modes.stream().filter(pole -> pole.angle() >= angle).toList();
    return new PoleSet(trusted, all().stream().filter(pole -> !trusted.contains(pole)).toList());
  }

  /** No more than so many poles, the lowest modes first. */
  public PoleSet limitedTo(int most) {
    List<Pole> kept = modes.stream().limit(most).toList();
    return new PoleSet(kept, corrections.stream().limit(most - kept.size()).toList());
  }

  /** The modes, then the corrections. */
  public List<Pole> all() {
    return Stream.concat(modes.stream(), corrections.stream()).toList();
  }
}
