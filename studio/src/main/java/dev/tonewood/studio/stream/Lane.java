package dev.tonewood.studio.stream;

import java.util.function.Consumer;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * One stream of sound to the page, with a thread that renders as far as the page has asked and no
 * further. It sends nothing while its source is at rest.
 *
 * <p>A take is one unbroken run, from a start or a seek. Within a take the source can be replaced:
 * the new one starts a little in the past, catches up on another thread, and is faded in. That is
 * how a knob changes notes that are already ringing.
 */
final class Lane implements AutoCloseable {
  private static final int SCRATCH_FRAMES = 1024;

  private final ChunkSender sender;
  private final Consumer<Throwable> failures;

  // All guarded by this.
  private int take;
  private long frame;
  private long demandedFrames;
  private @Nullable LaneSource offered;
  private boolean stirred;
  private boolean closed;

  Lane(String name, ChunkSender sender, Consumer<Throwable> failures) {
    this.sender = sender;
    this.failures = failures;
    Thread thread = new Thread(this::run, "studio " + name);
    thread.setDaemon(true);
    thread.start();
  }

  /** Ends the take, and begins another, which is silent until it is offered a source. */
  synchronized void begin(int newTake, long fromFrame) {
    take = newTake;
    frame = fromFrame;
    offered = null;
    notifyAll();
  }

  /** The first frame that is not yet being rendered. */
  synchronized long frame() {
    return frame;
  }

  /** The page has room for this many frames since the lane was made. */
  synchronized void demand(long frames) {
    demandedFrames = frames;
    notifyAll();
  }

  /** Says that a source at rest has been given something to play. */
  synchronized void stir() {
    stirred = true;
    notifyAll();
  }

  /**
   * Makes a source and brings it up to date, on the calling thread, and hands it over.
   *
   * @param factory takes the lane's frame, and gives a source at that frame or before
   */
  void offer(int forTake, LongFunction<LaneSource> factory) {
    LaneSource source = factory.apply(frame());
    float[] left = new float[SCRATCH_FRAMES];
    float[] right = new float[SCRATCH_FRAMES];
    while (true) {
      long target;
      synchronized (this) {
        if (closed || take != forTake) {
          return;
        }
        if (frame - source.frame() < SCRATCH_FRAMES) {
          offered = source;
          stir();
          return;
        }
        target = source.frame() + SCRATCH_FRAMES;
      }
      source.skipTo(target, left, right);
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    notifyAll();
  }

  private void run() {
    while (true) {
      try {
        if (!awaitBlock()) {
          return;
        }
        sender.sendBlock();
      } catch (InterruptedException e) {
        return;
      } catch (RuntimeException | OutOfMemoryError e) {
        sender.silence();
        failures.accept(e);
      }
    }
  }

  private synchronized boolean awaitBlock() throws InterruptedException {
    for (; !closed; wait()) {
      sender.follow(take, frame);
      if (offered != null && !sender.isFading()) {
        sender.fadeTo(offered);
        offered = null;
      }
      if (sender.hasSource() && (stirred || !sender.atRest()) && sender.fits(demandedFrames)) {
        stirred = false;
        frame += sender.blockFrames();
        return true;
      }
    }
    return false;
  }
}
