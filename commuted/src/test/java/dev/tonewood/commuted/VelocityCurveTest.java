package dev.tonewood.commuted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VelocityCurveTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          linear               | 37  | 37
          Light                | 64  | 79
          heavy                | 64  | 49
          2                    | 127 | 127
          4                    | 2   | 2
          10:5, 100:127        | 55  | 66
          10:5, 100:127        | 3   | 5
          10:5, 100:127        | 120 | 127
          1:1,2:40,3:50,13:100 | 8   | 75
          64:90                | 2   | 90
          64:90                | 127 | 90
          64:90                | 1   | 1
          """)
  void playsTheVelocityThatItsTextStates(String text, int sent, int played) {
    assertThat(VelocityCurve.parse(text).applyAsInt(sent)).isEqualTo(played);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "soft", "0", "NaN", "5:", "5:6,", "5:6:7", "9:9,9:10", "5:128"})
  void refusesOtherText(String text) {
    assertThatThrownBy(() -> VelocityCurve.parse(text))
        .isExactlyInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("velocity");
  }

  @Test
  void anEnginePlaysTheMappedVelocity() {
    Take curved = new Take(Take.dry("piano").velocityCurve(VelocityCurve.parse("light")).copy());
    assertThat(curved.press(0, 60, 64).play(0.2).left)
        .isEqualTo(Take.on("piano").press(0, 60, 79).play(0.2).left);
  }
}
