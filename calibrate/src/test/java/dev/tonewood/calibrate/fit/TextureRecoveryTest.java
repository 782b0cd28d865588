package dev.tonewood.calibrate.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tonewood.calibrate.Calibration;
import dev.tonewood.calibrate.notes.NoteFolder;
import dev.tonewood.commuted.Engine;
import dev.tonewood.commuted.Instrument;
import dev.tonewood.commuted.Instruments;
import dev.tonewood.commuted.design.BodyKeys;
import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.dsp.audio.SampleFormat;
import dev.tonewood.dsp.audio.WavWriter;
import dev.tonewood.testkit.Measure;
import dev.tonewood.testkit.SharedData;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The engine plays a body that the fit has never seen, and the fit must find its statistics. */
class TextureRecoveryTest {
  private static final int RATE_HZ = 48_000;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"0.02, 1.5, 0.15, 0.3, 11", "0.1, 4.2, 0.55, 2.5, 12"})
  void recoversDecayIrregularityWidthAndBeats(
      double t60Seconds, double irregularityDb, double stereo, double detuneCents, int seed)
      throws IOException {
    Instrument start = start().with("rest_t60_seconds", 0.05).with("detune_cents", 0.9);
    Instrument truth =
        start
            .with("rest_t60_seconds", t60Seconds)
            .with("irregularity_db", irregularityDb)
            .with("body.stereo", stereo)
            .with("detune_cents", detuneCents)
            .with("body.seed", Integer.toString(seed));
    for (int key = 40; key <= 76; key += 3) {
      record(truth, key, 90, 90);
    }

    InstrumentDesign found = calibrate(start).design();

    assertThat(found.get(BodyKeys.REST_T60_SECONDS).geometricAtFrequency(1000) / t60Seconds)
        .isBetween(1 / 1.9, 1.9);
    assertThat(found.get(BodyKeys.IRREGULARITY_DB)).isCloseTo(irregularityDb, within(0.8));
    assertThat(found.get(BodyKeys.STEREO)).isCloseTo(stereo, within(0.06));
    assertThat(found.strings().detuneCents().at(52) / detuneCents).isBetween(1 / 2.0, 2.0);
  }

  @ParameterizedTest
  @CsvSource({"30, 115, 0", "115, 30, 1", "70, 70, 1"})
  void saysWhenLouderIsNotHarder(int softSound, int loudSound, int warnings) throws IOException {
    Instrument start = start().with("irregularity_db", 0).with("dynamic_range_db", 0);
    for (int key : new int[] {52, 64}) {
      record(start, key, softSound, 30);
      record(start, key, loudSound, 115);
    }
    assertThat(calibrate(start).warnings())
        .hasSize(warnings)
        .allMatch(warning -> warning.startsWith("louder is not harder"));
  }

  private static Instrument start() throws IOException {
    return Instruments.read(
        SharedData.projectRoot().resolve("calibrate/starts/archtop-guitar.toml"));
  }

  private Calibration calibrate(Instrument start) throws IOException {
    InstrumentDesign like = start.design();
    NoteFolder notes = NoteFolder.read(folder, like.strings().inharmonicity());
    return Calibration.of("mine", notes.notes(), like, null, done -> {});
  }

  private void record(Instrument instrument, int key, int velocity, int namedVelocity)
      throws IOException {
    Engine engine = Engine.builder().instrument(instrument).room(0).offline(true).build();
    float[] left = new float[2 * RATE_HZ];
    float[] right = new float[left.length];
    engine.noteOn(0, key, velocity, 2000);
    engine.render(left, right, left.length);
    WavWriter.write(
        folder.resolve(key + "_v" + namedVelocity + ".wav"),
        RATE_HZ,
        SampleFormat.F32,
        Measure.widen(left),
        Measure.widen(right));
  }
}
