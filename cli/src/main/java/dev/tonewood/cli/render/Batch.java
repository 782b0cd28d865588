package dev.tonewood.cli.render;

import dev.tonewood.cli.console.Console;
import dev.tonewood.cli.console.Progress;
import dev.tonewood.commuted.render.MidiFile;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** Renders several pieces, one on each thread. A piece that fails does not stop the rest. */
final class Batch implements Runnable {
  private final Plan plan;
  private final Writer writer;
  private final Console console;
  private final Progress progress;
  private final List<Task> tasks = new ArrayList<>();
  private final Deque<Task> waiting;
  private double totalWeight;
  private double doneWeight;

  Batch(Plan plan, Writer writer, Console console, Progress progress) {
    this.plan = plan;
    this.writer = writer;
    this.console = console;
    this.progress = progress;
    for (Job job : plan.jobs()) {
      Task task = new Task(job);
      tasks.add(task);
      totalWeight += task.weight;
    }
    List<Task> largestFirst = new ArrayList<>(tasks);
    Collections.sort(largestFirst);
    waiting = new ArrayDeque<>(largestFirst);
  }

  /** Returns each piece's summary, in the order of the plan. */
  List<Map<String, Object>> renderAll(int threads) throws IOException {
    List<Thread> helpers = new ArrayList<>();
    for (int i = 1; i < threads; i++) {
      Thread helper = new Thread(this, "tonewood-render-" + i);
      helper.start();
      helpers.add(helper);
    }
    run();
    try {
      for (Thread helper : helpers) {
        helper.join();
      }
    } catch (InterruptedException e) {
      helpers.forEach(Thread::interrupt);
      Thread.currentThread().interrupt();
      throw new IOException("interrupted", e);
    }
    List<Map<String, Object>> summaries = new ArrayList<>();
    for (Task task : tasks) {
      summaries.add(task.summary);
    }
    return summaries;
  }

  @Override
  public void run() {
    for (Task task = next(); task != null; task = next()) {
      Job job = task.job;
      try {
        task.summary = render(job, task);
      } catch (IOException | RuntimeException | OutOfMemoryError e) {
        String cause = Console.describe(e);
        task.summary.put("error", cause);
        console.error(e instanceof IOException ? cause : job.input() + ": " + cause);
      }
      task.accept(1);
    }
  }

  private Map<String, Object> render(Job job, DoubleConsumer share) throws IOException {
    plan.check(job);
    if (writer.skips(job)) {
      return writer.skip(job);
    }
    MidiFile midi = job.read();
    job.createOutputFolder();
    return writer.write(midi, job, share);
  }

  private synchronized @Nullable Task next() {
    return waiting.poll();
  }

  private synchronized void advance(double weight) {
    doneWeight += weight;
    progress.accept(doneWeight / totalWeight);
  }

  /** A job, weighed by its file's size. The largest go first, so the threads finish together. */
  private final class Task implements Comparable<Task>, DoubleConsumer {
    final Job job;
    final long weight;
    Map<String, Object> summary;
    private double fractionDone;

    Task(Job job) {
      this.job = job;
      weight = 1 + job.input().toFile().length();
      summary = Summaries.start(job.input().toString(), job, "failed");
    }

    @Override
    public int compareTo(Task other) {
      return Long.compare(other.weight, weight);
    }

    @Override
    public void accept(double fraction) {
      advance(weight * (fraction - fractionDone));
      fractionDone = fraction;
    }
  }
}
