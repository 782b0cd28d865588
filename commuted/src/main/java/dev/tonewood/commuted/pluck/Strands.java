package dev.tonewood.commuted.pluck;

import dev.tonewood.string.loop.Loop;
import java.util.Arrays;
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
  private final Loop[] loops;

  /** Each loop's share of the sound when it was last measured, or zero once it is retired. */
  private final float[] amplitudes;

  private Course course;
  private double period;

  Strands(Course first, Courses courses, Loop[] loops) {
    this.courses = courses;
    this.loops = loops;
    amplitudes = new float[loops.length];
    course = first;
  }

  Course course() {
    return course;
  }

  double period() {
    return period;
  }

  /** Takes up a course at rest, at its own period or a bent one. */
  void restring(Course newCourse, double newPeriod) {
    course = newCourse;
    period = newPeriod;
    Arrays.fill(amplitudes, 0);
    wake();
  }

  /** Readies every loop for a stroke, the retired ones from rest. */
  void wake() {
    Course filters = filtersFor(period);
    for (int i = 0; i < course.loops(); i++) {
      if (amplitudes[i] == 0) {
        loops[i].reset(filters.filter(i), period * course.periodRatio(i));
      }
      amplitudes[i] = FULL_SCALE;
    }
  }

  /** Sets off towards a period, unless the last step is still under way. */
  void bendTowards(double wanted) {
    if (wanted == period) {
      return;
    }
    for (int i = 0; i < course.loops(); i++) {
      if (amplitudes[i] > 0 && loops[i].isGliding()) {
        return;
      }
    }
    period = Math.max(period / WIDEST_STEP, Math.min(period * WIDEST_STEP, wanted));
    Course filters = filtersFor(period);
    for (int i = 0; i < course.loops(); i++) {
      if (amplitudes[i] > 0) {
        loops[i].glideTo(filters.filter(i), period * course.periodRatio(i));
      }
    }
  }

  /** Sends the loops' next frames to the bench's outlet. */
  void run(float @Nullable [] excitation, Bench bench, int from, int to) {
    for (int i = 0; i < course.loops(); i += 2) {
      float prompt = run(i, excitation, bench.first, from, to);
      float aftersound = run(i + 1, excitation, bench.second, from, to);
      bench.outlet.send(bench.first, prompt, bench.second, aftersound, from, to);
    }
  }

  /** Measures each loop, and retires those under an amplitude. */
  void measure(float least) {
    for (int i = 0; i < course.loops(); i++) {
      if (amplitudes[i] > 0) {
        float amplitude = course.gain(i) * loops[i].amplitude();
        amplitudes[i] = amplitude > least ? amplitude : 0;
      }
    }
  }

  /** The loops' amplitudes together, as last measured. */
  float amplitude() {
    float sum = 0;
    for (float amplitude : amplitudes) {
      sum += amplitude;
    }
    return sum;
  }

  void scale(float gain) {
    for (int i = 0; i < course.loops(); i++) {
      loops[i].scale(gain);
    }
  }

  /** Adds the wave on the strings to bins that divide the period. */
  void foldInto(float[] bins) {
    for (int i = 0; i < course.loops(); i++) {
      if (amplitudes[i] > 0) {
        loops[i].foldInto(bins, course.gain(i));
      }
    }
  }

  /** Runs a loop unless it is retired, and returns the gain at which its output is heard. */
  private float run(int loop, float @Nullable [] excitation, float[] out, int from, int to) {
    if (amplitudes[loop] == 0) {
      return 0;
    }
    loops[loop].run(excitation, out, from, to);
    return course.gain(loop);
  }

  private Course filtersFor(double newPeriod) {
    double ratio = newPeriod / course.periodFrames();
    return Math.max(ratio, 1 / ratio) < OWN_FILTERS_RATIO ? course : courses.nearest(newPeriod);
  }
}
