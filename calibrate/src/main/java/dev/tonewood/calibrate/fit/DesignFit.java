package dev.tonewood.calibrate.fit;

import dev.tonewood.body.figures.BodyFigures;
import dev.tonewood.calibrate.body.CommonPeaks;
import dev.tonewood.calibrate.measure.Target;
import dev.tonewood.calibrate.notes.Note;
import dev.tonewood.commuted.design.InstrumentDesign;
import java.util.EnumSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** The whole fit, from what can be measured directly to what must be played to be known. */
public final class DesignFit {
  /** Velocities closer than this say nothing of how tone changes with force. */
  private static final int LEAST_VELOCITY_SPREAD = 20;

  private static final double LEAST_PEAK_DB = 1;

  private DesignFit() {}

  /**
   * A design that sounds like the targets.
   *
   * @param body a measured body, which is kept as it is; or null to find one in the notes
   */
  public static InstrumentDesign of(
      String name,
      InstrumentDesign like,
      List<Target> targets,
      @Nullable BodyFigures body,
      DoubleConsumer progress) {
    List<Note> notes = targets.stream().map(Target::note).toList();
    Set<Figure> free =
        EnumSet.range(Figure.VOICING, body == null ? Figure.PEAK_BANDWIDTH : Figure.KNOCK);
    IntSummaryStatistics velocities = notes.stream().mapToInt(Note::velocity).summaryStatistics();
    if (velocities.getMax() - velocities.getMin() < LEAST_VELOCITY_SPREAD) {
      free.remove(Figure.STIFFNESS);
    }

    Draft draft = new Draft(like);
    if (!name.equals(like.name())) {
      draft.name = name;
      draft.description = "Calibrated to recorded notes, starting from " + like.name();
    }
    draft.inharmonicity = StringFit.inharmonicity(like, notes);
    draft.tuningCents = StringFit.tuningCents(like, notes);
    LevelFit.apply(draft, notes);
    if (body == null) {
      draft.setPeaks(CommonPeaks.find(notes, like, new Player(draft.design())::play));
    } else {
      draft.body = body;
    }

    ToneFit tone = new ToneFit(draft.design(), targets, free);
    Draft fitted = new Draft(tone.run(progress));
    fitted.inharmonicity = StringFit.corrected(like, fitted.design(), notes, tone.isClose());
    if (body != null) {
      fitted.body = body;
    }
    fitted.setPeaks(
        fitted.body.peaks().stream().filter(peak -> peak.heightDb() >= LEAST_PEAK_DB).toList());
    return fitted.design();
  }
}
