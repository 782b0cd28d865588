package dev.tonewood.cli.render;

import dev.tonewood.cli.console.Console;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;

/**
 * Feeds 16-bit audio to a line. Another thread renders a second ahead, which covers the preparing
 * of a new instrument. The line's own buffer can then be short, so that a fade is heard at once.
 */
final class FilePlayer implements AutoCloseable {
  private static final float BLOCK_SECONDS = 0.05f;
  private static final int BLOCKS_AHEAD = 20;
  private static final int BLOCKS_IN_LINE = 4;
  private static final int BLOCKS_OF_FADE = 5;

  private final AudioInputStream audio;
  private final int blockBytes;
  private final ExecutorService renderer = Executors.newSingleThreadExecutor();
  private final Deque<Future<byte[]>> ahead = new ArrayDeque<>();

  FilePlayer(AudioInputStream audio) {
    this.audio = audio;
    AudioFormat format = audio.getFormat();
    blockBytes = Math.round(BLOCK_SECONDS * format.getFrameRate()) * format.getFrameSize();
  }

  /** Plays to the end and returns true, or fades out once {@code stop} says so. */
  boolean play(SourceDataLine line, BooleanSupplier stop, DoubleConsumer secondsPlayed)
      throws IOException, LineUnavailableException {
    byte[] block = next();
    line.open(audio.getFormat(), BLOCKS_IN_LINE * blockBytes);
    line.start();
    int faded = 0;
    for (; block.length > 0 && faded < BLOCKS_OF_FADE; block = next()) {
      if (faded > 0 || stop.getAsBoolean()) {
        fade(block, faded++);
      }
      if (line.write(block, 0, block.length) < block.length) {
        throw new IOException("the audio output stopped");
      }
      secondsPlayed.accept(line.getMicrosecondPosition() * 1e-6);
    }
    line.drain();
    return faded == 0;
  }

  @Override
  public void close() {
    renderer.shutdownNow();
  }

  private byte[] next() throws IOException {
    while (ahead.size() < BLOCKS_AHEAD) {
      ahead.add(renderer.submit(() -> audio.readNBytes(blockBytes)));
    }
    try {
      return ahead.remove().get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted", e);
    } catch (ExecutionException e) {
      throw new IOException(Console.describe(e.getCause() == null ? e : e.getCause()), e);
    }
  }

  private void fade(byte[] block, int blocksFaded) {
    ShortBuffer samples = ByteBuffer.wrap(block).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer();
    for (int n = 0; n < samples.limit(); n++) {
      double left = 1 - (blocksFaded + (double) n * Short.BYTES / blockBytes) / BLOCKS_OF_FADE;
      samples.put(n, (short) Math.round(samples.get(n) * left * left));
    }
  }
}
