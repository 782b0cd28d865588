package dev.tonewood.calibrate.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tonewood.calibrate.Calibration;
import dev.tonewood.calibrate.notes.Note;
import dev.tonewood.calibrate.notes.NoteFolder;
import dev.tonewood.commuted.Engine;
import dev.tonewood.commuted.Instrument;
import dev.tonewood.commuted.Instruments;
import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.commuted.design.Strings;
import dev.tonewood.dsp.audio.SampleFormat;
import dev.tonewood.dsp.audio.WavWriter;
import dev.tonewood.dsp.signal.Curve;
import dev.tonewood.dsp.signal.Surface;
import dev.tonewood.testkit.Measure;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The engine plays notes from known figures, and calibration must find those figures again. */
class RecoveryTest {
  @ParameterizedTest
  @CsvSource({
    "piano, 12, 1.4, 0.6",
    "piano, 15, 0.6, 1.5",
    "steel-guitar, 3, 2, 0.6",
    "nylon-guitar, 3, 0.6, 1.5",
    "harpsichord, 5, 1.5, 0.7"
  })
  void recoversInharmonicityAndDecay(
      String name, int step, double stiffer, double longer, @TempDir Path folder)
      throws IOException {
    InstrumentDesign like = Instruments.named(name).design();
    InstrumentDesign truth = changed(like, stiffer, longer);
    int[] keys =
        IntStream.iterate(like.lowestKey(), key -> key <= like.highestKey(), key -> key + step)
            .toArray();
    for (int key : keys) {
      Engine engine =
          Engine.builder()
              .sampleRate(44_100)
              .instrument(Instrument.of(truth))
              .room(0)
              .offline(true)
              .build();
      float[] left = new float[4 * 44_100];
      engine.noteOn(0, key, 90, 5000);
      engine.render(left, new float[left.length], left.length);
      WavWriter.write(
          folder.resolve(key + "_v90.wav"), 44_100, SampleFormat.F32, Measure.widen(left));
    }

    List<Note> notes = NoteFolder.read(folder, like.strings().inharmonicity()).notes();
    Strings found =
        Calibration.of("mine", notes, like, null, Set.of(), done -> {}).design().strings();

    for (int key : keys) {
      assertThat(found.inharmonicity().geometricAt(key))
          .as("inharmonicity of key %d", key)
          .isCloseTo(truth.strings().inharmonicity().geometricAt(key), withinPercentage(5));
      for (int partial : new int[] {1, 2, 4}) {
        double hz = partial * Measure.keyHz(key);
        assertThat(found.t60Seconds().geometricAtKey(key).geometricAtFrequency(hz))
            .as("T60 of key %d, partial %d", key, partial)
            .isCloseTo(
                truth.strings().t60Seconds().geometricAtKey(key).geometricAtFrequency(hz),
                withinPercentage(10));
      }
    }
  }

  // The changes grow towards the treble, so that no single factor undoes them.
  private static InstrumentDesign changed(InstrumentDesign like, double stiffer, double longer) {
    double[] keys = like.strings().inharmonicity().knots();
    double[] values = like.strings().inharmonicity().values().clone();
    Arrays.setAll(values, i -> values[i] * Math.pow(stiffer, keys[i] / 60));
    Surface t60 = like.strings().t60Seconds();
    double[][] rows = new double[t60.keys().length][];
    Arrays.setAll(
        rows,
        k ->
            Arrays.stream(t60.rows()[k])
                .map(seconds -> seconds * Math.pow(longer, t60.keys()[k] / 60))
                .toArray());
    return like.with(Strings.INHARMONICITY, new Curve(keys, values))
        .with(Strings.T60_SECONDS, new Surface(t60.keys(), t60.frequenciesHz(), rows));
  }
}
