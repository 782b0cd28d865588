package dev.tonewood.commuted.engine;

import dev.tonewood.commuted.design.InstrumentDesign;
import dev.tonewood.commuted.mix.Mixer;
import dev.tonewood.dsp.kernel.MixKernels;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import org.jspecify.annotations.Nullable;

/**
 * Makes a live engine's instruments ready to play without allocating. Those that a note can reach
 * at once are made before the engine is handed over. One thread then makes the other built-ins, and
 * a message that could choose one of them waits for it on its sender's thread. So the rendering
 * thread never meets an instrument that is not ready.
 */
final class Preparation implements Runnable {
  private static final int PROGRAMS = 128;

  /** An instrument, and the channels that may play it. */
  private static final class Job {
    final InstrumentDesign design;
    final List<Channel> channels = new ArrayList<>();
    final boolean[] chosenBy = new boolean[PROGRAMS];
    boolean wanted;
    boolean ready;

    Job(InstrumentDesign design) {
      this.design = design;
    }
  }

  private final EngineSettings settings;
  private final Mixer mixer;
  private final List<Job> jobs = new ArrayList<>();
  private volatile boolean finished;
  private @Nullable Throwable failure;

  /** Plans the work, and does none of it yet. */
  Preparation(EngineSettings settings, Mixer mixer, Channel[] channels) {
    this.settings = settings;
    this.mixer = mixer;
    for (Channel channel : channels) {
      for (InstrumentDesign design : Orchestra.possibleOn(channel, settings)) {
        jobFor(design).channels.add(channel);
      }
    }
  }

  private Job jobFor(InstrumentDesign design) {
    for (Job job : jobs) {
      if (job.design.equals(design)) {
        return job;
      }
    }
    Job job = new Job(design);
    job.wanted = Orchestra.playsWithoutProgram(design, settings);
    jobs.add(job);
    return job;
  }

  /** Returns once a note can be played on any channel, as the engine starts out. */
  void begin() {
    int parts = 0;
    for (Job job : jobs) {
      parts += job.channels.size();
    }
    mixer.reserve(parts);
    List<ForkJoinTask<?>> tasks = new ArrayList<>();
    boolean rest = false;
    for (Job job : jobs) {
      if (job.wanted) {
        tasks.add(ForkJoinTask.adapt(() -> make(job)));
        if (WarmUp.isDue(job.design)) {
          tasks.add(ForkJoinTask.adapt(() -> WarmUp.run(job.design, settings)));
        }
      }
      job.ready = job.wanted;
      rest |= !job.ready;
    }
    ForkJoinTask.invokeAll(tasks);
    MixKernels.SHARED.warmUpMeanwhile();
    finished = !rest;
    if (rest) {
      for (int program = 0; program < PROGRAMS; program++) {
        List<InstrumentDesign> choices = Orchestra.inAnyBank(settings, program);
        for (Job job : jobs) {
          job.chosenBy[program] = choices.contains(job.design);
        }
      }
      Thread thread = new Thread(this, "tonewood-instruments");
      thread.setDaemon(true);
      thread.start();
    }
  }

  /** Returns once every instrument that the message could choose is ready. */
  void await(long message, byte @Nullable [] sysEx) {
    if (finished) {
      return;
    }
    if ((Message.status(message) & 0xF0) == Message.PROGRAM_CHANGE) {
      await(Message.data1(message), Message.data1(message) + 1);
    } else if (sysEx != null && SysEx.mayChooseProgram(sysEx)) {
      awaitAll();
    }
  }

  void awaitAll() {
    await(0, PROGRAMS);
  }

  // An interrupt is kept for later, since the message must not reach the engine early.
  private synchronized void await(int fromProgram, int toProgram) {
    boolean interrupted = false;
    while (failure == null && want(fromProgram, toProgram)) {
      try {
        wait();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    if (want(fromProgram, toProgram)) {
      throw new IllegalStateException("an instrument could not be prepared", failure);
    }
  }

  /** Puts these programs' instruments first, and tells whether any is missing. */
  private boolean want(int fromProgram, int toProgram) {
    boolean missing = false;
    for (int i = 0; i < jobs.size(); i++) {
      Job job = jobs.get(i);
      for (int program = fromProgram; program < toProgram; program++) {
        job.wanted |= job.chosenBy[program];
        missing |= job.chosenBy[program] && !job.ready;
      }
    }
    return missing;
  }

  /** The life of the thread that makes the rest. */
  @Override
  public void run() {
    try {
      for (Job job = next(null); job != null; job = next(job)) {
        make(job);
        if (WarmUp.isDue(job.design)) {
          WarmUp.run(job.design, settings);
        }
      }
    } catch (RuntimeException | Error e) {
      fail(e);
    }
  }

  private synchronized @Nullable Job next(@Nullable Job made) {
    if (made != null) {
      made.ready = true;
      notifyAll();
    }
    Job next = null;
    for (Job job : jobs) {
      boolean sooner = next == null || (job.wanted && !next.wanted);
      next = !job.ready && sooner ? job : next;
    }
    finished = next == null;
    return next;
  }

  private synchronized void fail(Throwable cause) {
    failure = cause;
    notifyAll();
  }

  private void make(Job job) {
    mixer.prepare(job.design, job.channels);
  }
}
