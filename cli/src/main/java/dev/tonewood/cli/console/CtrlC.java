package dev.tonewood.cli.console;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Tells whether the JVM has been asked to exit, and holds the exit back until it is closed. */
public final class CtrlC implements BooleanSupplier, AutoCloseable {
  // A sound driver that hangs must not make the program unstoppable.
  private static final long LONGEST_WAIT_SECONDS = 2;

  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread hook = new Thread(this::holdExit, "tonewood-stop");
  private volatile boolean pressed;

  /** Starts to listen. */
  public CtrlC() {
    Runtime.getRuntime().addShutdownHook(hook);
  }

  @Override
  public boolean getAsBoolean() {
    return pressed;
  }

  @Override
  public void close() {
    closed.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException exiting) {
      // The hook has run, or is running.
    }
  }

  private void holdExit() {
    pressed = true;
    try {
      closed.await(LONGEST_WAIT_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
