package dev.tonewood.string.loop;

/**
 * A loop's passage from one period to another.
 *
 * <p>A delay that changes at a steady rate shifts the pitch of whatever passes through it. If that
 * lasts a whole number of trips, every part of the wave is shifted equally often, and the wave
 * keeps its shape. Meanwhile the old filter is faded into the new.
 */
final class Glide {
  /** It takes as many trips as fit in this, so that it ends within a block where it can. */
  private static final int FRAMES = 200;

  /** Under this period, the interpolator must follow the pitch frame by frame. */
  private static final int SHORT_PERIOD_FRAMES = 32;

  private double fromPeriod;
  private double toPeriod;
  private int frames;
  private int done;

  void start(double from, double to) {
    fromPeriod = from;
    toPeriod = to;
    int trips = (int) Math.max(1, FRAMES / Math.max(from, to));
    frames = (int) Math.round((trips - 1) * (from + to) / 2 + to);
    done = 0;
  }

  void cancel() {
    done = frames;
  }

  boolean isUnderWay() {
    return done < frames;
  }

  /**
   * Writes up to {@code most} frames of the returning wave at the head of the line.
   *
   * @return how many it wrote
   */
  int feedBack(LoopFilter from, LoopFilter to, float[] line, int head, int most, Workspace work) {
    int count = read(from, line, head, Math.min(most, frames - done), work, line, head);
    if (to != from) {
      float[] arriving = work.arriving;
      count = read(to, line, head, count, work, arriving, 0);
      for (int n = 0; n < count; n++) {
        float share = (done + n + 1f) / frames;
        line[head + n] += share * share * (3 - 2 * share) * (arriving[n] - line[head + n]);
      }
    }
    done += count;
    return count;
  }

  private int read(
      LoopFilter filter, float[] line, int head, int most, Workspace work, float[] out, int at) {
    double first = filter.delayFor(fromPeriod);
    double last = filter.delayFor(toPeriod);
    double slope = (last - first) / frames;
    double shortest = Math.min(fromPeriod, toPeriod);
    int reach = Interpolator.reachFor(shortest);
    int known = (int) Math.round(Math.min(first, last)) - filter.reach() - reach;
    int count = Math.min(most, Math.max(1, known));
    int start = -nearest(first + slope * (done + 1)) - reach;
    int end = count - nearest(first + slope * (done + count)) + reach;
    work.shape(filter, line, head + start, end - start);

    Interpolator interpolator = work.interpolator;
    interpolator.tune(toPeriod, reach);
    for (int n = 0; n < count; n++) {
      double delay = first + slope * (done + n + 1);
      if (shortest < SHORT_PERIOD_FRAMES) {
        interpolator.tune(fromPeriod + (toPeriod - fromPeriod) * (done + n) / frames, reach);
      }
      int whole = nearest(delay);
      out[at + n] = interpolator.read(work.shaped, n - whole - start, whole - delay);
    }
    return count;
  }

  private static int nearest(double delay) {
    return (int) (delay + 0.5);
  }
}
