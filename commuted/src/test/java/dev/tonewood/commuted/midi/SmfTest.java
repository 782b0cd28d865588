package dev.tonewood.commuted.midi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tonewood.dsp.BadInputException;
import dev.tonewood.testkit.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.ShortMessage;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SmfTest {
  private static final String NOTE = "00903c40 60803c00";
  private static final String END = "00ff2f00";

  static Stream<String> expectations() throws IOException {
    return Files.readAllLines(SharedData.path("midi-format/expected.tsv")).stream().skip(1);
  }

  @ParameterizedTest
  @MethodSource("expectations")
  void readsEachReferenceFileAsItsTableSays(String row) throws IOException {
    String[] cells = row.split("\t");
    byte[] bytes = Files.readAllBytes(SharedData.path("midi-format/" + cells[0]));
    if (cells[3].endsWith("refuse clearly")) {
      assertThatThrownBy(() -> new Smf(bytes, cells[0])).hasMessageStartingWith(cells[0] + ": not");
      return;
    }
    Smf smf = new Smf(bytes, cells[0]);
    if (!cells[1].equals("-")) {
      assertThat(smf.notes()).isEqualTo(Long.parseLong(cells[1]));
    }
    if (!cells[2].equals("-")) {
      assertThat(smf.seconds()).isCloseTo(Double.parseDouble(cells[2]), within(0.001));
    }
    boolean damaged = cells[3].matches(".*(with a warning|never silent|inside a track).*");
    assertThat(smf.warnings().isEmpty()).isEqualTo(!damaged);
  }

  @Test
  void findsTheSameNotesInRealMusicAsTheJdk() throws Exception {
    Path file = SharedData.path("music/piano-debussy-clair-de-lune.mid");
    Sequence sequence = MidiSystem.getSequence(file.toFile());
    List<Integer> expected =
        Arrays.stream(sequence.getTracks())
            .flatMap(track -> IntStream.range(0, track.size()).mapToObj(track::get))
            .sorted(Comparator.comparingLong(event -> event.getTick()))
            .map(event -> event.getMessage())
            .filter(message -> message instanceof ShortMessage)
            .map(message -> ((ShortMessage) message).getData1())
            .toList();
    Smf smf = new Smf(Files.readAllBytes(file), "debussy");
    List<Integer> actual = new ArrayList<>();
    for (Events events = smf.events(); events.next(); ) {
      if (!events.isSysex()) {
        actual.add(events.data1());
      }
    }
    assertThat(actual).isEqualTo(expected);
    assertThat(smf.seconds()).isCloseTo(sequence.getMicrosecondLength() * 1e-6, within(0.001));
  }

  @Test
  void eachTrackOfFormatTwoHasItsOwnTempo() throws IOException {
    Smf smf = read(header(2, 2, 96) + track("00ff5103 0f4240" + NOTE + END) + track(NOTE + END));
    assertThat(smf.seconds()).isCloseTo(1 + 0.5, within(1e-9));
  }

  @Test
  void dropFrameTimeIgnoresTempo() throws IOException {
    Smf smf = read(header(0, 1, 0xE304) + track("00ff5103 0f4240" + NOTE + END));
    assertThat(smf.seconds()).isCloseTo(96 / (4 * 29.97), within(1e-5));
  }

  @Test
  void joinsSysexThatComesInPackets() throws IOException {
    Events events = read(header(0, 1, 96) + track("00f0 02 7e7f 10f7 03 0901f7" + END)).events();
    assertThat(events.next()).isTrue();
    assertThat(HexFormat.of().formatHex(events.sysex())).isEqualTo("f07e7f0901f7");
    assertThat(events.next()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"00000000", "00000005", "00000011", "7fffffff", "ffffffff"})
  void aWrongTrackLengthLosesNoNotes(String length) throws IOException {
    Smf smf = read(header(1, 2, 96) + "4d54726b" + length + NOTE + END + track(NOTE + END));
    assertThat(smf.notes()).isEqualTo(2);
    assertThat(smf.warnings()).containsExactly("at byte 14, a track's stated length is wrong");
  }

  @Test
  void refusesAHeaderThatGivesNoTimeOrNoTracks() {
    assertThatThrownBy(() -> read(header(0, 1, 0) + track(END))).hasMessageContaining("division");
    assertThatThrownBy(() -> read(header(0, 1, 96))).hasMessageContaining("no tracks");
    assertThatExceptionOfType(BadInputException.class).isThrownBy(() -> read("4d546864 0000"));
  }

  @Property(seed = "1", tries = 3000)
  void anyDamageGivesOrderedValidMessagesOrARefusal(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    String events = "00ff5103 07a120 00c018 00f0037e01f7" + NOTE + "103e40 103e00" + END;
    byte[] whole = bytes(header(1, 2, 96) + track(events) + track(events));
    byte[] bytes = Arrays.copyOf(whole, whole.length - random.nextInt(40));
    for (int i = random.nextInt(6); i > 0; i--) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
    }
    try {
      Smf smf = new Smf(bytes, "damaged");
      double before = 0;
      for (Events cursor = smf.events(); cursor.next(); before = cursor.seconds()) {
        assertThat(cursor.seconds()).isBetween(before, smf.seconds());
        assertThat(cursor.status()).isBetween(0x80, 0xF0);
        assertThat(cursor.isSysex() || (cursor.data1() | cursor.data2()) < 128).isTrue();
      }
    } catch (BadInputException refusal) {
      assertThat(refusal).hasMessageStartingWith("damaged: ");
    }
  }

  private static Smf read(String hex) throws IOException {
    return new Smf(bytes(hex), "test");
  }

  private static byte[] bytes(String hex) {
    return HexFormat.of().parseHex(hex.replace(" ", ""));
  }

  private static String header(int format, int tracks, int division) {
    return "4d546864 00000006 %04x %04x %04x".formatted(format, tracks, division);
  }

  private static String track(String events) {
    return "4d54726b %08x".formatted(bytes(events).length) + events;
  }
}
