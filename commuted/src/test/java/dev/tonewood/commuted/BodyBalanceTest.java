package dev.tonewood.commuted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tonewood.body.Bodies;
import dev.tonewood.body.Body;
import dev.tonewood.body.BodyResponse;
import dev.tonewood.body.FactorOptions;
import dev.tonewood.body.Factoring;
import dev.tonewood.dsp.BadInputException;
import dev.tonewood.testkit.BandLevels;
import dev.tonewood.testkit.GuitarTaps;
import dev.tonewood.testkit.Measure;
import dev.tonewood.testkit.SharedData;
import java.io.IOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A tap plays as a guitar, on a chromatic scale from E2 to E5. */
class BodyBalanceTest {
  private static final int RATE_HZ = 48_000;
  private static final int LOWEST_KEY = 40;
  private static final int HIGHEST_KEY = 76;
  private static final int NOTE_FRAMES = 16_384;
  private static final List<BandLevels> OWN = scale(guitar());

  @ParameterizedTest
  @CsvSource({
    "bodies/classical-guitar.wav, 56",
    "bodies/guitar-tap.wav, 52",
    "bodies/guitar-eight-taps.wav, 52",
    "bodies/guitar-tap-late-start.wav, 52",
    "bodies/archtop.wav, 53",
    "bodies/archtop-clipped.wav,",
    "bodies/guitar-43ms-no-modes.wav,",
    "released/3c578b7/guitar-tap, 52",
    "released/3c578b7/classical-guitar, 56"
  })
  void aRealTapPlaysAsAGuitar(String name, Integer topKey) throws IOException {
    List<BandLevels> scale = scale(guitar().body(Bodies.open(SharedData.path(name))));
    assertIsAGuitar(scale);
    if (topKey != null) {
      assertStandsOut(scale, topKey);
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 53, 0", "2, 55, 2", "3, 57, 4"})
  void anyStrikerGivesAGuitar(long seed, int topKey, int bluntness) throws IOException {
    Body body = factored(GuitarTaps.of(seed, Measure.keyHz(topKey), bluntness));
    List<BandLevels> scale = scale(guitar().body(body));
    assertIsAGuitar(scale);
    assertStandsOut(scale, topKey);
  }

  @Test
  void aBalanceOfNothingLeavesTheStrikerIn() throws IOException {
    Body hard = factored(GuitarTaps.of(1, 200, 0));
    Body soft = factored(GuitarTaps.of(1, 200, 2));
    double[] lossDb = new double[3];
    for (int half = 0; half < lossDb.length; half++) {
      lossDb[half] =
          trebleDb(guitar().body(hard).bodyBalance(half / 2.0))
              - trebleDb(guitar().body(soft).bodyBalance(half / 2.0));
    }
    // Two poles at 300 Hz take 31 dB more from 2 kHz than from 200 Hz.
    assertThat(lossDb[0]).isCloseTo(30, within(4.0));
    assertThat(lossDb[1]).isCloseTo(15, within(5.0));
    assertThat(lossDb[2]).isCloseTo(0, within(3.0));
  }

  @ParameterizedTest
  @CsvSource({"0", "1"})
  void aStereoTapIsStereoAboveItsModesToo(double balance) throws IOException {
    double[] left = GuitarTaps.of(1, 200, 0);
    double[] right = GuitarTaps.of(2, 200, 0);
    double monoDb = sideOverMidDb(guitar().body(factored(left)).bodyBalance(balance));
    double stereoDb = sideOverMidDb(guitar().body(factored(left, right)).bodyBalance(balance));
    assertThat(monoDb).isLessThan(-15);
    assertThat(stereoDb).isGreaterThan(-7);
  }

  private static void assertIsAGuitar(List<BandLevels> scale) {
    for (double hz = 125; hz <= 4000; hz *= 2) {
      assertThat(shareDb(scale, hz)).as("%.0f Hz", hz).isCloseTo(shareDb(OWN, hz), within(8.0));
    }
    DoubleSummaryStatistics keys =
        scale.stream().mapToDouble(note -> note.db(300, 8000)).summaryStatistics();
    assertThat(keys.getMax() - keys.getMin()).as("span of the keys").isLessThan(20);
  }

  private static void assertStandsOut(List<BandLevels> scale, int key) {
    for (int step : new int[] {-3, -2, 2}) {
      assertThat(scale.get(key - LOWEST_KEY).wholeDb())
          .isGreaterThan(scale.get(key + step - LOWEST_KEY).wholeDb() + 3);
    }
  }

  private static double trebleDb(EngineBuilder builder) {
    List<BandLevels> scale = scale(builder);
    return shareDb(scale, 2000) - shareDb(scale, 250);
  }

  private static double shareDb(List<BandLevels> scale, double hz) {
    return sumDb(scale, note -> note.octaveDb(hz)) - sumDb(scale, BandLevels::wholeDb);
  }

  private static double sumDb(List<BandLevels> scale, ToDoubleFunction<BandLevels> db) {
    return 10 * Math.log10(scale.stream().mapToDouble(db).map(x -> Math.pow(10, x / 10)).sum());
  }

  // From 2 to 6 kHz, on the key that stands in the middle.
  private static double sideOverMidDb(EngineBuilder builder) {
    double[][] note = note(builder.build(), 61);
    double[] mid =
        IntStream.range(0, NOTE_FRAMES).mapToDouble(n -> note[0][n] + note[1][n]).toArray();
    double[] side =
        IntStream.range(0, NOTE_FRAMES).mapToDouble(n -> note[0][n] - note[1][n]).toArray();
    return new BandLevels(RATE_HZ, side).db(2000, 6000)
        - new BandLevels(RATE_HZ, mid).db(2000, 6000);
  }

  private static Body factored(double[]... channels) throws BadInputException {
    BodyResponse response = BodyResponse.ofRecording("tap", channels, GuitarTaps.RATE_HZ, 0);
    return Factoring.of(response, FactorOptions.DEFAULT.withMaxModes(4)).body();
  }

  private static EngineBuilder guitar() {
    return Engine.builder()
        .sampleRate(RATE_HZ)
        .instrument(Instruments.nylonGuitar())
        .room(0)
        .offline(true);
  }

  private static List<BandLevels> scale(EngineBuilder builder) {
    Engine engine = builder.build();
    List<BandLevels> notes = new ArrayList<>();
    for (int key = LOWEST_KEY; key <= HIGHEST_KEY; key++) {
      notes.add(new BandLevels(RATE_HZ, note(engine, key)));
    }
    return notes;
  }

  // The open strings and the body are faded out too, since a cut would spread over every band.
  private static double[][] note(Engine engine, int key) {
    float[] left = new float[NOTE_FRAMES];
    float[] right = new float[NOTE_FRAMES];
    engine.noteOn(0, key, 90, 0);
    engine.noteOff(0, key, 3 * NOTE_FRAMES / 4);
    engine.controlChange(0, 120, 0, 7 * NOTE_FRAMES / 8);
    engine.render(left, right, NOTE_FRAMES);
    return new double[][] {Measure.widen(left), Measure.widen(right)};
  }
}
