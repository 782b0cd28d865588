package dev.tonewood.calibrate.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SampleNamesTest {
  private static Sample named(String name) {
    return SampleNames.of(Path.of("file"), name);
  }

  @ParameterizedTest
  @CsvSource({
    "060_v080.flac, 60, 80",
    "Piano.mf.Db4.aiff, 61, 80",
    "F#2 vel 100.wav, 42, 100",
    "guitar_Fs3_ff.wav, 54, 112",
    "bb3.wav, 58, -1",
    "v100_72.wav, 72, 100",
    "take 2.wav, -1, -1",
    "f4.mp3, 65, -1",
    "2024 harp.wav, -1, -1",
    "pp/C4.wav, 60, 32",
    "UprightPPA#0.wav, 22, 32",
    "261.63Hz.wav, 60, -1",
    "-18dB_C6.wav, 84, -1",
    "rr12_064.wav, 64, -1",
    "A3/soft.wav, 57, -1",
    "BB2.wav, 46, -1",
    "AB3.wav, 56, -1",
    "A0V64.wav, 21, 64"
  })
  void nameGivesKeyAndVelocity(String name, int key, int velocity) {
    assertThat(named(name).keys().stream().findFirst().orElse(-1)).isEqualTo(key);
    assertThat(named(name).velocity().orElse(-1)).isEqualTo(velocity);
  }

  @ParameterizedTest
  @CsvSource({
    "rel12.wav, RELEASE", "harmLA0.wav, RELEASE", "harmV3C4.wav, RELEASE",
        "Releases/C4.wav, RELEASE",
    "C4_KeyOff.wav, RELEASE", "pedalD1.wav, PEDAL", "pedal up.wav, PEDAL", "noises/a.wav, NOISE",
    "C4 pedal off.wav, NOTE", "harmonium_C4.wav, NOTE", "Barrel C4.wav, NOTE"
  })
  void nameGivesRole(String name, Sample.Role role) {
    assertThat(named(name).role()).isEqualTo(role);
  }
}
