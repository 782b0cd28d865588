package dev.tonewood.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class MainTest {
  static List<String> commands() {
    return Commands.NAMES;
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyCommandIsListedAndHasHelpWithAnExample(String name) {
    assertThat(Outcome.of("--help").out()).contains("  " + name + " ");
    Outcome help = Outcome.of(name, "--help");
    assertThat(help.code()).isZero();
    assertThat(help.out()).contains("Usage: tonewood " + name, "Example");
  }

  @Test
  void printsItsVersion() {
    assertThat(Outcome.of("--version").out()).startsWith("tonewood ").hasLineCount(1);
  }

  @Test
  void noCommandIsAMistakeOfUsage() {
    Outcome outcome = Outcome.of();
    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.err()).contains("Usage: tonewood");
  }

  @ParameterizedTest
  @CsvSource({
    "rendr a.mid, no command 'rendr'",
    "render, name a MIDI file",
    "render a.mid --instrumnet harp, --instrument",
    "render a.mid --instrument pianno, piano",
    "render a.mid --rate, --rate",
    "render a.mid --rate 8000, --rate",
    "render a.mid --rate fast, not 'fast'",
    "render a.mid --format s8, s16",
    "render a.mid --factoring both, parallel-commuted",
    "render a.mid --gain NaN, --gain",
    "render a.mid --tail -1, --tail",
    "render a.mid --threads 0, --threads",
    "render a.mid --transpose 1.5, whole number",
    "render a.mid --a4 44, --a4",
    "render a.mid --body-size 0, --body-size",
    "render a.mid --map 0=harp, from 1 to 16",
    "render a.mid --map harp, CHANNEL=INSTRUMENT",
    "render a.mid --dry --room 2, --dry",
    "render a.mid -o a.m4a, .opus",
    "render a.mid -o a.flac --format f32, no floats",
    "render a.mid -o a.flac --type mp3, contradicts",
    "render a.mid --loudness 14, from -60 to -5",
    "render a.mid --loudness -14 --normalize, cannot be used with",
    "render a.mid --kbm a.kbm --a4 415, its own pitch",
    "render a.mid --rate 44.1, write 44.1k",
    "song.MID, tonewood render song.MID",
    "tap.m4a, tonewood factor tap.m4a",
    "note Es4 -o a.wav, ambiguous: write Eb4",
    "note as3 -o a.wav, or A#3",
    "render a.mid -o - --json, standard output",
    "render a.mid b.mid -o c.wav, need a folder",
    "note H2 -o a.wav, 'H2' is not a key",
    "note C4 --velocity 128 -o a.wav, --velocity",
    "note C4, -o",
    "play a.mid --input 1, one file"
  })
  void aMistakeOfUsageGetsOneLineAndExitsWithTwo(String line, String expected) {
    Outcome outcome = Outcome.of((Object[]) line.split(" "));
    assertThat(outcome.err()).startsWith("tonewood: ").contains(expected).hasLineCount(1);
    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.out()).isEmpty();
  }

  @Test
  void completionKnowsOptionsAndInstruments() {
    assertThat(Outcome.of("completion").out()).contains("--skip-existing", "nylon-guitar", "s24");
  }
}
