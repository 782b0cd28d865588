package dev.tonewood.commuted.render;

import dev.tonewood.commuted.output.OutputStage;
import dev.tonewood.commuted.output.encode.Encoder;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** Takes a playback through the output stage into a file, on one thread or on two. */
final class BlockWriter implements Runnable {
  private static final int BLOCKS_IN_FLIGHT = 4;
  // Below this length, starting a thread costs more than it saves.
  private static final long SHORTEST_SHARED_FRAMES = 16L * Block.CAPACITY;

  private final OutputStage stage;
  private final Encoder encoder;
  private final byte[] bytes;
  private final BlockingQueue<Block> full = new ArrayBlockingQueue<>(BLOCKS_IN_FLIGHT);
  private final BlockingQueue<Block> empty = new ArrayBlockingQueue<>(BLOCKS_IN_FLIGHT);
  private volatile @Nullable Throwable failure;

  BlockWriter(OutputStage stage, Encoder encoder) {
    this.stage = stage;
    this.encoder = encoder;
    bytes = stage.newBuffer(Block.CAPACITY);
  }

  /** Writes every sample, and leaves it to the caller to finish the file. */
  void writeAll(Playback playback, int threads, DoubleConsumer progress) throws IOException {
    if (threads > 1 && playback.ending().endOfTrack() > SHORTEST_SHARED_FRAMES) {
      writeOnSecondThread(playback, progress);
    } else {
      for (Block block = new Block(); advance(playback, block, progress); ) {
        write(block);
      }
    }
    encoder.write(bytes, 0, stage.flush(bytes));
  }

  /** Renders one block, unless the piece is over or the calling thread has been interrupted. */
  static boolean advance(Playback playback, Block block, DoubleConsumer progress)
      throws InterruptedIOException {
    progress.accept(playback.fractionDone());
    if (Thread.currentThread().isInterrupted()) {
      throw new InterruptedIOException("interrupted");
    }
    return playback.next(block);
  }

  /** The second thread. After a failure it still hands blocks back, so the first never hangs. */
  @Override
  public void run() {
    try {
      while (true) {
        Block block = full.take();
        try {
          if (failure == null) {
            write(block);
          }
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
          failure = e;
        }
        empty.add(block);
      }
    } catch (InterruptedException dismissed) {
      // The first thread has every block back, or has given up.
    }
  }

  private void writeOnSecondThread(Playback playback, DoubleConsumer progress) throws IOException {
    for (int i = 0; i < BLOCKS_IN_FLIGHT; i++) {
      empty.add(new Block());
    }
    Thread thread = new Thread(this, "tonewood-output");
    thread.setDaemon(true);
    thread.start();
    try {
      for (Block block = takeEmpty(); advance(playback, block, progress); block = takeEmpty()) {
        full.add(block);
      }
      for (int i = 1; i < BLOCKS_IN_FLIGHT; i++) {
        takeEmpty();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    } finally {
      thread.interrupt();
    }
  }

  private Block takeEmpty() throws IOException, InterruptedException {
    Block block = empty.take();
    if (failure instanceof IOException e) {
      throw e;
    }
    if (failure != null) {
      throw new IllegalStateException("the output thread failed", failure);
    }
    return block;
  }

  private void write(Block block) throws IOException {
    encoder.write(bytes, 0, stage.encode(block.left, block.right, block.frames, bytes));
  }
}
