package dev.tonewood.body;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tonewood.dsp.Mode;
import dev.tonewood.dsp.audio.AudioFiles;
import dev.tonewood.dsp.audio.SampleFormat;
import dev.tonewood.dsp.audio.WavWriter;
import dev.tonewood.dsp.modal.ImpulseInvariance;
import dev.tonewood.dsp.signal.Resampler;
import dev.tonewood.testkit.GuitarTaps;
import dev.tonewood.testkit.Measure;
import dev.tonewood.testkit.SharedData;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FactoredBodyTest {
  private static final List<Mode> MODES = Knock.guitar(0.1, -200).modes();

  // The modes' formula gives the answer at any rate, with no resampler in between.
  @ParameterizedTest
  @ValueSource(doubles = {22_050, 44_100, 48_000, 192_000})
  void playsTheSameFilterAtAnyRate(double rateHz, @TempDir Path folder) throws IOException {
    List<Mode> smooth = MODES.stream().map(m -> m.withGain(m.gain(), -Math.PI / 2)).toList();
    BodyResponse response =
        BodyResponse.of(ImpulseInvariance.response(smooth, 48_000, 48_000), 48_000);
    FactoredBody fresh = Factoring.of(response, FactorOptions.DEFAULT).body();
    BodyFile.write(fresh, folder);
    double[] wanted =
        Arrays.stream(ImpulseInvariance.response(smooth, rateHz, (int) rateHz))
            .map(x -> x * 48_000 / rateHz)
            .toArray();
    for (Body body : List.of(fresh, Bodies.open(folder))) {
      for (Structure structure : List.of(Structure.SERIES, Structure.PARALLEL, Structure.NONE)) {
        double[] heard = Hearing.impulseResponse(body.playable(structure, rateHz), 1);
        assertThat(Measure.errorDb(heard, wanted)).as(structure.name()).isLessThan(-29);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"guitar-tap, 44100", "classical-guitar, 192000", "cello, 22050", "violin, 96000"})
  void aRealBodyKeepsItsSoundAndItsShortTableAtAnotherRate(String name, double rateHz)
      throws IOException {
    FactoredBody body = Bodies.open(SharedData.path("bodies/" + name + ".wav"));
    double ratio = rateHz / body.sampleRateHz();
    double[] own =
        Hearing.impulseResponse(body.playable(Structure.SERIES, body.sampleRateHz()), 0.3);
    double[] wanted =
        Arrays.stream(Resampler.resample(own, body.sampleRateHz(), rateHz))
            .limit((int) (0.25 * rateHz))
            .map(x -> x / ratio)
            .toArray();
    PlayableBody playable = body.playable(Structure.SERIES, rateHz);
    assertThat(Measure.errorDb(Hearing.impulseResponse(playable, 0.25), wanted)).isLessThan(-45);
    assertThat((double) playable.table().length).isLessThan(1.05 * ratio * body.table().length);
  }

  @Test
  void aModeAboveTheOutputsRangeIsLeftOut() {
    List<Mode> modes = List.of(new Mode(200, 4, 0.1, 0), new Mode(15_000, 8, 0.1, 0));
    FactoredBody body = Knock.factor(Knock.of(modes, new Random(1), 1, -80).samples());
    assertThat(body.modes()).hasSize(2);
    assertThat(body.playable(Structure.SERIES, 22_050).modes())
        .singleElement()
        .matches(mode -> Math.abs(mode.frequencyHz() - 200) < 0.05);
  }

  @Test
  void aStereoRecordingKeepsEachModesPlace(@TempDir Path folder) throws IOException {
    double[] rightOverLeft = {0.5, 1, 2};
    List<Mode> right =
        IntStream.range(0, 3)
            .mapToObj(
                k ->
                    MODES
                        .get(k)
                        .withGain(
                            rightOverLeft[k] * MODES.get(k).gain(), MODES.get(k).phaseRadians()))
            .toList();
    BodyFile.write(
        Knock.factor(
            Knock.of(MODES, new Random(1), 1, -80).samples(),
            Knock.of(right, new Random(2), 1, -80).samples()),
        folder);
    for (Structure structure : List.of(Structure.SERIES, Structure.PARALLEL)) {
      PlayableBody body = Bodies.open(folder).playable(structure, 44_100);
      double[] mid = Hearing.impulseResponse(body, 0.3);
      double[] side = Hearing.ring(body, body.sideModes(), 0.3);
      double[] l = IntStream.range(0, mid.length).mapToDouble(n -> mid[n] + side[n]).toArray();
      double[] r = IntStream.range(0, mid.length).mapToDouble(n -> mid[n] - side[n]).toArray();
      for (int k = 0; k < 3; k++) {
        double hz = MODES.get(k).frequencyHz();
        assertThat(
                Measure.toneDb(r, 44_100, hz, 0.05, 0.25)
                    - Measure.toneDb(l, 44_100, hz, 0.05, 0.25))
            .isCloseTo(20 * Math.log10(rightOverLeft[k]), within(0.2));
      }
    }
  }

  @Test
  void theSideOfARealRecordingIsNoLouderThanItsMiddle() throws IOException {
    PlayableBody body =
        Bodies.open(SharedData.path("bodies/baritone-violin-stereo.wav"))
            .playable(Structure.SERIES, 48_000);
    double sideDb = Measure.rmsDb(Hearing.ring(body, body.sideModes(), 0.3), 48_000, 0, 0.3);
    double midDb = Measure.rmsDb(Hearing.impulseResponse(body, 0.3), 48_000, 0, 0.3);
    assertThat(sideDb - midDb).isBetween(-30.0, -3.0);
  }

  @ParameterizedTest
  @EnumSource(names = {"SERIES", "PARALLEL", "NONE"})
  void aStereoRecordingComesBackInBothChannels(Structure structure, @TempDir Path folder)
      throws IOException {
    Path file = folder.resolve("tap.wav");
    double[][] channels = {GuitarTaps.of(1, 200, 0), GuitarTaps.of(2, 200, 0)};
    WavWriter.write(file, GuitarTaps.RATE_HZ, SampleFormat.F32, channels);
    assertBothChannelsComeBack(file, structure, folder);
  }

  @Test
  void soDoesARealOne(@TempDir Path folder) throws IOException {
    Path file = SharedData.path("bodies/baritone-violin-stereo.wav");
    assertBothChannelsComeBack(file, Structure.SERIES, folder);
  }

  private static void assertBothChannelsComeBack(Path file, Structure structure, Path folder)
      throws IOException {
    BodyFile.write(Bodies.open(file), folder);
    FactoredBody body = Bodies.open(folder);
    StereoBody stereo = body.stereo(structure, body.sampleRateHz());
    for (int channel = 0; channel < 2; channel++) {
      double[] heard = Hearing.channel(stereo, 1 - 2 * channel, 0.2);
      double[] recorded = AudioFiles.read(file, 10).channels()[channel];
      double[] wanted = Arrays.copyOfRange(recorded, body.onset(), body.onset() + heard.length);
      assertThat(Measure.errorDb(heard, wanted)).as("channel " + channel).isLessThan(-28);
    }
  }

  @Test
  void twoEqualChannelsAreMono() {
    double[] channel = Knock.guitar(1, -80).samples();
    assertThat(Knock.factor(channel, channel).playable(Structure.SERIES, 48_000).sideModes())
        .isEmpty();
  }
}
