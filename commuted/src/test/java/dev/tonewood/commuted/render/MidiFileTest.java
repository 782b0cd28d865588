package dev.tonewood.commuted.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tonewood.commuted.Engine;
import dev.tonewood.testkit.MidiScore;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import javax.sound.midi.MidiEvent;
import javax.sound.midi.Sequence;
import javax.sound.midi.ShortMessage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MidiFileTest {
  @TempDir Path folder;

  @Test
  void refusesAFileOver64Megabytes() throws IOException {
    Path file = folder.resolve("huge.mid");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength((64 << 20) + 1);
    }
    assertThatThrownBy(() -> MidiFile.read(file)).hasMessageEndingWith("the limit of 64 MB");
  }

  @Test
  void takesASequenceInSmpteTime() throws Exception {
    Sequence sequence = new Sequence(Sequence.SMPTE_25, 40, 1);
    sequence.getTracks()[0].add(new MidiEvent(new ShortMessage(0x90, 60, 90), 1500));
    MidiFile midi = MidiFile.of(sequence);
    assertThat(midi.seconds()).isCloseTo(1.5, within(1e-9));
    assertThat(midi.notes()).isEqualTo(1);
    assertThat(midi.warnings()).isEmpty();
  }

  @Test
  void isNeverReplacedByItsOwnRender() throws Exception {
    Path file = new MidiScore().note(0, 60, 90, 0, 1).write(folder.resolve("piece.wav"));
    Renderer renderer = Renderer.builder(Engine.builder()).build();
    assertThatThrownBy(() -> renderer.render(MidiFile.read(file), file))
        .hasMessageContaining("would replace the input");
  }
}
