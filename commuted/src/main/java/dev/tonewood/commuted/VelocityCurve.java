package dev.tonewood.commuted;

import java.util.Locale;
import java.util.function.IntUnaryOperator;

/**
 * Fits a keyboard's velocities to the instruments: it maps the velocity of each note-on to the one
 * that is played. Velocity 1, which presses a piano's key silently, stays 1, and no other becomes
 * it. A curve is immutable.
 */
public final class VelocityCurve implements IntUnaryOperator {
  private static final int SILENT = 1;
  private static final int LOUDEST = 127;

  private final byte[] played = new byte[LOUDEST + 1];

  private VelocityCurve() {
    played[SILENT] = SILENT;
  }

  /** Plays every velocity as it comes. */
  public static VelocityCurve linear() {
    return through(SILENT, SILENT, LOUDEST, LOUDEST);
  }

  /**
   * Plays 127 (v / 127) ^ exponent. Under 1, loud notes take less force; over 1, they take more.
   *
   * @throws IllegalArgumentException unless the exponent is from 0.25 to 4
   */
  public static VelocityCurve power(double exponent) {
    Ranges.check("a velocity curve's exponent", exponent, 0.25, 4);
    VelocityCurve curve = new VelocityCurve();
    for (int sent = SILENT + 1; sent <= LOUDEST; sent++) {
      curve.set(sent, LOUDEST * Math.pow((double) sent / LOUDEST, exponent));
    }
    return curve;
  }

  /**
   * Straight lines through points, and level beyond the first and the last.
   *
   * @param pairs a velocity as sent and then as played, each from 1 to 127, for each point
   * @throws IllegalArgumentException unless the sent velocities rise
   */
  public static VelocityCurve through(int... pairs) {
    if (pairs.length == 0 || pairs.length % 2 != 0) {
      throw new IllegalArgumentException("a velocity curve needs pairs of velocities");
    }
    for (int i = 0; i < pairs.length; i++) {
      Ranges.check("a velocity", pairs[i], SILENT, LOUDEST);
      if (i >= 2 && i % 2 == 0 && pairs[i] <= pairs[i - 2]) {
        throw new IllegalArgumentException(
            "a velocity curve's points must rise, but " + pairs[i] + " follows " + pairs[i - 2]);
      }
    }
    VelocityCurve curve = new VelocityCurve();
    int low = 0;
    for (int sent = SILENT + 1; sent <= LOUDEST; sent++) {
      low += low + 2 < pairs.length && pairs[low + 2] <= sent ? 2 : 0;
      int high = Math.min(low + 2, pairs.length - 2);
      double share = Math.max(0, sent - pairs[low]) / Math.max(1.0, pairs[high] - pairs[low]);
      curve.set(sent, pairs[low + 1] + share * (pairs[high + 1] - pairs[low + 1]));
    }
    return curve;
  }

  /**
   * Reads {@code linear}, {@code light} (the exponent 0.7), {@code heavy} (1.4), an exponent, or
   * points such as {@code 10:5,100:127}.
   *
   * @throws IllegalArgumentException for any other text
   */
  public static VelocityCurve parse(String text) {
    String word = text.strip().toLowerCase(Locale.ROOT);
    try {
      return switch (word) {
        case "linear" -> linear();
        case "light" -> power(0.7);
        case "heavy" -> power(1.4);
        default -> word.contains(":") ? through(pairs(word)) : power(Double.parseDouble(word));
      };
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(
          "a velocity curve is linear, light, heavy, an exponent such as 0.8, or points such as"
              + " 10:5,100:127, not \""
              + text
              + "\"",
          e);
    }
  }

  private static int[] pairs(String text) {
    String[] points = text.split(",", -1);
    int[] pairs = new int[2 * points.length];
    for (int i = 0; i < points.length; i++) {
      int colon = points[i].indexOf(':');
      pairs[2 * i] = Integer.parseInt(points[i].substring(0, Math.max(0, colon)).strip());
      pairs[2 * i + 1] = Integer.parseInt(points[i].substring(colon + 1).strip());
    }
    return pairs;
  }

  private void set(int sent, double velocity) {
    played[sent] = (byte) Math.max(SILENT + 1, Math.round(velocity));
  }

  /** The velocity that is played for one from 0 to 127. */
  @Override
  public int applyAsInt(int velocity) {
    return played[velocity];
  }
}
