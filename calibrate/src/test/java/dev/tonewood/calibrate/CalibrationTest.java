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
import dev.tonewood.commuted.design.InstrumentDesign;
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

  /** It begins from the uncalibrated start, since the built-in piano has seen every key. */
  @Test
  void pianoKeysLeftOutAreNearlyAsCloseAsThoseUsed() throws IOException {
    InstrumentDesign start =
        Instruments.read(SharedData.projectRoot().resolve("calibrate/starts/piano.toml")).design();
    List<Note> all = notes(SharedData.path("notes/piano"), start);
    List<Integer> keys = all.stream().map(Note::key).distinct().toList();
    List<Note> used = all.stream().filter(note -> keys.indexOf(note.key()) % 2 == 0).toList();
    List<Note> leftOut = all.stream().filter(note -> keys.indexOf(note.key()) % 2 == 1).toList();
    Calibration result = Calibration.of("mine", used, start, null, done -> {});
    assertThat(mismatchDb(result.design(), leftOut))
        .isLessThan(result.afterDb() + 1.5)
        .isLessThan(mismatchDb(start, leftOut) - 2);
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
