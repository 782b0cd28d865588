package dev.tonewood.commuted;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tonewood.body.Body;
import dev.tonewood.body.BodyResponse;
import dev.tonewood.body.FactorOptions;
import dev.tonewood.body.FactoredBody;
import dev.tonewood.body.Factoring;
import dev.tonewood.body.PlayableBody;
import dev.tonewood.body.Structure;
import dev.tonewood.commuted.play.Voicing;
import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.Section;
import dev.tonewood.dsp.signal.Spectrum;
import dev.tonewood.string.loop.LoopFilter;
import dev.tonewood.tables.Exciter;
import dev.tonewood.testkit.Measure;
import dev.tonewood.testkit.SharedData;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The reason that it works: a string and a body may change places. The engine plays table, string,
 * resonators. The answer is its bare string, convolved with the whole recorded response.
 */
class CommutingTest {
  private static final double TABLE_ERROR_DB = -60;
  private static final double SECONDS = 1;

  private static final Body NO_BODY =
      (structure, rateHz) ->
          new PlayableBody(rateHz, new double[] {1}, 1, List.of(), List.of(), false);

  private static final BodyResponse MADE_UP = madeUp();
  private static final FactoredBody MADE_UP_FACTORED = factored(MADE_UP);

  // Three long modes over a short burst of noise.
  private static BodyResponse madeUp() {
    Random random = new Random(1);
    double[] samples = new double[(int) Take.RATE];
    for (int n = 0; n < samples.length; n++) {
      double seconds = n / Take.RATE;
      samples[n] = 0.3 * random.nextGaussian() * Math.exp(-seconds / 0.002);
      for (double hz : new double[] {103, 208, 391}) {
        samples[n] +=
            0.05 * Math.exp(-Math.PI * 6 * seconds) * Math.sin(2 * Math.PI * hz * seconds);
      }
    }
    return BodyResponse.of(samples, Take.RATE);
  }

  private static FactoredBody factored(BodyResponse response) {
    return Factoring.of(response, FactorOptions.DEFAULT.withErrorDb(TABLE_ERROR_DB)).body();
  }

  // Leaves out what is not in series: the body's pull on the strings, sounds beside them, and the
  // equaliser, whose ring is cut at the table's end.
  private static double[] play(String name, Body body, double rateHz, int key) {
    Instrument instrument =
        Instruments.named(name)
            .with("bridge_loss", 0)
            .with("voicing_db", 0)
            .with("sympathy_db", -120)
            .with("phantom_db", -120)
            .with("knock_db", -80)
            .with("noise_db", -120);
    EngineBuilder engine =
        Engine.builder()
            .sampleRate(rateHz)
            .room(0)
            .reference(true)
            .instrument(instrument)
            .body(body)
            .bodyBalance(0)
            .factoring(Structure.SERIES);
    Take take = new Take(engine).press(0, key, 80).play(SECONDS);
    Arrays.setAll(take.left, n -> take.left[n] + take.right[n]);
    return withoutRumble(take.left);
  }

  // Each table loses its offset over its own length, which shows under 30 Hz.
  private static double[] withoutRumble(double[] samples) {
    double[] passed = samples.clone();
    for (int pass = 0; pass < 4; pass++) {
      double low = 0;
      for (int n = 0; n < passed.length; n++) {
        low += 2 * Math.PI * 80 / Take.RATE * (passed[n] - low);
        passed[n] -= low;
      }
    }
    return passed;
  }

  // The engine sets each body's level, so the two are compared at the best single gain.
  private static double errorDb(String instrument, Body body, BodyResponse response, int key) {
    double rateHz = response.sampleRateHz();
    double[] commuted = play(instrument, body, rateHz, key);
    double[] plain = Spectrum.convolve(play(instrument, NO_BODY, rateHz, key), response.samples());
    double cross = 0;
    double energy = 0;
    for (int n = 0; n < commuted.length; n++) {
      cross += commuted[n] * plain[n];
      energy += plain[n] * plain[n];
    }
    double gain = cross / energy;
    return Measure.errorDb(
        commuted, Arrays.stream(plain, 0, commuted.length).map(x -> gain * x).toArray());
  }

  @ParameterizedTest
  @CsvSource({"nylon-guitar, -55", "piano, -40"})
  void tableStringAndResonatorsEqualStringAndBody(String instrument, double limitDb) {
    assertThat(MADE_UP_FACTORED.modes()).hasSizeGreaterThanOrEqualTo(3);
    assertThat(MADE_UP_FACTORED.shortening()).isGreaterThan(5);
    for (int key : new int[] {40, 44, 64, 83}) {
      assertThat(errorDb(instrument, MADE_UP_FACTORED, MADE_UP, key))
          .as("key %d", key)
          .isLessThan(limitDb);
    }
  }

  @Test
  void untruncatedTableIsExact() {
    List<Section> resonators = MADE_UP_FACTORED.sections();
    double[] response = Arrays.copyOf(MADE_UP.samples(), (int) Take.RATE);
    double[] residual =
        Section.cascade(resonators.stream().map(Section::inverse).toList(), response);
    double[] pluck = Exciter.FINGER.pulse(0.0006, 1.5, 1, Take.RATE);
    Voicing guitar = new Voicing(Instruments.nylonGuitar().design(), Tuning.equal(440), Take.RATE);
    for (int key : new int[] {40, 44, 64, 83}) {
      LoopFilter string = LoopFilter.of(guitar.string(key), Take.RATE);
      double[] table = Arrays.copyOf(Spectrum.convolve(residual, pluck), response.length);
      double[] commuted = Section.cascade(resonators, string.respond(table));
      double[] plain =
          Spectrum.convolve(string.respond(Arrays.copyOf(pluck, response.length)), response);
      assertThat(Measure.errorDb(commuted, Arrays.copyOf(plain, response.length)))
          .as("key %d", key)
          .isLessThan(-100);
    }
  }

  @Test
  void resonatorsThatAreNotTheTablesOwnBreakTheIdentity() {
    Body detuned =
        (structure, rateHz) -> {
          PlayableBody right = MADE_UP_FACTORED.playable(structure, rateHz);
          List<Mode> modes =
              right.modes().stream()
                  .map(
                      mode ->
                          Mode.of(1.02 * mode.frequencyHz(), mode.bandwidthHz())
                              .withGain(mode.gain(), mode.phaseRadians()))
                  .toList();
          return new PlayableBody(
              rateHz, right.table(), right.directGain(), modes, List.of(), false);
        };
    assertThat(errorDb("nylon-guitar", detuned, MADE_UP, 44)).isGreaterThan(-20);
  }

  @Test
  void soTheyDoForRecordedGuitar() throws IOException {
    BodyResponse response = BodyResponse.read(SharedData.path("bodies/classical-guitar.wav"), 0);
    FactoredBody body = factored(response);
    for (int key : new int[] {40, 44, 64, 83}) {
      assertThat(errorDb("nylon-guitar", body, response, key)).as("key %d", key).isLessThan(-40);
    }
  }
}
