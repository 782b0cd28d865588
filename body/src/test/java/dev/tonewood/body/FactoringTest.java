package dev.tonewood.body;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tonewood.body.series.SeriesDesign;
import dev.tonewood.body.series.SeriesResonators;
import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.Section;
import dev.tonewood.dsp.audio.AudioFiles;
import dev.tonewood.dsp.signal.Resampler;
import dev.tonewood.dsp.signal.Spectrum;
import dev.tonewood.testkit.Measure;
import dev.tonewood.testkit.SharedData;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FactoringTest {

  @Test
  void theBooksExampleHasItsCoefficients() {
    Knock knock = Knock.of(List.of(Mode.of(104.98, 10)), new Random(1), 0.5, -90);
    double[] slow = Resampler.resample(knock.samples(), knock.rateHz(), 22_050);
    Section section =
        Factoring.of(BodyResponse.of(slow, 22_050), knock.modes(), -30).body().sections().get(0);
    assertThat(section.a1()).isCloseTo(-1.9963, within(5e-5));
    assertThat(section.a2()).isCloseTo(0.9972, within(5e-5));
  }

  // Measured as a user would: from the written files and the untouched recording.
  @ParameterizedTest
  @CsvSource({
    "classical-guitar, 6.7",
    "guitar-tap, 39",
    "archtop, 2.45",
    "violin, 2.6",
    "baritone-violin-stereo, 2.25",
    "cello, 2.15"
  })
  void shortensARealBodyWithoutWeighting(String name, double least, @TempDir Path folder)
      throws IOException {
    Path file = SharedData.path("bodies/" + name + ".wav");
    BodyFile.write(
        Factoring.of(BodyResponse.read(file, 0), FactorOptions.DEFAULT, Weighting.NONE).body(),
        folder);
    FactoredBody body = BodyFile.read(folder.resolve(BodyFile.JSON_NAME));
    double[] recorded = AudioFiles.read(file, 120).channels()[0];
    double[] wanted = Arrays.copyOfRange(recorded, body.onset(), recorded.length);
    double errorDb =
        Measure.errorDb(
            Section.cascade(body.sections(), Arrays.copyOf(body.table(), wanted.length)), wanted);
    assertThat(errorDb).isLessThan(-30).isCloseTo(body.errorDb(), within(0.02));
    assertThat(body.sections()).hasSizeLessThanOrEqualTo(16);
    assertThat(body.modes()).allMatch(mode -> mode.frequencyHz() > 20);
    double[] plain = Arrays.copyOf(wanted, (int) (least * body.table().length));
    assertThat(Measure.errorDb(Arrays.copyOf(plain, wanted.length), wanted)).isGreaterThan(-30);
  }

  @Test
  void threeRecordingsOfOneGuitarAgreeWithEachOtherAndTheirPublisher() throws IOException {
    List<List<Mode>> found = new ArrayList<>();
    for (String name : List.of("guitar-tap", "guitar-eight-taps", "guitar-tap-late-start")) {
      found.add(Bodies.open(SharedData.path("bodies/" + name + ".wav")).modes());
    }
    for (List<Mode> modes : found) {
      assertThat(modes.get(0).frequencyHz()).isCloseTo(87.23, within(0.25));
      assertThat(Knock.nearest(modes, 164).frequencyHz()).isCloseTo(164.05, within(0.25));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "archtop-clipped, clipped",
    "piano-knock-clipped, clipped|cut short|gains nothing",
    "classical-guitar, cut short",
    "ukulele-strings-ringing, strings are still ringing",
    "guitar-43ms-no-modes, cut short|gains nothing",
    "archtop,",
    "violin,",
    "baritone-violin-stereo,"
  })
  void warnsOfJustWhatIsWrong(String name, String causes) throws IOException {
    List<String> warnings = Bodies.open(SharedData.path("bodies/" + name + ".wav")).warnings();
    List<String> expected = causes == null ? List.of() : List.of(causes.split("\\|"));
    assertThat(warnings).zipSatisfy(expected, (told, cause) -> assertThat(told).contains(cause));
  }

  @Test
  void saysWhenNoiseKeepsItFromTheErrorAndKeepsTheNoiseOutOfTheTable() {
    Knock knock = Knock.guitar(3, -45);
    FactoredBody body = Knock.factor(knock.samples());
    double[] clean = Knock.guitar(3, -200).samples();
    assertThat(body.warnings()).singleElement().asString().contains("noise at");
    // The error asked for, and 5% of doubt about the noise, come on top of the noise: 0.47 dB.
    assertThat(body.errorDb() - Measure.errorDb(clean, knock.samples())).isBetween(0.0, 0.5);
    assertThat(body.table().length).isLessThan((int) (0.02 * knock.rateHz()));
    assertThat(knock.worstHz(body.modes())).isLessThan(0.1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-10, -45, -70})
  void reachesTheErrorAskedFor(double errorDb) {
    Knock knock = Knock.guitar(1.5, -130);
    BodyResponse response = BodyResponse.of(knock.samples(), knock.rateHz());
    FactoredBody body = Factoring.of(response, FactorOptions.DEFAULT.withErrorDb(errorDb)).body();
    double[] rebuilt =
        Section.cascade(body.sections(), Arrays.copyOf(body.table(), knock.samples().length));
    assertThat(Measure.errorDb(rebuilt, knock.samples())).isLessThan(errorDb);
    assertThat(body.shortening()).isGreaterThan(10);
  }

  @Test
  void moreModesMakeAShorterTable() {
    Factoring all =
        Factoring.of(Knock.prepare(Knock.guitar(1, -80).samples()), FactorOptions.DEFAULT);
    List<FactoredBody> bodies = Stream.of(0, 1, 2, 3).map(n -> all.withMaxModes(n).body()).toList();
    assertThat(bodies).extracting(body -> body.modes().size()).containsExactly(0, 1, 2, 3);
    assertThat(bodies).extracting(FactoredBody::shortening).startsWith(1.0).isSorted();
  }

  @Test
  void everyStructureButTheCommutedParallelOneIsExactToItsTable() {
    Knock knock = Knock.guitar(1, -80);
    Factoring factoring =
        Factoring.of(
            BodyResponse.of(knock.samples(), knock.rateHz()),
            FactorOptions.DEFAULT,
            Weighting.NONE);
    for (Structure structure : Structure.values()) {
      int frames = factoring.tableFrames(structure);
      double[] heard = Hearing.impulseResponse(factoring.playable(structure, frames), 1);
      double errorDb = Measure.errorDb(heard, knock.samples());
      assertThat(factoring.errorDb(structure, frames)).isCloseTo(errorDb, within(0.01));
      if (structure == Structure.PARALLEL_COMMUTED) {
        // With its best gain it can do no worse than silence.
        assertThat(errorDb).isBetween(-20.0, 0.0);
      } else {
        assertThat(errorDb).isBetween(-30.5, -30.0);
      }
    }
  }

  @Test
  void anUntruncatedResidualCommutesWithAString() throws IOException {
    BodyResponse response = BodyResponse.read(SharedData.path("bodies/classical-guitar.wav"), 0);
    Factoring factoring = Factoring.of(response, FactorOptions.DEFAULT);
    double[] whole = response.samples();
    double[] string = new double[whole.length];
    Arrays.setAll(string, n -> n % 100 == 0 ? Math.pow(0.99, n / 100.0) : 0);
    SeriesResonators resonators =
        SeriesResonators.isolated(
            new SeriesResonators(factoring.body().sections()).poles(),
            SeriesDesign.ISOLATION_HZ,
            response.sampleRateHz());
    double[] heard = resonators.play(Spectrum.convolve(factoring.residual(), string), whole.length);
    double[] wanted = Arrays.copyOf(Spectrum.convolve(string, whole), whole.length);
    assertThat(Measure.errorDb(heard, wanted)).isLessThan(-100);
  }

  @Test
  void theResidualHasLostTheRingOfItsModes() {
    Knock knock = Knock.guitar(1, -100);
    double[] residual =
        Factoring.of(BodyResponse.of(knock.samples(), knock.rateHz()), knock.modes(), -30)
            .residual();
    assertThat(Measure.rmsDb(residual, knock.rateHz(), 0.1, 0.3))
        .isLessThan(Measure.rmsDb(knock.samples(), knock.rateHz(), 0.1, 0.3) - 50);
  }

  @Property(tries = 60, seed = "1")
  void anyScrapOfSoundIsRebuiltAndPlays(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 1500) int frames,
      @ForAll Method method,
      @ForAll Structure structure) {
    Random random = new Random(seed);
    double rateHz = 1000 << random.nextInt(7);
    double[] scrap = new double[frames];
    Arrays.setAll(
        scrap,
        n -> Math.exp(-5.0 * n / frames) * (Math.cos(0.3 * n) + 0.1 * random.nextGaussian()));
    FactoredBody body =
        Factoring.of(BodyResponse.of(scrap, rateHz), FactorOptions.DEFAULT.withMethod(method))
            .body();
    double[] rebuilt = Section.cascade(body.sections(), Arrays.copyOf(body.table(), frames));
    assertThat(Measure.errorDb(rebuilt, scrap)).isLessThan(-30);
    assertThat(Arrays.stream(body.playable(structure, 22_050).table())).allMatch(Double::isFinite);
  }
}
