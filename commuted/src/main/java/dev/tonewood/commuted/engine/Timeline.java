package dev.tonewood.commuted.engine;

import dev.tonewood.commuted.mix.Knobs;
import dev.tonewood.commuted.mix.Mixer;
import dev.tonewood.commuted.play.Performer;
import org.jspecify.annotations.Nullable;

/**
 * The engine's clock. It cuts what is asked for at every message and at every line of the block
 * grid, so that neither depends on the caller's block size.
 */
public final class Timeline {
  private static final int BLOCK = Performer.BLOCK_FRAMES;
  private static final int LIVE_CAPACITY = 16_384;
  private static final int FIRST_OFFLINE_CAPACITY = 256;

  private final Inbox inbox;
  private final Schedule schedule;
  private final Mixer mixer;
  private final Receiver receiver;
  private final EngineSettings settings;
  private final @Nullable Preparation preparation;
  private volatile long framesRendered;
  private volatile boolean silent = true;

  /** A live one is given its first instruments now, and the others soon after. */
  public Timeline(EngineSettings settings, Knobs knobs) {
    this.settings = settings;
    boolean offline = settings.mix().offline();
    inbox = new Inbox(offline ? 1 : LIVE_CAPACITY);
    schedule = new Schedule(offline ? FIRST_OFFLINE_CAPACITY : LIVE_CAPACITY);
    mixer = new Mixer(settings.mix(), knobs);
    receiver = new Receiver(settings, new MixerSink(mixer));
    preparation = offline ? null : new Preparation(settings, mixer, receiver.channels());
    if (preparation != null) {
      preparation.begin();
    }
  }

  /** Queues a {@link Message} from any thread. */
  public boolean post(int frameOffset, long message, byte @Nullable [] sysEx) {
    if (preparation != null) {
      preparation.await(message, sysEx);
      return inbox.offer(framesRendered + frameOffset, message, sysEx);
    }
    synchronized (schedule) {
      schedule.add(framesRendered + frameOffset, message, sysEx);
    }
    return true;
  }

  /** Returns once no message can have to wait for an instrument. */
  public void awaitInstruments() {
    if (preparation != null) {
      preparation.awaitAll();
    }
  }

  /** Writes the next frames. */
  public void render(float[] left, float[] right, int offset, int frames) {
    if (preparation != null) {
      advance(left, right, offset, frames);
      return;
    }
    synchronized (schedule) {
      advance(left, right, offset, frames);
    }
  }

  public long framesRendered() {
    return framesRendered;
  }

  public boolean isSilent() {
    return silent;
  }

  /** For the rendering thread. */
  public Mixer mixer() {
    return mixer;
  }

  public Tally tally() {
    return receiver.tally();
  }

  /** For the rendering thread. */
  public Receiver receiver() {
    return receiver;
  }

  public EngineSettings settings() {
    return settings;
  }

  private void advance(float[] left, float[] right, int offset, int frames) {
    long start = framesRendered;
    long now = start;
    inbox.drainTo(schedule);
    applyDue(now);
    while (now < start + frames) {
      receiver.settle();
      int from = (int) (now % BLOCK);
      if (from == 0) {
        mixer.beginBlock(now);
      }
      long end = Math.min(Math.min(start + frames, now - from + BLOCK), schedule.firstFrame());
      mixer.render(from, from + (int) (end - now), left, right, offset + (int) (now - start));
      now = end;
      applyDue(now);
    }
    silent = mixer.isSilent();
    framesRendered = now;
  }

  private void applyDue(long now) {
    while (schedule.firstFrame() <= now) {
      long message = schedule.firstMessage();
      byte[] sysEx = schedule.firstSysEx();
      schedule.removeFirst();
      receiver.receive(message, sysEx, now);
    }
  }
}
