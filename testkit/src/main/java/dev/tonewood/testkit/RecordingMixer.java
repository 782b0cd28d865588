package dev.tonewood.testkit;

import java.io.ByteArrayOutputStream;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.Line;
import javax.sound.sampled.Mixer;
import javax.sound.sampled.SourceDataLine;
import javax.sound.sampled.spi.MixerProvider;
import org.jspecify.annotations.Nullable;

/**
 * A sound card that records what it is sent. Java Sound lists it from {@link #plugIn} until it is
 * closed. It takes 16-bit stereo, and either at once or only as much as a test lets through.
 */
public final class RecordingMixer implements AutoCloseable {
  public static final String NAME = "Recording mixer";

  private static final Mixer.Info INFO = new Mixer.Info(NAME, "tests", "records", "1") {};
  private static final int FRAME_BYTES = 4;
  private static volatile @Nullable RecordingMixer plugged;

  private final ByteArrayOutputStream recorded = new ByteArrayOutputStream();
  private final List<String> calls = new ArrayList<>();
  private final SourceDataLine line = proxy(SourceDataLine.class, this::answerForLine);
  private @Nullable AudioFormat format;
  private int bufferBytes;
  private boolean open;
  private boolean running;
  private long allowedBytes;

  private RecordingMixer() {}

  /** A mixer that blocks every write until {@link #allow} is called. */
  public static RecordingMixer plugIn() {
    RecordingMixer mixer = new RecordingMixer();
    plugged = mixer;
    return mixer;
  }

  public SourceDataLine line() {
    return line;
  }

  /** Lets so many more frames through, without waiting for them. */
  public synchronized void allow(long frames) {
    allowedBytes += frames * FRAME_BYTES;
    notifyAll();
  }

  /** Lets so many more frames through, and waits until they have come. */
  public synchronized void record(int frames) throws InterruptedException {
    allow(frames);
    long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(1);
    while (recorded.size() < allowedBytes) {
      if (System.nanoTime() > deadline) {
        throw new IllegalStateException("nothing is writing to the line");
      }
      wait(100);
    }
  }

  public synchronized byte[] bytes() {
    return recorded.toByteArray();
  }

  /** The left channel, with full scale at 1. */
  public double[] left() {
    ByteBuffer bytes = ByteBuffer.wrap(bytes()).order(ByteOrder.LITTLE_ENDIAN);
    double[] left = new double[bytes.limit() / FRAME_BYTES];
    Arrays.setAll(left, n -> bytes.getShort(FRAME_BYTES * n) / 32768.0);
    return left;
  }

  /** The line's calls of open, start, drain, stop, flush and close, in order. */
  public synchronized List<String> calls() {
    return List.copyOf(calls);
  }

  @Override
  public void close() {
    plugged = null;
    line.close();
  }

  private synchronized @Nullable Object answerForLine(Method method, Object[] args)
      throws InterruptedException {
    if (method.getReturnType() == void.class) {
      obey(method.getName(), args);
      return null;
    }
    return switch (method.getName()) {
      case "isOpen" -> open;
      case "getFormat" -> format;
      case "getBufferSize" -> bufferBytes;
      case "getMicrosecondPosition" -> 0L;
      case "write" -> write((byte[]) args[0], (int) args[1], (int) args[2]);
      default -> throw new UnsupportedOperationException(method.getName());
    };
  }

  private synchronized void obey(String call, Object[] args) {
    calls.add(call);
    if (call.equals("open")) {
      format = (AudioFormat) args[0];
      bufferBytes = (int) args[1];
    }
    open = call.equals("open") || (open && !call.equals("close"));
    running = call.equals("start") || (running && open && !call.equals("stop"));
    notifyAll();
  }

  private synchronized int write(byte[] bytes, int offset, int length) throws InterruptedException {
    while (running && recorded.size() >= allowedBytes) {
      wait();
    }
    if (!running) {
      return 0;
    }
    recorded.write(bytes, offset, length);
    notifyAll();
    return length;
  }

  private Object answerForMixer(Method method, Object[] args) {
    return switch (method.getName()) {
      case "getMixerInfo" -> INFO;
      case "isLineSupported" -> ((Line.Info) args[0]).getLineClass() == SourceDataLine.class;
      case "getMaxLines" -> -1;
      case "getLine" -> line;
      default -> throw new UnsupportedOperationException(method.getName());
    };
  }

  /** Java Sound's interfaces are wide, and a test needs a few methods of each. */
  public static <T> T proxy(Class<T> type, Answer answer) {
    return type.cast(
        Proxy.newProxyInstance(
            RecordingMixer.class.getClassLoader(),
            new Class<?>[] {type},
            (self, method, args) -> answer.to(method, args == null ? new Object[0] : args)));
  }

  /** The body of every method of a {@link #proxy}. */
  public interface Answer {
    @Nullable Object to(Method method, Object[] args) throws Exception;
  }

  /** Found by the service loader. */
  public static final class Provider extends MixerProvider {
    @Override
    public Mixer.Info[] getMixerInfo() {
      return plugged == null ? new Mixer.Info[0] : new Mixer.Info[] {INFO};
    }

    @Override
    public Mixer getMixer(Mixer.@Nullable Info info) {
      RecordingMixer mixer = plugged;
      if (mixer == null || (info != null && !info.equals(INFO))) {
        throw new IllegalArgumentException("not this provider's mixer");
      }
      return proxy(Mixer.class, mixer::answerForMixer);
    }
  }
}
