package dev.tonewood.calibrate;

import dev.tonewood.body.FactoredBody;
import dev.tonewood.body.figures.BodyFigures;
import dev.tonewood.calibrate.body.MeasuredBody;
import dev.tonewood.calibrate.fit.DesignFit;
import dev.tonewood.calibrate.fit.Hardness;
import dev.tonewood.calibrate.fit.Player;
import dev.tonewood.calibrate.measure.Target;
import dev.tonewood.calibrate.notes.Note;
import dev.tonewood.commuted.design.FileKey;
import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.commuted.file.InstrumentFile;
import dev.tonewood.dsp.BadInputException;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * An instrument fitted to recorded notes, and how near it came.
 *
 * @param like the design that the fit started from
 * @param text the instrument file
 * @param design what that file says, so with its figures rounded
 * @param warnings what the user should know about the result, a line each
 */
public record Calibration(
    InstrumentDesign like,
    String text,
    InstrumentDesign design,
    List<Match> matches,
    List<String> warnings) {

  /**
   * The mean difference in level between a recording and each design's note, by partial and time.
   */
  public record Match(Note note, double beforeDb, double afterDb) {}

  /** Fits every figure that the notes show. */
  public static Calibration of(
      String name,
      List<Note> notes,
      InstrumentDesign like,
      @Nullable FactoredBody body,
      DoubleConsumer progress)
      throws BadInputException {
    return of(name, notes, like, body, Set.of(), progress);
  }

  /**
   * Fits an instrument. The same notes always give the same file.
   *
   * @param notes at least one
   * @param body the instrument's measured response, or null to find a body in the notes
   * @param kept the keys that stay as they are in the start
   * @param progress takes the fraction done
   */
  public static Calibration of(
      String name,
      List<Note> notes,
      InstrumentDesign like,
      @Nullable FactoredBody body,
      Set<FileKey<?>> kept,
      DoubleConsumer progress)
      throws BadInputException {
    List<Target> targets = notes.parallelStream().map(Target::new).toList();
    BodyFigures figures = body == null ? null : MeasuredBody.figures(body, like.body());
    String text =
        InstrumentFile.write(
            DesignFit.of(name, widened(like, notes), targets, figures, kept, progress));
    InstrumentDesign design = InstrumentFile.parse(text, name);
    Player before = new Player(like);
    Player after = new Player(design);
    List<Match> matches =
        targets.parallelStream()
            .map(
                target ->
                    new Match(
                        target.note(),
                        target.mismatchDb(before.portrait(target)),
                        target.mismatchDb(after.portrait(target))))
            .toList();
    List<String> warnings = Hardness.warning(targets, like, design).stream().toList();
    return new Calibration(like, text, design, matches, warnings);
  }

  /** The mean over the notes, for the starting design. */
  public double beforeDb() {
    return matches.stream().mapToDouble(Match::beforeDb).average().orElse(0);
  }

  /** The mean over the notes, for the result. */
  public double afterDb() {
    return matches.stream().mapToDouble(Match::afterDb).average().orElse(0);
  }

  /** The result's version of a recorded note, at {@link Note#RATE_HZ} and of the same length. */
  public double[] play(Note note) {
    return new Player(design).play(note);
  }

  // A recorded key belongs in the compass, or it would borrow another key's tone.
  private static InstrumentDesign widened(InstrumentDesign like, List<Note> notes) {
    int lowest = notes.stream().mapToInt(Note::key).reduce(like.lowestKey(), Math::min);
    int highest = notes.stream().mapToInt(Note::key).reduce(like.highestKey(), Math::max);
    return like.with(InstrumentDesign.LOWEST_KEY, lowest)
        .with(InstrumentDesign.HIGHEST_KEY, highest);
  }
}
