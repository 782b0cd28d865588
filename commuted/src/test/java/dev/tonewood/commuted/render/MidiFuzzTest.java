package dev.tonewood.commuted.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tonewood.commuted.Engine;
import dev.tonewood.dsp.BadInputException;
import dev.tonewood.testkit.MidiScore;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.SplittableRandom;
import javax.sound.midi.MidiSystem;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Damaged and senseless files, taken from their bytes through to the sound. */
class MidiFuzzTest {
  private static final int[] CONTROLLERS = {
    0, 5, 6, 7, 32, 38, 64, 65, 66, 68, 74, 75, 79, 80, 81, 82, 84, 85, 96, 100, 101, 120, 121, 126
  };

  private static final String[] SYSEX = {
    "F07E7F0901F7",
    "F043104C080A0702F7",
    "F0411042124011150216F7",
    "F07F7F0802 0002 3C300000 3D7F7F7E F7",
    "F07F7F0404 0010 F7",
    "F07E7F0808 037F7F 404040404040404040404040 F7"
  };

  /** Two seconds of everything that the engine follows, on few enough keys for them to meet. */
  private static byte[] file(SplittableRandom random) throws Exception {
    MidiScore score = new MidiScore();
    for (int track = 0; track < 3; track++) {
      score.track("T" + track).port(random.nextInt(2));
      for (int event = 0; event < 30; event++) {
        double seconds = random.nextInt(100) / 50.0;
        int channel = random.nextInt(3);
        int value = random.nextInt(128);
        switch (random.nextInt(10)) {
          case 0 -> score.send(seconds, 0xC0 | channel, random.nextInt(24, 32), 0);
          case 1 -> score.sysEx(seconds, SYSEX[value % SYSEX.length]);
          case 2 -> score.rpn(seconds, channel, random.nextInt(7), value);
          case 3 -> score.bend(seconds, channel, value / 64.0 - 1);
          case 4, 5 ->
              score.control(
                  seconds, channel, CONTROLLERS[random.nextInt(CONTROLLERS.length)], value);
          default -> score.send(seconds, 0x90 | channel, 58 + value % 5, value < 50 ? 0 : value);
        }
      }
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    MidiSystem.write(score.sequence(), 1, out);
    return out.toByteArray();
  }

  private static byte[] damage(byte[] whole, SplittableRandom random) {
    byte[] bytes = Arrays.copyOf(whole, whole.length - random.nextInt(4) * random.nextInt(100));
    for (int faults = random.nextInt(8); faults > 0; faults--) {
      int at = random.nextInt(bytes.length);
      int from = random.nextInt(bytes.length);
      if (random.nextInt(4) == 0) {
        System.arraycopy(bytes, from, bytes, at, Math.min(20, bytes.length - Math.max(at, from)));
      } else {
        bytes[at] = (byte) random.nextInt(256);
      }
    }
    return bytes;
  }

  @Property(seed = "13", tries = 1000)
  void damagedFileGivesOrderedNotesOrOneLine(@ForAll long seed) throws Exception {
    SplittableRandom random = new SplittableRandom(seed);
    byte[] bytes = damage(file(random), random);
    try {
      MidiFile midi = MidiFile.read(new ByteArrayInputStream(bytes), "fuzz.mid");
      double before = 0;
      for (PlayedNote note : Playhead.notes(Engine.builder(), midi)) {
        assertThat(note.startSeconds()).isBetween(before, note.releaseSeconds());
        assertThat(note.endSeconds()).isBetween(note.releaseSeconds(), midi.seconds() + 1e-4);
        assertThat(note.frequencyHz()).isBetween(7.0, 24_000.0);
        before = note.startSeconds();
      }
    } catch (BadInputException refusal) {
      assertThat(refusal).hasMessageStartingWith("fuzz.mid: ").hasMessageNotContaining("\n");
    }
  }

  @Property(seed = "13", tries = 12)
  void senselessFileStaysNearFullScale(@ForAll long seed) throws Exception {
    byte[] bytes = file(new SplittableRandom(seed));
    MidiFile midi = MidiFile.read(new ByteArrayInputStream(bytes), "fuzz.mid");
    assertThat(Rendered.of(Rendered.dry().tailSeconds(0.1), midi).wav().peakDb()).isLessThan(12);
  }
}
