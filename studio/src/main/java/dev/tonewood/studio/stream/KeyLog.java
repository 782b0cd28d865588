package dev.tonewood.studio.stream;

import dev.tonewood.commuted.Engine;
import dev.tonewood.studio.sound.Sound;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;

/** What the person has played lately, so that a new engine can be brought to the same state. */
final class KeyLog {
  /** A note older than this does not survive a change of engine. */
  private static final int KEPT_FRAMES = 12 * Sound.RATE_HZ;

  private static final int MOST_ENTRIES = 8192;

  /** Marks a message that sets nothing lasting. */
  static final int NO_SETTING = -1;

  private record Entry(long number, long frame, int setting, Consumer<Engine> message) {}

  private final Deque<Entry> entries = new ArrayDeque<>();

  /** The last value of each controller among the entries that are gone, oldest first. */
  private final Map<Integer, Consumer<Engine>> settings = new LinkedHashMap<>();

  private long count;

  /** A message with a {@code setting} stays in force until another has the same. */
  synchronized void add(long frame, int setting, Consumer<Engine> message) {
    entries.add(new Entry(count++, frame, setting, message));
    while (entries.size() > MOST_ENTRIES || entries.element().frame < frame - KEPT_FRAMES) {
      forgetOldest();
    }
  }

  /** A source that plays the log on a new engine, from its start or else from the given frame. */
  synchronized LaneSource replay(Engine engine, long nowFrame) {
    while (!entries.isEmpty() && entries.element().frame < nowFrame - KEPT_FRAMES) {
      forgetOldest();
    }
    settings.values().forEach(message -> message.accept(engine));
    long from = entries.isEmpty() ? nowFrame : Math.min(nowFrame, entries.element().frame);
    return new Replay(engine, from, count - entries.size());
  }

  private void forgetOldest() {
    Entry entry = entries.remove();
    if (entry.setting != NO_SETTING) {
      settings.remove(entry.setting);
      settings.put(entry.setting, entry.message);
    }
  }

  private final class Replay implements LaneSource {
    private final Engine engine;
    private long frame;
    private long next;

    Replay(Engine engine, long frame, long next) {
      this.engine = engine;
      this.frame = frame;
      this.next = next;
    }

    @Override
    public long frame() {
      return frame;
    }

    @Override
    public void render(float[] left, float[] right, int frames) {
      for (int done = 0; done < frames; ) {
        int run = (int) Math.min(frames - done, sendDue() - frame);
        engine.render(left, right, done, run);
        done += run;
        frame += run;
      }
    }

    /** Once all is silent, the notes so far need never be played again. */
    @Override
    public boolean atRest() {
      synchronized (KeyLog.this) {
        boolean atRest = next == count && engine.isSilent();
        while (atRest && !entries.isEmpty()) {
          forgetOldest();
        }
        return atRest;
      }
    }

    /** Sends the messages whose time has come, and gives the frame of the next. */
    private long sendDue() {
      synchronized (KeyLog.this) {
        if (next < count) {
          for (Entry entry : entries) {
            if (entry.number >= next) {
              if (entry.frame > frame) {
                return entry.frame;
              }
              entry.message.accept(engine);
              next = entry.number + 1;
            }
          }
        }
        next = count;
        return Long.MAX_VALUE;
      }
    }
  }
}
