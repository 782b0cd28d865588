package dev.tonewood.studio.stream;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** A thread for work that a newer request makes pointless: of those waiting, only the last runs. */
final class NewestTask implements AutoCloseable {
  private final ThreadPoolExecutor executor;
  private final Consumer<Throwable> failures;

  NewestTask(String name, Consumer<Throwable> failures) {
    this.failures = failures;
    executor =
        new ThreadPoolExecutor(
            1,
            1,
            0,
            TimeUnit.SECONDS,
            new ArrayBlockingQueue<>(1),
            work -> {
              Thread thread = new Thread(work, "studio " + name);
              thread.setDaemon(true);
              return thread;
            },
            new ThreadPoolExecutor.DiscardOldestPolicy());
  }

  void submit(Runnable task) {
    executor.execute(
        () -> {
          try {
            task.run();
          } catch (RuntimeException | OutOfMemoryError e) {
            failures.accept(e);
          }
        });
  }

  @Override
  public void close() {
    executor.shutdownNow();
  }
}
