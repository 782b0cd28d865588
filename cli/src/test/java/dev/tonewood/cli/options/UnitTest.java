package dev.tonewood.cli.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tonewood.cli.console.UsageException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "HERTZ|48k|48000",
        "HERTZ|44.1kHz|44100",
        "HERTZ|22,05 KHZ|22050",
        "HERTZ|432Hz|432",
        "HERTZ|4.8e4|48000",
        "DECIBELS|-6dB|-6",
        "DECIBELS|\u22126\u00a0dB|-6",
        "DECIBELS|+1.5 db|1.5",
        "LUFS|-14LUFS|-14",
        "SECONDS|500ms|0.5",
        "SECONDS|0,250|0.25",
        "SECONDS|2.s|2",
        "SECONDS|10min|600",
        "SECONDS|1:02:30.5|3750.5",
        "SEMITONES|-3st|-3",
        "RATIO|50%|0.5",
        "RATIO|1.5x|1.5"
      })
  void readsAValueAsPeopleTypeIt(Unit unit, String typed, double value) {
    assertThat(unit.parse("--x", typed)).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "HERTZ|48,000|write 48000 or 48.000",
        "HERTZ|6dB|a frequency",
        "HERTZ|k|a frequency",
        "DECIBELS|6k|decibels",
        "DECIBELS|1e999|decibels",
        "DECIBELS|Infinity|decibels",
        "SECONDS|1:75|a time",
        "SECONDS|1:30min|a time",
        "SECONDS|1m30|a time",
        "NONE|2d|a number",
        "NONE|1,2,3|a number"
      })
  void refusesAnotherUnitAndWhatIsAmbiguous(Unit unit, String typed, String advice) {
    assertThatThrownBy(() -> unit.parse("--x", typed))
        .isInstanceOf(UsageException.class)
        .hasMessageContainingAll("--x", typed, advice);
  }
}
