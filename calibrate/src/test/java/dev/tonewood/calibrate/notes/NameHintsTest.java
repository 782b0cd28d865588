package dev.tonewood.calibrate.notes;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NameHintsTest {
  @ParameterizedTest
  @CsvSource({
    "060_v080.flac, 60, 80", "Piano.mf.Db4.aiff, 61, 80", "F#2 vel 100.wav, 42, 100",
        "A0v3.wav, 21, -1",
    "guitar_Fs3_ff.wav, 54, 112", "bb3.wav, 58, -1", "v100_72.wav, 72, 100", "take 2.wav, -1, -1",
    "f4.mp3, 65, -1", "2024 harp.wav, -1, -1"
  })
  void nameGivesKeyAndVelocity(String name, int key, int velocity) {
    assertThat(NameHints.of(name).key().orElse(-1)).isEqualTo(key);
    assertThat(NameHints.of(name).velocity().orElse(-1)).isEqualTo(velocity);
  }
}
