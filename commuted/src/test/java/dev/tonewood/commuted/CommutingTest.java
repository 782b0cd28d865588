package dev.tonewood.commuted;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tonewood.body.BodyResponse;
import dev.tonewood.body.FactorOptions;
import dev.tonewood.body.Factoring;
import dev.tonewood.commuted.play.Voicing;
import dev.tonewood.dsp.Section;
import dev.tonewood.dsp.signal.Spectrum;
import dev.tonewood.string.loop.LoopFilter;
import dev.tonewood.tables.Exciter;
import dev.tonewood.testkit.Measure;
import dev.tonewood.testkit.SharedData;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The reason that it works: a string and a body may change places. */
class CommutingTest {

  @Test
  void tableStringAndResonatorsEqualPluckStringAndBody() throws IOException {
    BodyResponse body = BodyResponse.read(SharedData.path("bodies/classical-guitar.wav"), 0);
    double rateHz = body.sampleRateHz();
    int frames = (int) (2 * rateHz);
    List<Section> resonators = Factoring.of(body, FactorOptions.DEFAULT).body().sections();
    double[] residual =
        Section.cascade(
            resonators.stream().map(Section::inverse).toList(),
            Arrays.copyOf(body.samples(), frames));
    double[] pluck = Exciter.FINGER.pulse(0.0006, 1.5, 1, rateHz);
    Voicing guitar = new Voicing(Instruments.nylonGuitar().design(), Tuning.equal(440), rateHz);
    assertThat(resonators).isNotEmpty();

    for (int key : new int[] {40, 44, 64, 83}) {
      LoopFilter string = LoopFilter.of(guitar.string(key), rateHz);
      double[] table = Arrays.copyOf(Spectrum.convolve(residual, pluck), frames);
      double[] commuted = Section.cascade(resonators, string.respond(table));
      double[] plain =
          Spectrum.convolve(string.respond(Arrays.copyOf(pluck, frames)), body.samples());
      double errorDb = Measure.errorDb(commuted, Arrays.copyOf(plain, frames));
      assertThat(errorDb).as("key %d", key).isLessThan(-100);
    }
  }
}
