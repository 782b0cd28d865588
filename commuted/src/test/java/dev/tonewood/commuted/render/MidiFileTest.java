package dev.tonewood.commuted.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tonewood.commuted.Engine;
import dev.tonewood.testkit.MidiScore;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import javax.sound.midi.MidiEvent;
import javax.sound.midi.Sequence;
import javax.sound.midi.ShortMessage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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
  void stopsReadingAnEndlessStreamAtTheLimit() {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return 0;
          }

          @Override
          public int read(byte[] into, int offset, int length) {
            return length;
          }
        };
    assertThatThrownBy(() -> MidiFile.read(endless, "pipe"))
        .hasMessage("pipe: is larger than the limit of 64 MB");
  }

  @ParameterizedTest
  @ValueSource(ints = {0xF1, 0xF2, 0xF6, 0xF8, 0xFA, 0xFC, 0xFE})
  void clockOrSensingInASequenceKeepsItsTime(int status) throws Exception {
    MidiScore plain = new MidiScore().note(0, 60, 90, 0, 0.2).note(0, 67, 90, 1.01, 1.2);
    Rendered expected = Rendered.of(plain);
    for (int tick = 0; tick < 60; tick++) {
      plain.send(0.02 * tick, status, 0, 0);
    }
    assertThat(MidiFile.of(plain.sequence()).seconds()).isCloseTo(1.2, within(1e-9));
    assertThat(Rendered.of(plain).wav().left()).isEqualTo(expected.wav().left());
  }

  @Test
  void systemResetInASequenceResets() throws Exception {
    MidiScore score = new MidiScore().control(0, 0, 7, 0).send(0.1, 0xFF, 0, 0);
    assertThat(Rendered.of(score.note(0, 60, 90, 0.2, 0.4)).rmsDb(0.2, 0.4)).isGreaterThan(-45);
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
