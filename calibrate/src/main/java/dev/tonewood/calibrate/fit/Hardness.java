package dev.tonewood.calibrate.fit;

import dev.tonewood.calibrate.measure.Target;
import dev.tonewood.calibrate.notes.Line;
import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.commuted.play.Dynamics;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Whether louder strokes are harder, and so brighter, as they are under felt or a fingertip. */
public final class Hardness {
  /** Velocities closer than this say nothing of how tone changes with force. */
  private static final int LEAST_VELOCITY_SPREAD = 20;

  /** Under this exponent, a stroke's pulse has nearly one shape at every speed. */
  private static final double NEARLY_LINEAR = 1.2;

  /** Over the whole range of velocity. Less is a change of gain alone. */
  private static final double LEAST_SWELL_DB = 0.2;

  private Hardness() {}

  /** Whether the notes were played differently enough to show it. */
  static boolean isShown(List<Target> targets) {
    IntSummaryStatistics velocities =
        targets.stream().mapToInt(target -> target.note().velocity()).summaryStatistics();
    return velocities.getMax() - velocities.getMin() >= LEAST_VELOCITY_SPREAD;
  }

  /** Says so if louder is harder in the start, and is not in the recordings or in the result. */
  public static Optional<String> warning(
      List<Target> targets, InstrumentDesign like, InstrumentDesign fitted) {
    if (!isShown(targets) || !hardens(like) || (hardens(fitted) && !dulls(targets))) {
      return Optional.empty();
    }
    return Optional.of(
        "louder is not harder: the notes grow no brighter with velocity; check the layers, or"
            + " leave the start's figure with --keep stiffness_exponent");
  }

  private static boolean hardens(InstrumentDesign design) {
    double[] exponents = design.touch().stiffnessExponent().values();
    return Arrays.stream(exponents).average().orElse(1) > NEARLY_LINEAR;
  }

  // Judged on the keys that have several strokes.
  private static boolean dulls(List<Target> targets) {
    Map<Integer, Line> byKey = new TreeMap<>();
    for (Target target : targets) {
      byKey
          .computeIfAbsent(target.note().key(), key -> new Line())
          .add(Dynamics.shareOfRange(target.note().velocity()), target.brightnessDb(), 1);
    }
    return Typical.of(byKey.values().stream().mapToDouble(Line::slope).filter(slope -> slope != 0))
        < LEAST_SWELL_DB;
  }
}
