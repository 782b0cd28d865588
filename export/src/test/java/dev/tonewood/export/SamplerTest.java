package dev.tonewood.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tonewood.commuted.Engine;
import dev.tonewood.commuted.EngineBuilder;
import dev.tonewood.commuted.Instrument;
import dev.tonewood.commuted.Instruments;
import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.commuted.design.Touch;
import dev.tonewood.commuted.render.MidiFile;
import dev.tonewood.commuted.render.Renderer;
import dev.tonewood.dsp.audio.AudioFiles;
import dev.tonewood.dsp.audio.SampleFormat;
import dev.tonewood.export.Sampler.SamplerOptions;
import dev.tonewood.testkit.Measure;
import dev.tonewood.testkit.MidiScore;
import dev.tonewood.testkit.Programs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.sound.midi.MidiSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SamplerTest {
  private static final int RATE_HZ = 48_000;

  @TempDir Path folder;

  /** A built-in with a compass of three keys. */
  private static Instrument narrowed(String name, int lowestKey, double noiseDb) {
    InstrumentDesign design = Instruments.named(name).design().with(Touch.NOISE_DB, noiseDb);
    return Instrument.of(
        design
            .with(InstrumentDesign.LOWEST_KEY, lowestKey)
            .with(InstrumentDesign.HIGHEST_KEY, lowestKey + 2));
  }

  private static Sampler sampler(Instrument instrument, int layers) {
    return new Sampler(Engine.builder(), instrument, new SamplerOptions(layers, 2, false));
  }

  private Path soundFont(Instrument instrument, int layers) throws Exception {
    Path file = folder.resolve("a.sf2");
    sampler(instrument, layers).writeSoundFont(file, fraction -> {});
    return file;
  }

  private double[][] byFluidSynth(Path soundFont, MidiScore score) throws Exception {
    Path midi = score.write(folder.resolve("a.mid"));
    Path wav = folder.resolve("fluid.wav");
    assertThat(
            Programs.run(
                folder.resolve("log"),
                Programs.find("fluidsynth"),
                "-ni",
                "-R0",
                "-C0",
                "-O",
                "float",
                "-r",
                RATE_HZ,
                "-F",
                wav,
                soundFont,
                midi))
        .isTrue();
    return AudioFiles.read(wav, 200).channels();
  }

  private double[][] byEngine(Instrument instrument, MidiScore score) throws Exception {
    EngineBuilder engine = Engine.builder().instrument(instrument).room(0);
    Path wav = folder.resolve("engine.wav");
    Renderer.builder(engine)
        .format(SampleFormat.F32)
        .build()
        .render(MidiFile.of(score.sequence()), wav);
    return AudioFiles.read(wav, 200).channels();
  }

  private static double levelDb(double[][] sound, double from, double to) {
    double left = Measure.rmsDb(sound[0], RATE_HZ, from, to);
    double right = Measure.rmsDb(sound[1], RATE_HZ, from, to);
    return 10 * Math.log10(Math.pow(10, left / 10) + Math.pow(10, right / 10));
  }

  @ParameterizedTest
  @CsvSource({"piano, 59", "nylon-guitar, 52"})
  void fluidSynthPlaysItWithTheEnginesPitchLevelsAndRelease(String name, int lowestKey)
      throws Exception {
    Instrument instrument = narrowed(name, lowestKey, -120);
    int[] velocities = {81, 20, 50, 82, 104, 127};
    MidiScore score = new MidiScore().endAt(2.0 * velocities.length);
    for (int i = 0; i < velocities.length; i++) {
      score
          .note(0, lowestKey + i % 3, velocities[i], 2 * i, 2 * i + 1)
          .send(2 * i + 1.8, 0xB0, 120, 0);
    }
    double[][] sampled = byFluidSynth(soundFont(instrument, 5), score);
    double[][] modelled = byEngine(instrument, score);
    double gainDb = levelDb(sampled, 0, 0.5) - levelDb(modelled, 0, 0.5);
    for (int i = 0; i < velocities.length; i++) {
      double on = 2.0 * i;
      double keyHz = Measure.keyHz(lowestKey + i % 3);
      double hz = Measure.peakHz(sampled[0], RATE_HZ, keyHz, 5, on + 0.05, on + 0.9);
      assertThat(
              Measure.cents(
                  hz, Measure.peakHz(modelled[0], RATE_HZ, keyHz, 5, on + 0.05, on + 0.9)))
          .isCloseTo(0, within(1.0));
      assertThat(levelDb(sampled, on, on + 0.5) - gainDb)
          .isCloseTo(levelDb(modelled, on, on + 0.5), within(2.0));
      assertThat(levelDb(sampled, on + 1.03, on + 1.1) - gainDb)
          .isCloseTo(levelDb(modelled, on + 1.03, on + 1.1), within(5.0));
      assertThat(levelDb(sampled, on + 1.6, on + 1.7))
          .isLessThan(levelDb(sampled, on + 0.9, on + 1) - 30);
    }
  }

  @Test
  void theNoiseOfAReleaseWaitsForTheKeyToRiseAndAnUndampedStringRingsOn() throws Exception {
    MidiScore score = new MidiScore().note(0, 100, 80, 0, 0.1).note(0, 100, 80, 3, 6).endAt(7);
    double[][] sampled = byFluidSynth(soundFont(narrowed("piano", 99, 10), 1), score);
    assertThat(levelDb(sampled, 0.7, 0.9)).isCloseTo(levelDb(sampled, 3.7, 3.9), within(3.0));
    assertThat(levelDb(sampled, 5.5, 5.99)).isLessThan(-120);
    assertThat(levelDb(sampled, 6, 6.3) - levelDb(sampled, 3, 3.3)).isBetween(-60.0, 0.0);
  }

  @Test
  void theJdkReadsTheSoundFontToo() throws Exception {
    var bank = MidiSystem.getSoundbank(soundFont(narrowed("ukulele", 60, -120), 2).toFile());
    assertThat(bank.getName()).isEqualTo("ukulele");
    assertThat(bank.getResources()).hasSize(1 + 3 * 2 * 2);
  }

  @Test
  void anSfzHasOneSampleInTuneForEachKeyAndVelocity() throws Exception {
    Path sfz = folder.resolve("my piano.sfz");
    sampler(narrowed("piano", 59, 0), 3).writeSfz(sfz, List.of(), fraction -> {});
    List<Map<String, String>> regions = regions(Files.readString(sfz));
    for (int key = 47; key <= 73; key++) {
      for (int velocity = 1; velocity <= 127; velocity++) {
        assertThat(triggers(regions, key, velocity)).containsExactly("attack", "release");
      }
    }
    for (Map<String, String> region : regions) {
      double[] sample = AudioFiles.read(folder.resolve(region.get("sample")), 2).channels()[0];
      assertThat(sample[sample.length - 1]).isZero();
      if (!region.containsKey("trigger")) {
        double keyHz = Measure.keyHz(Integer.parseInt(region.get("pitch_keycenter")));
        assertThat(Measure.cents(Measure.peakHz(sample, RATE_HZ, keyHz, 10, 0, 1), keyHz))
            .isCloseTo(0, within(6.0));
        assertThat(Double.parseDouble(region.get("ampeg_release"))).isBetween(0.1, 2.0);
      }
    }
  }

  @Test
  void anExportThatFailsLeavesNothingBehind() throws Exception {
    Path old = Files.writeString(folder.resolve("a.sfz"), "old");
    assertThatThrownBy(
            () ->
                sampler(narrowed("ukulele", 60, 0), 1)
                    .writeSfz(old, List.of(), fraction -> assertThat(fraction).isZero()))
        .isInstanceOf(AssertionError.class);
    assertThat(old).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("a.sfz");
  }

  /** Each region's opcodes, with those of its group. */
  private static List<Map<String, String>> regions(String sfz) {
    List<Map<String, String>> regions = new ArrayList<>();
    Map<String, String> group = new HashMap<>();
    for (String line : sfz.lines().toList()) {
      if (line.startsWith("<group>")) {
        group.clear();
      }
      Map<String, String> opcodes = line.startsWith("<region>") ? new HashMap<>(group) : group;
      Pattern.compile("(\\w+)=(.*?)(?= \\w+=|$)")
          .matcher(line)
          .results()
          .forEach(m -> opcodes.put(m.group(1), m.group(2)));
      if (line.startsWith("<region>")) {
        regions.add(opcodes);
      }
    }
    return regions;
  }

  private static List<String> triggers(List<Map<String, String>> regions, int key, int velocity) {
    return regions.stream()
        .filter(region -> holds(region, "key", key) && holds(region, "vel", velocity))
        .map(region -> region.getOrDefault("trigger", "attack"))
        .toList();
  }

  private static boolean holds(Map<String, String> region, String range, int value) {
    return Integer.parseInt(region.get("lo" + range)) <= value
        && value <= Integer.parseInt(region.get("hi" + range));
  }
}
