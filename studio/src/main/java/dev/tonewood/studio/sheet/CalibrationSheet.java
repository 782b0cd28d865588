package dev.tonewood.studio.sheet;

import dev.tonewood.calibrate.Calibration;
import dev.tonewood.studio.sound.Origin;
import java.util.List;

/**
 * A fitted instrument, and its mismatch with the notes before and after the fit.
 *
 * @param like the name of the instrument that the fit started from
 * @param remarks what was skipped or amiss among the recordings
 */
public record CalibrationSheet(
    Origin origin,
    String like,
    double beforeDb,
    double afterDb,
    List<MatchSheet> matches,
    List<String> remarks) {

  /** One recorded note, and the fitted instrument's mismatch with it. */
  public record MatchSheet(String name, int key, double afterDb) {}

  /** Describes a calibration. */
  public static CalibrationSheet of(Calibration result, List<String> remarks) {
    return new CalibrationSheet(
        new Origin(result.design().name(), result.text()),
        result.like().name(),
        result.beforeDb(),
        result.afterDb(),
        result.matches().stream()
            .map(it -> new MatchSheet(it.note().name(), it.note().key(), it.afterDb()))
            .toList(),
        remarks);
  }
}
