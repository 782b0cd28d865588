package dev.tonewood.commuted.design;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A key of the instrument file. Its one declaration gives the reader, the writer and every message
 * its name, range, comment and default.
 *
 * @param <T> the type of its value
 * @param path the name with its table's, as in {@code strings.detune_cents}
 * @param least with {@code most}, the range of every number in the value
 * @param fallback the value where a file leaves the key out; null if it is required. A key that is
 *     added after a release needs one, so that stored files still open.
 * @param parts a curve's axis, or the keys of one row
 * @param choices what a choice may be
 */
public record FileKey<T>(
    String path,
    Shape shape,
    double least,
    double most,
    @Nullable T fallback,
    String comment,
    List<FileKey<?>> parts,
    List<Enum<?>> choices) {

  /** The axis of a figure that varies over the keyboard. */
  public static final FileKey<Double> KEY = new FileTable("").number("key", 0, 127, "");

  /** The axis of a figure that varies with frequency. */
  public static final FileKey<Double> HZ = new FileTable("").number("hz", 10, 24_000, "");

  /** How a value is written. */
  public enum Shape {
    NUMBER,
    WHOLE,
    TEXT,
    TRUTH,
    CHOICE,
    /** A list of whole numbers. */
    WHOLES,
    /** One number, or points along an axis. */
    CURVE,
    /** One number, or rows over key and frequency. */
    SURFACE,
    /** A list of up to {@code most} inline tables. */
    ROWS
  }

  /** The key as a file spells it under its table's heading. */
  public String name() {
    return path.substring(path.indexOf('.') + 1);
  }

  /** The nearest value inside the range. */
  public double clamp(double value) {
    return Math.max(least, Math.min(most, value));
  }
}
