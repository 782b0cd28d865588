package dev.tonewood.cli.console;

import java.util.function.DoubleConsumer;

/** A one-line progress bar that takes the fraction done, from any thread. */
public final class Progress implements DoubleConsumer, AutoCloseable {
  private static final int CELLS = 30;
  private static final int LONGEST_LABEL = 30;
  private static final long REDRAW_NANOS = 100_000_000;

  private final Console console;
  private final String label;
  private long drawnAtNanos = System.nanoTime() - REDRAW_NANOS;

  Progress(Console console, String label) {
    this.console = console;
    // A line that wraps cannot be redrawn.
    this.label =
        label.length() <= LONGEST_LABEL ? label : label.substring(0, LONGEST_LABEL - 3) + "...";
  }

  @Override
  public synchronized void accept(double fraction) {
    if (isDue()) {
      draw(fraction, percent(fraction) + "%");
    }
  }

  /** Shows a place in a piece, as in 1:05 / 3:20. */
  public synchronized void showTime(double seconds, double totalSeconds) {
    if (isDue()) {
      draw(
          seconds / totalSeconds,
          clock(Math.min(seconds, totalSeconds)) + " / " + clock(totalSeconds));
    }
  }

  /** A time in minutes and seconds. */
  public static String clock(double seconds) {
    long whole = (long) seconds;
    return whole / 60 + (whole % 60 < 10 ? ":0" : ":") + whole % 60;
  }

  @Override
  public void close() {
    console.clearBar();
  }

  private boolean isDue() {
    return console.isTerminal() && System.nanoTime() - drawnAtNanos >= REDRAW_NANOS;
  }

  private void draw(double fraction, String figure) {
    drawnAtNanos = System.nanoTime();
    int filled = percent(fraction) * CELLS / 100;
    console.drawBar(label + " [" + "#".repeat(filled) + "-".repeat(CELLS - filled) + "] " + figure);
  }

  private static int percent(double fraction) {
    return (int) (100 * Math.max(0, Math.min(1, fraction)));
  }
}
