package dev.tonewood.body;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tonewood.testkit.Programs;
import dev.tonewood.testkit.SharedData;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** A phone's recording, whose weak octaves hold only the codec's noise. */
class LossyTapTest {
  @Test
  void keepsEveryModeWithinHalfAHertz() throws IOException {
    Programs.find("ffmpeg");
    BodyResponse tap = BodyResponse.read(SharedData.path("cases/tap.m4a"), 0);
    FactoredBody body = Factoring.of(tap, FactorOptions.DEFAULT).body();
    for (double hz : new double[] {100, 200, 390, 560, 810}) {
      assertThat(body.modes())
          .as("%s Hz", hz)
          .anyMatch(mode -> Math.abs(mode.frequencyHz() - hz) < 0.5);
    }
  }
}
