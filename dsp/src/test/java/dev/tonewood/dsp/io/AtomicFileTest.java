package dev.tonewood.dsp.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
  @TempDir Path folder;

  @Test
  void anUnfinishedFileLeavesTheEarlierOneAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "earlier");
    try (AtomicFile out = AtomicFile.create(file)) {
      out.write(new byte[100]);
    }
    assertThat(file).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactly("a");
  }

  @Test
  void twoWritersOfOneFileDoNotMix() throws IOException {
    Path file = folder.resolve("a");
    try (AtomicFile first = AtomicFile.create(file);
        AtomicFile second = AtomicFile.create(file)) {
      first.write('1');
      second.write('2');
      second.commit();
      assertThat(file).hasContent("2");
      first.commit();
    }
    assertThat(file).hasContent("1");
  }

  @Test
  void writesThroughALinkAndKnowsAnInputByIt() throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "earlier");
    Path link = Files.createSymbolicLink(folder.resolve("link"), file);
    assertThatThrownBy(() -> AtomicFile.refuseToReplace(link, List.of(file)))
        .hasMessageContaining("would replace the input");
    AtomicFile.write(link, "later");
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("later");
  }

  @Test
  void namesAMissingFolder() {
    assertThatThrownBy(() -> AtomicFile.create(folder.resolve("no/a")))
        .hasMessageEndingWith("a: its folder does not exist");
  }
}
