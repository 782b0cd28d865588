package dev.tonewood.dsp.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileGroupTest {
  private static final byte[] NEW = {'n', 'e', 'w'};

  @TempDir Path folder;
  private Path mix;
  private Path stem;

  @BeforeEach
  void writeAnOldStem() throws IOException {
    mix = folder.resolve("mix");
    stem = Files.writeString(folder.resolve("stem"), "old");
  }

  @Test
  void nothingChangesUntilAllAreCommitted() throws IOException {
    try (FileGroup group = new FileGroup()) {
      group.write(mix, NEW);
      try (AtomicFile member = group.create(stem)) {
        member.write(NEW);
        member.commit();
      }
      assertThat(stem).hasContent("old");
      group.commit();
    }
    assertThat(stem).hasContent("new");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("mix", "stem");
  }

  @Test
  void aRenameThatFailsPutsTheOthersBack() throws IOException {
    try (FileGroup group = new FileGroup()) {
      group.write(mix, NEW);
      group.write(stem, NEW);
      group.write(folder.resolve("other"), NEW);
      Files.createDirectories(mix.resolve("in the way"));
      assertThatThrownBy(group::commit).hasMessageContaining("mix: ");
    }
    assertThat(stem).hasContent("old");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("mix", "stem");
  }

  @Test
  void refusesAnInputAndTwoNamesForOneFile() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), mix);
    try (FileGroup group = new FileGroup(List.of(stem))) {
      group.write(mix, NEW);
      assertThatThrownBy(() -> group.create(link)).hasMessageContaining("the same file");
      assertThatThrownBy(() -> group.create(stem)).hasMessageContaining("would replace the input");
    }
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("link", "stem");
  }
}
