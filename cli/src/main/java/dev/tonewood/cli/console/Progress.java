package dev.tonewood.cli.console;

import java.util.function.DoubleConsumer;

/** A one-line progress bar that takes the fraction done, from any thread. */
public final class Progress implements DoubleConsumer, AutoCloseable {
  private static final int CELLS = 30;
  private static final int LONGEST_LABEL = 40;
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
    if (!console.isTerminal() || System.nanoTime() - drawnAtNanos < REDRAW_NANOS) {
      return;
    }
    drawnAtNanos = System.nanoTime();
    int percent = (int) (100 * Math.max(0, Math.min(1, fraction)));
    int filled = percent * CELLS / 100;
    console.drawBar(
        label + " [" + "#".repeat(filled) + "-".repeat(CELLS - filled) + "] " + percent + "%");
  }

  @Override
  public void close() {
    console.clearBar();
  }
}
