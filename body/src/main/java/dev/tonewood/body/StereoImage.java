package dev.tonewood.body;

import dev.tonewood.dsp.Mode;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;

/**
 * Where each mode stands between two microphones. Both channels are fitted to the same poles, and
 * each mode keeps the ratio of their difference to their sum, which holds at any rate and in any
 * structure.
 *
 * @param ratios for each mode, a copy whose gain and phase are that ratio's; empty for mono
 */
record StereoImage(List<Mode> ratios) {
  static final StereoImage MONO = new StereoImage(List.of());

  /** A mode in antiphase has no sum to speak of, so the ratio is held to this. */
  static final double WIDEST = 1;

  /** Beside a side table the ratio must be true, or the modes would not go on where it ends. */
  static final double WIDEST_WITH_TABLE = 30;

  /** Poles this close are the same one, after a trip through a section's coefficients. */
  private static final double SAME_HZ = 1e-3;

  static StereoImage of(List<Mode> left, List<Mode> right, double widest) {
    List<Mode> ratios = new ArrayList<>();
    for (int k = 0; k < left.size(); k++) {
      Complex l = ComplexUtils.polar2Complex(left.get(k).gain(), left.get(k).phaseRadians());
      Complex r = ComplexUtils.polar2Complex(right.get(k).gain(), right.get(k).phaseRadians());
      Complex side = l.subtract(r);
      Complex mid = l.add(r);
      double gain = side.abs() >= widest * mid.abs() ? widest : side.abs() / mid.abs();
      ratios.add(left.get(k).withGain(gain, side.multiply(mid.conjugate()).getArgument()));
    }
    return new StereoImage(List.copyOf(ratios));
  }

  /** The same body with its side gains. */
  PlayableBody widen(PlayableBody mono) {
    if (ratios.isEmpty()) {
      return mono;
    }
    return new PlayableBody(
        mono.sampleRateHz(),
        mono.table(),
        mono.directGain(),
        mono.modes(),
        mono.modes().stream().map(this::sideOf).toList(),
        mono.duplicatesString());
  }

  private Mode sideOf(Mode mid) {
    return ratios.stream()
        .filter(ratio -> Math.abs(ratio.frequencyHz() - mid.frequencyHz()) < SAME_HZ)
        .findFirst()
        .map(r -> mid.withGain(r.gain() * mid.gain(), r.phaseRadians() + mid.phaseRadians()))
        .orElse(mid.withGain(0, 0));
  }
}
