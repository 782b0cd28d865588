package dev.tonewood.commuted.render;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Takes a playback's blocks to a sink, on any number of threads and with the same samples.
 *
 * <p>A block passes four stages: its strings are played, their hops transformed, the result
 * radiated through bodies and room, and that written. Transforms may be taken in any order, and the
 * other stages take their blocks in turn. The calling thread plays, and every thread takes
 * whichever other stage is ready, so the load balances itself.
 */
final class Pipeline implements Runnable {
  /** Takes the blocks in order, on any one thread at a time. */
  interface Sink {
    void write(StereoBlock block) throws IOException;
  }

  private enum Stage {
    PLAY,
    TRANSFORM,
    RADIATE,
    WRITE
  }

  private static final int MOST_THREADS = 4;

  // A long queue keeps every thread busy while the music's density changes. But a block holds each
  // channel's strings apart, so many channels get a shorter one.
  private static final int FEWEST_BLOCKS = 8;
  private static final int MOST_BLOCKS = 32;
  private static final int MOST_CHANNEL_BLOCKS = 64;

  /** Below this length, starting a thread costs more than it saves. */
  private static final long SHORTEST_SHARED_FRAMES = 32L * StereoBlock.CAPACITY;

  private final Playback playback;
  private final Sink sink;
  private final StereoBlock[] blocks;

  // All under this object's lock. A place's stage is the next that it needs, or the one it is in.
  private final Stage[] stages;
  private final boolean[] busy;
  private long played;
  private long radiated;
  private long written;
  private boolean over;
  private @Nullable Throwable failure;

  private Pipeline(Playback playback, Sink sink) {
    this.playback = playback;
    this.sink = sink;
    int affordable = MOST_CHANNEL_BLOCKS / Math.max(1, playback.channelCount());
    blocks = new StereoBlock[Math.max(FEWEST_BLOCKS, Math.min(MOST_BLOCKS, affordable))];
    stages = new Stage[blocks.length];
    busy = new boolean[blocks.length];
    for (int place = 0; place < blocks.length; place++) {
      blocks[place] = new StereoBlock(playback.engine().timeline().mixer().newReel());
      stages[place] = Stage.PLAY;
    }
  }

  /** Returns when every block is written. Progress is told on the calling thread. */
  static void run(Playback playback, Sink sink, int threads, DoubleConsumer progress)
      throws IOException {
    if (threads > 1 && playback.ending().endOfTrack() > SHORTEST_SHARED_FRAMES) {
      new Pipeline(playback, sink).share(Math.min(threads, MOST_THREADS), progress);
    } else {
      StereoBlock block = new StereoBlock(null);
      while (playback.canPlay()) {
        report(playback, progress);
        playback.next(block);
        sink.write(block);
      }
    }
    progress.accept(1);
  }

  private static void report(Playback playback, DoubleConsumer progress)
      throws InterruptedIOException {
    progress.accept(playback.fractionDone());
    if (Thread.currentThread().isInterrupted()) {
      throw new InterruptedIOException("interrupted");
    }
  }

  private void share(int threads, DoubleConsumer progress) throws IOException {
    List<Thread> helpers = new ArrayList<>();
    try {
      for (int i = 1; i < threads; i++) {
        Thread helper = new Thread(this, "tonewood-pipeline-" + i);
        helper.setDaemon(true);
        helper.start();
        helpers.add(helper);
      }
      for (int place = claim(true); place >= 0; place = claim(true)) {
        report(playback, progress);
        work(place);
      }
      rethrowFailure();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    } finally {
      end(null);
      join(helpers);
    }
  }

  /** A helper's life. */
  @Override
  public void run() {
    try {
      for (int place = claim(false); place >= 0; place = claim(false)) {
        work(place);
      }
    } catch (IOException | InterruptedException | RuntimeException | Error e) {
      end(e);
    }
  }

  private void work(int place) throws IOException {
    StereoBlock block = blocks[place];
    Stage next =
        switch (stages[place]) {
          case PLAY -> {
            playback.play(block);
            yield Stage.TRANSFORM;
          }
          case TRANSFORM -> {
            Objects.requireNonNull(block.reel).transformHops();
            yield Stage.RADIATE;
          }
          case RADIATE -> {
            playback.radiate(block);
            yield Stage.WRITE;
          }
          case WRITE -> {
            sink.write(block);
            yield Stage.PLAY;
          }
        };
    release(place, next);
  }

  /** Waits for a place with work in it, or returns -1 once the piece is over. */
  private synchronized int claim(boolean mayPlay) throws InterruptedException {
    while (!over) {
      if (mayPlay && written == played && !playback.canPlay()) {
        return -1;
      }
      int place = readyPlace(mayPlay && playback.canPlay());
      if (place >= 0) {
        busy[place] = true;
        return place;
      }
      wait();
    }
    return -1;
  }

  // Playing comes first, since no other thread can do it. Then the stages that make room.
  private int readyPlace(boolean mayPlay) {
    if (mayPlay && isReady(played, Stage.PLAY)) {
      return placeOf(played);
    }
    if (isReady(written, Stage.WRITE)) {
      return placeOf(written);
    }
    if (isReady(radiated, Stage.RADIATE)) {
      return placeOf(radiated);
    }
    for (long number = radiated; number < played; number++) {
      if (isReady(number, Stage.TRANSFORM)) {
        return placeOf(number);
      }
    }
    return -1;
  }

  private boolean isReady(long number, Stage stage) {
    return stages[placeOf(number)] == stage && !busy[placeOf(number)];
  }

  private int placeOf(long number) {
    return (int) (number % blocks.length);
  }

  private synchronized void release(int place, Stage next) {
    played += stages[place] == Stage.PLAY ? 1 : 0;
    radiated += stages[place] == Stage.RADIATE ? 1 : 0;
    written += stages[place] == Stage.WRITE ? 1 : 0;
    stages[place] = next;
    busy[place] = false;
    notifyAll();
  }

  private synchronized void end(@Nullable Throwable cause) {
    failure = failure != null ? failure : cause;
    over = true;
    notifyAll();
  }

  private synchronized void rethrowFailure() throws IOException {
    if (failure instanceof IOException e) {
      throw e;
    }
    if (failure instanceof RuntimeException e) {
      throw e;
    }
    if (failure instanceof Error e) {
      throw e;
    }
    if (failure != null) {
      throw new InterruptedIOException("interrupted");
    }
  }

  // A helper may be in the sink, which the caller is about to close. An interrupt is passed on to
  // it, and the caller does not wait for a sink that ignores that.
  private static void join(List<Thread> helpers) {
    try {
      for (Thread helper : helpers) {
        helper.join();
      }
    } catch (InterruptedException e) {
      helpers.forEach(Thread::interrupt);
      Thread.currentThread().interrupt();
    }
  }
}
