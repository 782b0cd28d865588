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

  /** The change builds up and dies away over this many frames, so the wave has no corner. */
  private static final int EASING_FRAMES = 48;

  /** Under this period, the interpolator must follow the pitch frame by frame. */
  private static final int SHORT_PERIOD_FRAMES = 24;

  private final Route leaving;
  private final Route arriving;
  private final Damping damping;
  private double fromPeriod;
  private double toPeriod;
  private double pace;
  private int frames;
  private int done;

  Glide(LoopFilter filter, Damping damping) {
    this.damping = damping;
    leaving = new Route(filter);
    arriving = new Route(filter);
  }

  void start(LoopFilter fromFilter, double from, LoopFilter toFilter, double to) {
    fromPeriod = from;
    toPeriod = to;
    leaving.take(fromFilter, from, to);
    arriving.take(toFilter, from, to);
    int trips = (int) Math.max(1, FRAMES / Math.max(from, to));
    frames = EASING_FRAMES + (int) Math.round((trips - 1) * (from + to) / 2 + to);
    pace = 1.0 / (frames - EASING_FRAMES);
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
  int feedBack(float[] line, int head, int most, LoopWorkspace work) {
    work.chooseKernel();
    int count = read(leaving, line, head, Math.min(most, frames - done), work, line, head);
    if (arriving.filter != leaving.filter) {
      float[] other = work.faded;
      count = read(arriving, line, head, count, work, other, 0);
      for (int n = 0; n < count; n++) {
        float share = (done + n + 1f) / frames;
        line[head + n] += share * share * (3 - 2 * share) * (other[n] - line[head + n]);
      }
    }
    done += count;
    return count;
  }

  private int read(
      Route route, float[] line, int head, int most, LoopWorkspace work, float[] out, int at) {
    LoopFilter filter = route.filter;
    double first = route.firstDelay;
    double last = route.lastDelay;
    double change = last - first;
    double shortest = Math.min(fromPeriod, toPeriod);
    int reach = filter.interpolatorReach(shortest);
    int known = (int) Math.round(Math.min(first, last)) - filter.ahead() - reach;
    int fleshReach = damping.reach(shortest, known);
    int count = Math.min(most, Math.max(1, known - fleshReach));
    int start = -nearest(first + change * progress(done + 1)) - reach;
    int end = count - nearest(first + change * progress(done + count)) + reach;
    float[] shaped = work.shape(filter, damping, fleshReach, line, head, -start, end - start);

    for (int n = 0; n < count; n++) {
      double progress = progress(done + n + 1);
      double delay = first + change * progress;
      int whole = nearest(delay);
      int index = n - whole - start;
      if (shortest < SHORT_PERIOD_FRAMES) {
        work.interpolator.tune(fromPeriod + (toPeriod - fromPeriod) * progress, reach);
        out[at + n] = work.interpolator.read(shaped, index, whole - delay);
      } else {
        out[at + n] = Interpolator.readSlowWave(shaped, index, (float) (whole - delay), reach);
      }
    }
    return count;
  }

  /** From 0 to 1: a straight line with rounded ends. */
  private double progress(int frame) {
    int early = Math.max(0, EASING_FRAMES - frame);
    int late = Math.max(0, EASING_FRAMES - (frames - frame));
    double rounding = (early * early - late * late) * (0.5 / EASING_FRAMES);
    return (frame - EASING_FRAMES / 2.0 + rounding) * pace;
  }

  private static int nearest(double delay) {
    return (int) (delay + 0.5);
  }

  /** A filter, and the delays that tune it to the periods at either end. */
  private static final class Route {
    LoopFilter filter;
    double firstDelay;
    double lastDelay;

    Route(LoopFilter filter) {
      this.filter = filter;
    }

    void take(LoopFilter newFilter, double fromPeriod, double toPeriod) {
      filter = newFilter;
      firstDelay = filter.delayFor(fromPeriod);
      lastDelay = filter.delayFor(toPeriod);
    }
  }
}
