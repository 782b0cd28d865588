package dev.tonewood.commuted.piano;

import dev.tonewood.commuted.play.Keys;

/** One key's damper. It comes down with the key, so a slow release lets the note fade gently. */
final class Damper {
  /** The time constant of its fall after the slowest release, and after the fastest. */
  private static final double SLOWEST_SECONDS = 0.09;

  private static final double FASTEST_SECONDS = 0.005;

  /** The felt's middle and its length, as fractions of the string's length. */
  private static final double POSITION = 0.14;

  private static final double LENGTH = 0.05;

  /** The felt also rubs, so even a partial with a node under it loses this share of the mean. */
  private static final double LEAST_HOLD = 0.45;

  /** Under this it has landed. */
  private static final double LEAST_RAISED = 0.01;

  private double raised = 1;

  /** How fast it stops a partial, against the first. It has least hold on one that it spans. */
  static double share(int partial) {
    return hold(partial) / hold(1);
  }

  private static double hold(int partial) {
    double spanned = Math.PI * partial * LENGTH;
    double node = Math.cos(2 * Math.PI * partial * POSITION) * Math.sin(spanned) / spanned;
    return 1 - (1 - LEAST_HOLD) * node;
  }

  void raise() {
    raised = 1;
  }

  /**
   * Moves on by a hop, and returns the seconds of full pressure that it comes to. A key that came
   * up during the last hop makes up for that in this one, so a note ends at its own time.
   */
  double press(Keys keys, int id, double hopSeconds) {
    if (keys.isDown(id)) {
      raise();
      return 0;
    }
    double lateSeconds = raised == 1 ? Math.min(hopSeconds, keys.secondsUp(id)) : 0;
    double seconds = lateSeconds + hopSeconds;
    if (raised > 0) {
      double fallSeconds =
          SLOWEST_SECONDS * Math.pow(FASTEST_SECONDS / SLOWEST_SECONDS, keys.releaseSpeed(id));
      double fallen = raised * -Math.expm1(-seconds / fallSeconds);
      seconds -= fallSeconds * fallen;
      raised = raised - fallen < LEAST_RAISED ? 0 : raised - fallen;
    }
    return seconds * keys.damping(id);
  }
}
