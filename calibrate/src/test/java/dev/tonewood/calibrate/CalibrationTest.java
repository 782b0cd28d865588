package dev.tonewood.calibrate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tonewood.body.Bodies;
import dev.tonewood.body.figures.BodyFigures;
import dev.tonewood.calibrate.body.MeasuredBody;
import dev.tonewood.calibrate.fit.Player;
import dev.tonewood.calibrate.measure.Target;
import dev.tonewood.calibrate.notes.Note;
import dev.tonewood.calibrate.notes.NoteFolder;
import dev.tonewood.commuted.Instruments;
import dev.tonewood.commuted.design.BodyKeys;
import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.commuted.design.Strings;
import dev.tonewood.testkit.SharedData;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class CalibrationTest {
  private static List<Note> notes(Path folder, InstrumentDesign like) throws IOException {
    return NoteFolder.read(folder, like.strings().inharmonicity()).notes();
  }

  private static double mismatchDb(InstrumentDesign design, List<Note> notes) {
    return notes.stream()
        .map(Target::new)
        .mapToDouble(target -> target.mismatchDb(new Player(design).portrait(target)))
        .average()
        .orElseThrow();
  }

  /**
   * The built-in piano has seen every key, and so have some figures of its start, which are put
   * back to typical ones.
   */
  @Test
  void pianoKeysLeftOutAreNearlyAsCloseAsThoseUsed() throws IOException {
    InstrumentDesign start =
        Instruments.read(SharedData.projectRoot().resolve("calibrate/starts/piano.toml"))
            .with("stiffness_exponent", "[[21, 2.3], [108, 3]]")
            .with("aftersound_ratio", 3.5)
            .with("aftersound_db", -14)
            .with("bridge_loss", 0)
            .with("touch.level_db", 0)
            .with("dynamic_range_db", 34)
            .design()
            .with(BodyKeys.MEASURED_DB, BodyKeys.curve(List.of()));
    List<Note> all = notes(SharedData.path("notes/piano"), start);
    List<Integer> keys = all.stream().map(Note::key).distinct().toList();
    List<Note> used = all.stream().filter(note -> keys.indexOf(note.key()) % 2 == 0).toList();
    List<Note> leftOut = all.stream().filter(note -> keys.indexOf(note.key()) % 2 == 1).toList();
    Calibration result = Calibration.of("mine", used, start, null, done -> {});
    assertThat(mismatchDb(result.design(), leftOut)).isLessThan(mismatchDb(start, leftOut) - 2);
    // No fit can know the peaks and dips under another key's partials, so the rest is compared.
    assertThat(mismatchDb(smooth(result.design()), leftOut))
        .isLessThan(mismatchDb(smooth(result.design()), used) + 1.5);
  }

  private static InstrumentDesign smooth(InstrumentDesign design) {
    return design
        .with(BodyKeys.MEASURED_DB, BodyKeys.curve(List.of()))
        .with(BodyKeys.IRREGULARITY_DB, 1.0)
        .with(BodyKeys.STEREO, 0.0)
        .with(Strings.KEY_SCATTER_DB, 0.0);
  }

  @Test
  void uneditedGuitarComesCloserThanTheBuiltInAndStaysInTune() throws IOException {
    InstrumentDesign like = Instruments.nylonGuitar().design();
    Calibration result =
        Calibration.of(
            "mine", notes(SharedData.path("notes/nylon-guitar-raw"), like), like, null, done -> {});
    assertThat(result.matches()).hasSize(6);
    assertThat(result.afterDb()).isLessThan(result.beforeDb() - 1);
    assertThat(result.design().strings().tuningCents().values()).containsOnly(0);
  }

  @Test
  void measuredBodyKeepsThePublishedAirAndTopModes() throws IOException {
    BodyFigures figures =
        MeasuredBody.figures(
            Bodies.open(SharedData.path("bodies/guitar-tap.wav")),
            Instruments.nylonGuitar().design().body());
    for (double hz : new double[] {87.23, 164.05}) {
      assertThat(figures.peaks())
          .anySatisfy(peak -> assertThat(peak.frequencyHz()).isCloseTo(hz, within(2.0)));
    }
  }
}
