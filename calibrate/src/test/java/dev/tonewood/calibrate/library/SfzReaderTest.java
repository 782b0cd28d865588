package dev.tonewood.calibrate.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.tonewood.calibrate.library.Sample.Role;
import dev.tonewood.dsp.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SfzReaderTest {
  private static final String PIANO =
      """
      // A comment with <region> sample=no.wav
      #define $SOFT 50
      <control> default_path=my samples\\
      <global> ampeg_release=1
      <group> lovel=1 hivel=$SOFT
      <region> sample=first one.wav pitch_keycenter=c#4 lokey=59 /* hivel=3 */
      <group> lovel=51
      <region>sample=second.wav key=72<region> sample=*silence
      #include "releases.sfz"
      <group> hikey=-1 on_locc64=100 <region> sample=down.wav
      <curve> v000=0
      """;

  @TempDir Path folder;

  private List<Sample> read(String text) throws IOException {
    Files.writeString(
        folder.resolve("releases.sfz"), "<group> trigger=release <region> sample=C4.wav");
    return Library.list(Files.writeString(folder.resolve("piano.sfz"), text));
  }

  @Test
  void regionsSayWhatEachSampleIs() throws IOException {
    List<Sample> samples = read(PIANO);
    assertThat(samples.get(0).file()).isEqualTo(folder.resolve("my samples/first one.wav"));
    assertThat(samples)
        .extracting(Sample::role, Sample::keys, sample -> sample.velocity().orElse(0))
        .containsExactly(
            tuple(Role.NOTE, List.of(61), 26),
            tuple(Role.NOTE, List.of(72), 89),
            tuple(Role.RELEASE, List.of(60), 0),
            tuple(Role.PEDAL, List.of(), 0));
  }

  @Test
  void fileThatIncludesItselfIsRefused() {
    assertThatThrownBy(() -> read("#include \"piano.sfz\""))
        .hasMessageContaining("piano.sfz: includes itself");
  }

  @Test
  void damagedFileIsReadOrRefusedInOneLine() throws IOException {
    Random random = new Random(15);
    String marks = "<>=$#\"/*\\\n -9c";
    for (int trial = 0; trial < 300; trial++) {
      StringBuilder text = new StringBuilder(PIANO);
      for (int edit = 0; edit < 4; edit++) {
        text.setCharAt(random.nextInt(text.length()), marks.charAt(random.nextInt(marks.length())));
      }
      try {
        assertThat(read(text.toString())).isNotEmpty();
      } catch (BadInputException e) {
        assertThat(e.getMessage()).contains(".sfz: ").hasLineCount(1);
      }
    }
  }
}
