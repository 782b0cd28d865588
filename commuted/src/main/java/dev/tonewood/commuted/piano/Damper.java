package dev.tonewood.commuted.piano;

import dev.tonewood.commuted.play.Keys;
import dev.tonewood.string.modal.ModalString;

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

  private final double hopSeconds;
  private float raised = 1;

  Damper(double hopSeconds) {
    this.hopSeconds = hopSeconds;
  }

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

  /** Moves on by a hop, and returns how hard it presses, from 0 to 1. */
  double press(Keys keys, int id) {
    if (keys.isDown(id)) {
      raise();
    } else if (raised > 0) {
      double seconds =
          SLOWEST_SECONDS * Math.pow(FASTEST_SECONDS / SLOWEST_SECONDS, keys.releaseSpeed(id));
      raised *= ModalString.gainAfter((float) (hopSeconds / seconds));
      raised = raised < 0.01f ? 0 : raised;
    }
    return (1 - raised) * keys.damping(id);
  }
}
