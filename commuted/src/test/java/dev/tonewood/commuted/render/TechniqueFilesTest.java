package dev.tonewood.commuted.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A guitarist's technique as files write it. The exports are of short scores made for this test, by
 * LilyPond 2.24, MuseScore 3.2 and TuxGuitar 1.5, at two beats a second.
 */
class TechniqueFilesTest {
  private static final double FIFTH_PARTIAL = 27.86;

  private static Rendered exportOf(String program) throws IOException {
    String name = "technique-" + program + ".mid";
    try (InputStream in = TechniqueFilesTest.class.getResourceAsStream(name)) {
      return Rendered.of(Rendered.dry().tailSeconds(0.5), MidiFile.read(in, name));
    }
  }

  /** The third and fifth partials against the first, at a note's start. */
  private static double overtonesDb(Rendered take, int key, double at) {
    return Math.max(
            take.keyDb(key + 19, at, at + 0.1), take.keyDb(key + FIFTH_PARTIAL, at, at + 0.1))
        - take.keyDb(key, at, at + 0.1);
  }

  private static double fallDb(Rendered take, double at, double seconds) {
    return take.rmsDb(at, at + 0.05) - take.rmsDb(at + seconds, at + seconds + 0.05);
  }

  @Test
  void program28IsDarkAndFallsByAbout29DecibelsInHalfASecond() throws IOException {
    Rendered muted = Rendered.ofCase("guitar-program-28");
    assertThat(fallDb(muted, 0, 0.5)).isCloseTo(29, within(5.0));
    assertThat(overtonesDb(muted, 52, 0))
        .isLessThan(overtonesDb(Rendered.ofCase("guitar-program-27"), 52, 0) - 5);
  }

  @Test
  void program31IsAHarmonicAtTheWrittenPitch() throws IOException {
    Rendered harmonic = Rendered.ofCase("guitar-program-31");
    assertThat(harmonic.centsFrom(52, 0.3, 1.3)).isCloseTo(0, within(1.0));
    assertThat(harmonic.keyDb(40, 0.3, 1)).isLessThan(harmonic.keyDb(52, 0.3, 1) - 40);
    assertThat(overtonesDb(harmonic, 52, 0.1))
        .isLessThan(overtonesDb(Rendered.ofCase("guitar-program-27"), 52, 0.1) - 6);
  }

  @Test
  void program120IsAQuietSqueakWithNoNote() throws IOException {
    Rendered squeak = Rendered.ofCase("guitar-program-120");
    Rendered note = Rendered.ofCase("guitar-program-27");
    assertThat(squeak.rmsDb(0, 0.3) - note.rmsDb(0, 0.3)).isBetween(-30.0, -8.0);
    assertThat(squeak.keyDb(52, 0, 0.3)).isLessThan(note.keyDb(52, 0, 0.3) - 40);
  }

  @ParameterizedTest
  @CsvSource({"legato-cc68, 57, 59, 2", "portamento, 45, 52, 2", "portamento-cc84, 57, 59, 1.5"})
  void slurMovesOneStringThatEndsWithItsKey(String name, int from, int to, double end)
      throws IOException {
    Rendered take = Rendered.ofCase(name);
    assertThat(take.centsFrom(to, 1.05, end)).isCloseTo(0, within(2.0));
    assertThat(take.keyDb(from, 1.05, end)).isLessThan(take.keyDb(to, 1.05, end) - 20);
    assertThat(take.rmsDb(0.7, 0.8)).isLessThan(take.rmsDb(0, 0.1) - 2);
    assertThat(take.rmsDb(end + 0.3, end + 0.4)).isLessThan(take.rmsDb(end - 0.1, end) - 15);
  }

  /** LilyPond changes one channel's program, and MuseScore moves to another channel. */
  @ParameterizedTest
  @CsvSource({"lilypond, 0, 6, 1.5, 7", "musescore, 0, 1, 2, 3"})
  void notationProgramsAskForMutesAndHarmonicsByProgram(
      String program, double openC, double mutedC, double openA, double harmonicA)
      throws IOException {
    Rendered take = exportOf(program);
    assertThat(fallDb(take, mutedC, 0.4)).isGreaterThan(fallDb(take, openC, 0.4) + 12);
    assertThat(take.centsFrom(57, harmonicA + 0.2, harmonicA + 0.9)).isCloseTo(0, within(1.0));
    assertThat(overtonesDb(take, 57, harmonicA + 0.1))
        .isLessThan(overtonesDb(take, 57, openA + 0.1) - 6);
  }

  @Test
  void tuxGuitarWritesMutesAsShortNotesAndASlideAsBends() throws IOException {
    Rendered take = exportOf("tuxguitar");
    for (double muted : new double[] {0.5, 1}) {
      assertThat(take.rmsDb(muted, muted + 0.03)).isCloseTo(take.rmsDb(0, 0.03), within(4.0));
      assertThat(fallDb(take, muted, 0.25)).isGreaterThan(25);
    }
    assertThat(take.centsFrom(57, 1.6, 2)).isCloseTo(0, within(2.0));
    // Each step lasts 62 ms. The last is 19 of 64 steps of an octave.
    assertThat(take.centsFrom(50 + 12 * 19 / 64.0, 4.45, 4.5)).isCloseTo(0, within(15.0));
  }
}
