package dev.tonewood.commuted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tonewood.testkit.Measure;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The contract of the engine with a program that embeds it. */
class EngineTest {
  private static final int FRAMES = 24_000;

  private static void improvise(Engine engine, long seed, int frames) {
    SplittableRandom random = new SplittableRandom(seed);
    int[] programs = {0, 24, 6, 25, 28, 30, 31, 46, 105, 120};
    int[] controllers = {
      1, 7, 10, 11, 64, 64, 65, 66, 67, 68, 74, 75, 79, 82, 84, 91, 120, 121, 123, 126
    };
    for (int i = 0; i < 60; i++) {
      int channel = random.nextInt(3);
      int frame = random.nextInt(frames);
      int key = random.nextInt(40, 90);
      switch (random.nextInt(10)) {
        case 0 -> engine.programChange(channel, programs[random.nextInt(programs.length)], frame);
        case 1 -> engine.pitchBend(channel, random.nextInt(16_384), frame);
        case 2, 3 -> {
          int controller = controllers[random.nextInt(controllers.length)];
          engine.controlChange(channel, controller, random.nextInt(128), frame);
        }
        case 4 -> engine.noteOnHz(channel, 7.3 * key, 80, frame);
        case 5 -> engine.noteOnString(channel, 1 + key % 6, key, 80, frame);
        default -> {
          engine.noteOn(channel, key, random.nextInt(1, 128), frame);
          engine.noteOff(channel, key, frame + random.nextInt(frames / 4));
        }
      }
    }
  }

  private static float[] inBlocks(Engine engine, long seed, int longestBlock) {
    improvise(engine, seed, FRAMES);
    SplittableRandom random = new SplittableRandom(seed);
    float[] left = new float[FRAMES];
    for (int at = 0; at < FRAMES; ) {
      int frames = Math.min(FRAMES - at, 1 + random.nextInt(longestBlock));
      engine.render(left, new float[FRAMES], at, frames);
      at += frames;
    }
    return left;
  }

  private static Engine offline() {
    return Engine.builder().offline(true).build();
  }

  @Property(tries = 8, seed = "7")
  void audioDoesNotDependOnTheBlockSize(
      @ForAll long seed, @ForAll @IntRange(min = 8, max = 700) int longestBlock) {
    assertThat(inBlocks(offline(), seed, longestBlock))
        .isEqualTo(inBlocks(offline(), seed, Integer.MAX_VALUE));
  }

  @Test
  void liveEngineSoundsLikeAnOfflineOneAndNeverAllocates() {
    Engine live = Engine.builder().build();
    assertThat(inBlocks(live, 1, 64)).isEqualTo(inBlocks(offline(), 1, 4096));

    // The JVM itself makes a class's strings on this thread when it first compiles a method of it.
    // That is a few bytes, once. What the engine allocated, it would allocate in every performance.
    assertThat(bytesAllocatedInAPerformance(live)).isLessThan(1024);
    assertThat(LongStream.generate(() -> bytesAllocatedInAPerformance(live)).limit(4)).contains(0L);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 15})
  void zoneMembersAreReadyForTheirMastersInstrument(int master) {
    Engine live =
        Engine.builder()
            .instrument(Instruments.ukulele())
            .instrument(master, Instruments.nylonGuitar())
            .build();
    live.controlChange(master, 101, 0, 0);
    live.controlChange(master, 100, 6, 0);
    live.controlChange(master, 6, 15, 0);
    // The master's own note loads the classes, so what is left is the members' cost.
    live.noteOn(master, 60, 80);
    float[] left = new float[FRAMES];
    float[] right = new float[FRAMES];
    live.render(left, right, FRAMES);
    IntStream.range(0, 16).forEach(channel -> live.noteOn(channel, 48 + channel, 80));

    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    live.render(left, right, FRAMES);
    long bytes = threads.getCurrentThreadAllocatedBytes() - before;
    assertThat(bytes).isLessThan(1024);
    assertThat(live.instrumentsPlayed()).containsExactly("nylon-guitar");
  }

  private static long bytesAllocatedInAPerformance(Engine live) {
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    float[] left = new float[64];
    float[] right = new float[64];
    for (int seed = 2; seed < 12; seed++) {
      improvise(live, seed, 4 * FRAMES);
    }
    live.send(new byte[] {(byte) 0xF0, 0x7E, 0x7F, 9, 1, (byte) 0xF7}, 3 * FRAMES);
    live.setBodySize(1.2);
    live.setBrightness(1, 0.5);
    live.setMute(2, true);
    live.setMute(2, false);
    // An MPE zone.
    live.controlChange(0, 101, 0, FRAMES);
    live.controlChange(0, 100, 6, FRAMES);
    live.controlChange(0, 6, 15, FRAMES);
    long before = threads.getCurrentThreadAllocatedBytes();
    for (int block = 0; block < 4 * FRAMES / 64; block++) {
      live.render(left, right, 64);
    }
    return threads.getCurrentThreadAllocatedBytes() - before;
  }

  @Test
  void messagesFromManyThreadsAllArriveAndFullQueueSaysSo() throws InterruptedException {
    Engine engine = Engine.builder().instrument(Instruments.ukulele()).build();
    List<Thread> senders = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      int channel = i;
      senders.add(
          new Thread(() -> IntStream.range(0, 2000).forEach(n -> engine.noteOn(channel, 60, 40))));
      senders.get(i).start();
    }
    float[] block = new float[64];
    for (Thread sender : senders) {
      engine.render(block, block, 64);
      sender.join();
    }
    engine.render(block, block, 64);
    assertThat(engine.notesPlayed()).isEqualTo(8000);
    assertThat(IntStream.range(0, 20_000).filter(n -> engine.noteOff(0, 60)).count())
        .isEqualTo(16_384);
  }

  @Test
  void enginesOnTwoThreadsDoNotDisturbEachOther() {
    float[] alone = inBlocks(offline(), 3, 256);
    assertThat(IntStream.range(0, 4).parallel().mapToObj(i -> inBlocks(offline(), 3, 256)))
        .allSatisfy(audio -> assertThat(audio).isEqualTo(alone));
  }

  @Property(tries = 200, seed = "11")
  void noBytesCanBreakIt(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int[][] starts = {
      {0xF0, 0x7F, 0, 8}, {0xF0, 0x41, 0, 0x42, 0x12, 0x40}, {0xF0, 0x43, 16, 0x4C}, {}
    };
    Engine engine = Engine.builder().offline(true).instrument(Instruments.ukulele()).build();
    for (int i = 0; i < 50; i++) {
      int[] start = starts[random.nextInt(starts.length)];
      byte[] message = new byte[random.nextInt(40)];
      for (int at = 0; at < message.length; at++) {
        int any = random.nextInt(at == 0 ? 256 : random.nextBoolean() ? 10 : 128);
        message[at] = (byte) (at < start.length ? start[at] : any);
      }
      engine.send(message, 10 * i);
    }
    float[] left = new float[1000];
    engine.render(left, left, left.length);
    assertThat(Arrays.stream(Measure.widen(left)).allMatch(Double::isFinite)).isTrue();
  }

  @Test
  void badArgumentsAreNamed() {
    assertThatThrownBy(() -> Engine.builder().sampleRate(8000))
        .hasMessage("the sample rate must be from 22050 to 192000, not 8000");
    assertThatThrownBy(() -> offline().noteOn(0, 128, 1))
        .hasMessage("key must be from 0 to 127, not 128");
    assertThatThrownBy(() -> offline().setBodySize(Double.NaN)).hasMessageContaining("NaN");
  }
}
