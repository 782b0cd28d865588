package dev.tonewood.studio.tab;

import dev.tonewood.studio.stream.PageLink;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;

/** Tells the page how far long jobs have come, and stops them once the page has gone. */
final class JobMeter {
  private final PageLink link;
  private volatile boolean closed;

  JobMeter(PageLink link) {
    this.link = link;
  }

  /** Takes a job's fraction done. It throws {@link CancellationException} to stop the job. */
  DoubleConsumer of(String job) {
    AtomicInteger toldPercent = new AtomicInteger();
    return fraction -> {
      if (closed) {
        throw new CancellationException();
      }
      int percent = (int) (100 * fraction);
      if (toldPercent.getAndSet(percent) != percent) {
        link.tell(Map.of("type", "progress", "job", job, "fraction", fraction));
      }
    };
  }

  void close() {
    closed = true;
  }
}
