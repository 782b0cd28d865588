package dev.tonewood.cli.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.tonewood.cli.Outcome;
import dev.tonewood.dsp.audio.SampleFormat;
import dev.tonewood.dsp.audio.WavWriter;
import dev.tonewood.dsp.io.InputFiles;
import dev.tonewood.testkit.Knocks;
import dev.tonewood.testkit.MidiScore;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.sound.midi.InvalidMidiDataException;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** No command, flag or JSON key of a release goes away. */
class ReleasedCommandsTest {
  @TempDir Path folder;

  static List<Arguments> flags() throws IOException {
    return lines("flags.txt");
  }

  static List<Arguments> jsonKeys() throws IOException {
    return lines("json-keys.txt");
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("flags")
  void commandKeepsItsFlags(String command, List<String> flags) {
    Outcome help = Outcome.of(command, "--help");
    assertThat(help.code()).isZero();
    for (String flag : flags) {
      assertThat(help.out()).containsPattern("(?m)^ +(-\\w, )?" + flag + "([,= ]|$)");
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("jsonKeys")
  void jsonKeepsItsKeys(String object, List<String> keys) throws Exception {
    assertThat(keysOf(json(object))).containsAll(keys);
  }

  private String json(String object) throws Exception {
    Path out = folder.resolve("out");
    Path wav = folder.resolve("out.wav");
    return switch (object) {
      case "render" -> Outcome.of("render", piece(), "-o", wav, "--json").out();
      case "batch" -> Outcome.of("render", piece(), "absent.mid", "-o", out + "/", "--json").out();
      case "note" -> Outcome.of("note", "C4", "-o", wav, "--json").out();
      case "factor", "compare" -> Outcome.of(object, tap(), "-o", out, "--json").out();
      case "instruments" -> Outcome.of("instruments", "--json").out();
      case "calibrate" ->
          Outcome.of("calibrate", notes(), "--like", "harp", "-o", out + ".toml", "--json").out();
      case "body.json" -> {
        Outcome.of("factor", tap(), "-o", out);
        yield Files.readString(out.resolve(object));
      }
      default -> throw new IllegalArgumentException(object);
    };
  }

  private Path piece() throws IOException, InvalidMidiDataException {
    return new MidiScore().note(0, 60, 80, 0, 0.2).write(folder.resolve("piece.mid"));
  }

  private Path tap() throws IOException {
    Path file = folder.resolve("tap.wav");
    WavWriter.write(
        file, Knocks.RATE_HZ, SampleFormat.F32, Knocks.threeModes(110), Knocks.threeModes(112));
    return file;
  }

  private Path notes() throws IOException {
    Path notes = Files.createDirectory(folder.resolve("notes"));
    for (int key : new int[] {60, 67, 72}) {
      Outcome.of("note", key, "--instrument", "harp", "--dry", "-o", notes.resolve(key + ".wav"));
    }
    return notes;
  }

  // Each key by its path, with the places in lists left out.
  private static Set<String> keysOf(String json) throws IOException {
    Set<String> keys = new HashSet<>();
    try (JsonParser parser = new JsonFactory().createParser(json)) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (token == JsonToken.FIELD_NAME) {
          String path = parser.getParsingContext().pathAsPointer().toString();
          keys.add(path.replaceAll("/\\d+/", "/").substring(1));
        }
      }
    }
    return keys;
  }

  private static List<Arguments> lines(String resource) throws IOException {
    try (InputStream in = ReleasedCommandsTest.class.getResourceAsStream(resource)) {
      return InputFiles.decode(in.readAllBytes())
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(line -> List.of(line.split(" ")))
          .map(words -> Arguments.of(words.get(0), words.subList(1, words.size())))
          .toList();
    }
  }
}
