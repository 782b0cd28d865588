package dev.tonewood.commuted.pluck;

import dev.tonewood.string.loop.Loop;
import org.jspecify.annotations.Nullable;

/** The loops of one course, which are plucked together and bend together. */
final class Strands {
  /** A bend beyond this ratio, a semitone and a half, borrows the filters of the key it reaches. */
  private static final double OWN_FILTERS_RATIO = 1.09;

  /** A hair under a loop's limit, which leaves room for rounding. */
  private static final double WIDEST_STEP = Loop.WIDEST_STEP - 1e-3;

  /** The amplitude assumed of a loop until it has been measured. */
  private static final float FULL_SCALE = 1;

  private final Courses courses;
  private final LoopPool pool;

  /** Null where a loop has been retired. */
  private final @Nullable Loop[] loops = new Loop[Course.MOST_LOOPS];

  /** The course as it was plucked, which sets the loops' levels and detuning. */
  private Course plucked;

  /** The course at the fret where the string is stopped now. */
  private Course stopped;

  private double period;
  private float amplitude;

  Strands(Course first, Courses courses, LoopPool pool) {
    this.courses = courses;
    this.pool = pool;
    plucked = first;
    stopped = first;
  }

  Course plucked() {
    return plucked;
  }

  Course stopped() {
    return stopped;
  }

  double period() {
    return period;
  }

  /** Takes up a course at rest, at its own period or a bent one. */
  void restring(Course course, double newPeriod) {
    plucked = course;
    stopped = course;
    period = newPeriod;
    wake();
  }

  /** Moves the finger. The ringing loops take the new fret's filters as they bend to its pitch. */
  void refret(Course course) {
    stopped = course;
  }

  /** Readies every loop for a stroke, the retired ones from rest. */
  void wake() {
    Course filters = filtersFor(period);
    for (int i = 0; i < plucked.loops(); i++) {
      if (loops[i] == null) {
        loops[i] = pool.take(filters.filter(i), period * plucked.periodRatio(i));
      }
    }
    amplitude = FULL_SCALE;
  }

  /** Sets off towards a period, unless the last step is still under way. */
  void bendTowards(double wanted) {
    if (wanted == period) {
      return;
    }
    for (Loop loop : loops) {
      if (loop != null && loop.isGliding()) {
        return;
      }
    }
    period = Math.max(period / WIDEST_STEP, Math.min(period * WIDEST_STEP, wanted));
    Course filters = filtersFor(period);
    for (int i = 0; i < plucked.loops(); i++) {
      Loop loop = loops[i];
      if (loop != null) {
        loop.glideTo(filters.filter(i), period * plucked.periodRatio(i));
      }
    }
  }

  /** See {@link Loop#damp}. */
  void damp(double lossFactor, double fleshNepersAFrame) {
    for (Loop loop : loops) {
      if (loop != null) {
        loop.damp(lossFactor, fleshNepersAFrame);
      }
    }
  }

  /** Sends the loops' next frames to the outlet. If {@code excited}, the scratch rows feed them. */
  void run(boolean excited, Scratch scratch, int from, int to) {
    for (int i = 0; i < plucked.loops(); i += 2) {
      float prompt = run(i, excited ? scratch.prompt : null, scratch.first, from, to);
      float after = run(i + 1, excited ? scratch.aftersound : null, scratch.second, from, to);
      scratch.outlet.send(scratch.first, prompt, scratch.second, after, from, to);
    }
  }

  /** Measures each loop, and retires those under an amplitude. */
  void measure(float least) {
    amplitude = 0;
    for (int i = 0; i < plucked.loops(); i++) {
      Loop loop = loops[i];
      if (loop != null) {
        float own = plucked.gain(i) * loop.amplitude();
        if (own > least) {
          amplitude += own;
        } else {
          pool.giveBack(loop);
          loops[i] = null;
        }
      }
    }
  }

  void retire() {
    measure(Float.POSITIVE_INFINITY);
  }

  /** The loops' amplitudes together, as last measured. */
  float amplitude() {
    return amplitude;
  }

  void scale(float gain) {
    for (Loop loop : loops) {
      if (loop != null) {
        loop.scale(gain);
      }
    }
  }

  /** Adds the wave on the strings to bins that divide the period. */
  void foldInto(float[] bins) {
    for (int i = 0; i < plucked.loops(); i++) {
      Loop loop = loops[i];
      if (loop != null) {
        loop.foldInto(bins, plucked.gain(i));
      }
    }
  }

  /** Runs a loop unless it is retired, and returns the gain at which its output is heard. */
  private float run(int index, float @Nullable [] excitation, float[] out, int from, int to) {
    Loop loop = loops[index];
    if (loop == null) {
      return 0;
    }
    loop.run(excitation, out, from, to);
    return plucked.gain(index);
  }

  private Course filtersFor(double newPeriod) {
    double ratio = newPeriod / stopped.periodFrames();
    return Math.max(ratio, 1 / ratio) < OWN_FILTERS_RATIO ? stopped : courses.nearest(newPeriod);
  }
}
