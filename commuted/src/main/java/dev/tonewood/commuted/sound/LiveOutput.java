package dev.tonewood.commuted.sound;

import dev.tonewood.commuted.Engine;
import dev.tonewood.commuted.output.JavaSoundFormat;
import dev.tonewood.commuted.output.OutputStage;
import dev.tonewood.dsp.audio.SampleFormat;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;
import org.jspecify.annotations.Nullable;

/** An engine and the thread that feeds its sound to a line. The line sets the pace. */
final class LiveOutput {
  private static final int BUFFERED_CHUNKS = 6;
  private static final long RETRY_NANOS = 500_000;
  private static final long LONGEST_WAIT_NANOS = 1_000_000_000;
  private static final double MICROSECONDS = 1e6;

  private final Engine engine;
  private final OutputStage stage;
  private final SourceDataLine line;
  private final Thread thread = new Thread(this::feed, "tonewood-audio");
  private volatile boolean running = true;

  /** Takes the default line if it is given none, and opens a line that is not open. */
  LiveOutput(Engine engine, double gain, @Nullable SourceDataLine given)
      throws LineUnavailableException {
    this.engine = engine;
    stage = new OutputStage(SampleFormat.S16, engine.sampleRateHz(), gain, 0);
    AudioFormat format = JavaSoundFormat.of(SampleFormat.S16, engine.sampleRateHz());
    line = given == null ? AudioSystem.getSourceDataLine(format) : given;
    if (!line.isOpen()) {
      line.open(format, BUFFERED_CHUNKS * stage.chunkFrames() * format.getFrameSize());
    } else if (!line.getFormat().matches(format)) {
      throw new LineUnavailableException("the line is open as " + line.getFormat());
    }
  }

  @SuppressWarnings("ThreadPriorityCheck") // A hint against dropouts; nothing relies on it.
  void start() {
    line.start();
    thread.setDaemon(true);
    thread.setPriority(Thread.MAX_PRIORITY);
    thread.start();
  }

  /** False once it is closed, or the line has stopped taking sound. */
  boolean isRunning() {
    return running;
  }

  long microseconds() {
    return (long) (engine.framesRendered() * MICROSECONDS / engine.sampleRateHz());
  }

  long latencyMicroseconds() {
    int frames = line.getBufferSize() / line.getFormat().getFrameSize() + stage.chunkFrames();
    return (long) (frames * MICROSECONDS / engine.sampleRateHz());
  }

  /** A time that has passed, or is -1, means now. */
  void send(byte[] message, long microseconds) {
    insist(() -> engine.send(message, frameOffset(microseconds)));
  }

  void mute(int channel, boolean mute) {
    insist(() -> engine.setMute(channel, mute));
  }

  void close() {
    running = false;
    // Stopping and flushing the line frees a write that is blocked on it.
    line.stop();
    line.flush();
    try {
      thread.join(TimeUnit.NANOSECONDS.toMillis(LONGEST_WAIT_NANOS));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    line.close();
  }

  /** A full queue is waited on for up to a second. */
  private void insist(BooleanSupplier sending) {
    long start = System.nanoTime();
    while (running && !sending.getAsBoolean()) {
      if (System.nanoTime() - start > LONGEST_WAIT_NANOS) {
        throw new IllegalStateException("too many messages are waiting for their time");
      }
      LockSupport.parkNanos(RETRY_NANOS);
    }
  }

  private int frameOffset(long microseconds) {
    long frame = Math.round(microseconds / MICROSECONDS * engine.sampleRateHz());
    return (int) Math.min(Integer.MAX_VALUE, Math.max(0, frame - engine.framesRendered()));
  }

  private void feed() {
    int frames = stage.chunkFrames();
    float[] left = new float[frames];
    float[] right = new float[frames];
    byte[] bytes = stage.newBuffer(frames);
    try {
      boolean taken = true;
      while (running && taken) {
        engine.render(left, right, frames);
        int length = stage.encode(left, right, frames, bytes);
        taken = line.write(bytes, 0, length) == length;
      }
    } finally {
      running = false;
    }
  }
}
