package dev.tonewood.studio.stream;

import dev.tonewood.commuted.Engine;
import dev.tonewood.studio.sound.Sound;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The notes that the person plays, with as little delay as can be. */
public final class KeysLane implements AutoCloseable {
  /** The page's number for this lane. */
  public static final int NUMBER = 0;

  /** The page plays, and asks for more, in steps of this many. */
  private static final int BLOCK_FRAMES = 128;

  /** The limiter delays every note by as much as it looks ahead. */
  private static final int LOOK_AHEAD_FRAMES = 32;

  private static final int ONLY_TAKE = 0;
  private static final int NOTE_OFF = 0x80;
  private static final int CONTROL_CHANGE = 0xB0;
  private static final int SYSTEM = 0xF0;
  private static final int DRUM_CHANNEL = 9;
  private static final int MOST_STRINGS = 12;

  /** How long a knob must be still before every key is prepared for it. */
  private static final long SETTLING_NANOS = TimeUnit.MILLISECONDS.toNanos(250);

  private final KeyLog log = new KeyLog();
  private final PageLink link;
  private final Lane lane;
  private final NewestTask sketching;
  private final NewestTask preparing;
  private volatile @Nullable Sound wanted;

  /** It is silent until it has a sound. */
  public KeysLane(PageLink link, Consumer<Throwable> failures) {
    this.link = link;
    lane =
        new Lane("keys", new ChunkSender(NUMBER, BLOCK_FRAMES, LOOK_AHEAD_FRAMES, link), failures);
    sketching = new NewestTask("keys' first engine", failures);
    preparing = new NewestTask("keys' live engine", failures);
  }

  /**
   * Changes the sound, of ringing notes too. An engine that prepares each key as it is played
   * answers at once, and a live one takes over from it when all keys are prepared.
   *
   * @param number the page's number for the sound, which it is told when that has happened
   */
  public void setSound(Sound sound, int number) {
    wanted = sound;
    sketching.submit(
        () -> {
          offer(sound, true);
          preparing.submit(() -> prepare(sound, number));
        });
  }

  /** Plays a channel message. */
  public void send(int status, int data1, int data2) {
    if (status < NOTE_OFF || status >= SYSTEM || (data1 | data2) >>> 7 != 0) {
      throw new IllegalArgumentException("not a channel message");
    }
    int kind = status & 0xF0;
    int setting = kind == CONTROL_CHANGE ? status << 8 | data1 : status << 8;
    post(
        kind < CONTROL_CHANGE ? KeyLog.NO_SETTING : setting,
        engine -> engine.send(status, data1, data2, 0));
  }

  /** Plays a key on a string, of which the highest is 1. */
  public void pluck(int string, int key, int velocity) {
    if (string < 1 || string > MOST_STRINGS || (key | velocity) >>> 7 != 0) {
      throw new IllegalArgumentException("not a note on a string");
    }
    post(KeyLog.NO_SETTING, engine -> engine.noteOnString(0, string, key, velocity));
  }

  /** The page has room for this many frames in all. */
  public void demand(long frames) {
    lane.demand(frames);
  }

  @Override
  public void close() {
    wanted = null;
    sketching.close();
    preparing.close();
    lane.close();
  }

  private void post(int setting, Consumer<Engine> message) {
    log.add(lane.frame(), setting, message);
    lane.stir();
  }

  private void prepare(Sound sound, int number) {
    LockSupport.parkNanos(SETTLING_NANOS);
    if (sound.equals(wanted)) {
      offer(sound, false);
    }
    if (sound.equals(wanted)) {
      link.tell(Map.of("type", "ready", "number", number));
    }
  }

  // A keyboard may be set to any channel, even that of the drums.
  private void offer(Sound sound, boolean offline) {
    Engine engine =
        sound.engine().instrument(DRUM_CHANNEL, sound.instrument()).offline(offline).build();
    synchronized (this) {
      // A slow live engine must not replace the first engine of a newer sound.
      if (offline || sound.equals(wanted)) {
        lane.offer(ONLY_TAKE, frame -> log.replay(engine, frame));
      }
    }
  }
}
