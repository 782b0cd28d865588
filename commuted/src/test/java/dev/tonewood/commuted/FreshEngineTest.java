package dev.tonewood.commuted;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.util.HexFormat;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A live engine that is played at once, while it is still preparing its built-ins. */
class FreshEngineTest {
  private static final int FRAMES = 4800;

  /** Designing one key takes far more. The JVM itself may take a few hundred. */
  private static final long MOST_BYTES = 4096;

  @ParameterizedTest
  @CsvSource({
    "C003, upright-piano",
    "B00079 B02002 C019, mandolin",
    "F043104C0800032DF7, pizzicato",
    "F041104212401100002111F7, electric-bass"
  })
  void messageThatChoosesAnInstrumentFindsItReady(String messages, String name) {
    Consumer<Engine> choice =
        engine -> {
          for (String message : messages.split(" ", -1)) {
            engine.send(HexFormat.of().parseHex(message), 0);
          }
        };
    Engine live = Engine.builder().build();

    assertThat(play(live, choice, MOST_BYTES))
        .isEqualTo(play(Engine.builder().offline(true).build(), choice, Long.MAX_VALUE));
    assertThat(live.instrumentsPlayed()).containsExactly(name);
    live.awaitInstruments();
  }

  @Test
  void interruptedSenderStillWaitsAndStaysInterrupted() {
    Engine live = Engine.builder().build();
    Thread.currentThread().interrupt();

    play(live, engine -> engine.programChange(0, 46), MOST_BYTES);

    assertThat(Thread.interrupted()).isTrue();
    assertThat(live.instrumentsPlayed()).containsExactly("harp");
    live.awaitInstruments();
  }

  private static float[] play(Engine engine, Consumer<Engine> choice, long mostBytes) {
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    float[] left = new float[FRAMES];
    float[] right = new float[FRAMES];
    choice.accept(engine);
    engine.noteOn(0, 57, 90);
    long before = threads.getCurrentThreadAllocatedBytes();
    engine.render(left, right, FRAMES);
    long bytes = threads.getCurrentThreadAllocatedBytes() - before;
    assertThat(bytes).isLessThan(mostBytes);
    return left;
  }
}
