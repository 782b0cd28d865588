package dev.tonewood.commuted.design;

import dev.tonewood.commuted.design.FileKey.Shape;
import dev.tonewood.dsp.signal.Curve;
import dev.tonewood.dsp.signal.Surface;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table of the instrument file, which lists its keys as they are declared. A declaration that
 * gives no default makes a required key.
 */
public final class FileTable {
  private final String name;
  private final List<FileKey<?>> keys = new ArrayList<>();

  /** The file's head, and a row, have an empty name. */
  FileTable(String name) {
    this.name = name;
  }

  public String name() {
    return name;
  }

  /** In the order in which they are written. */
  public List<FileKey<?>> keys() {
    return Collections.unmodifiableList(keys);
  }

  FileKey<Double> number(String key, double least, double most, String comment) {
    return add(key, Shape.NUMBER, least, most, null, comment, List.of());
  }

  FileKey<Double> number(String key, double least, double most, double fallback, String comment) {
    return add(key, Shape.NUMBER, least, most, fallback, comment, List.of());
  }

  FileKey<Integer> whole(String key, int least, int most, String comment) {
    return add(key, Shape.WHOLE, least, most, null, comment, List.of());
  }

  FileKey<Integer> whole(String key, int least, int most, int fallback, String comment) {
    return add(key, Shape.WHOLE, least, most, fallback, comment, List.of());
  }

  FileKey<List<Integer>> wholes(String key, int least, int most, String comment) {
    return add(key, Shape.WHOLES, least, most, List.of(), comment, List.of());
  }

  FileKey<String> text(String key, @Nullable String fallback, String comment) {
    return add(key, Shape.TEXT, 0, 0, fallback, comment, List.of());
  }

  FileKey<Boolean> truth(String key, @Nullable Boolean fallback, String comment) {
    return add(key, Shape.TRUTH, 0, 0, fallback, comment, List.of());
  }

  <E extends Enum<E>> FileKey<E> choice(
      String key, E[] choices, @Nullable E fallback, String comment) {
    return add(
        new FileKey<>(
            path(key), Shape.CHOICE, 0, 0, fallback, comment, List.of(), List.of(choices)));
  }

  FileKey<Curve> overKeys(String key, double least, double most, String comment) {
    return add(key, Shape.CURVE, least, most, null, comment, List.of(FileKey.KEY));
  }

  FileKey<Curve> overKeys(String key, double least, double most, double fallback, String comment) {
    return curve(key, FileKey.KEY, least, most, Curve.constant(fallback), comment);
  }

  FileKey<Curve> curve(
      String key,
      FileKey<Double> axis,
      double least,
      double most,
      @Nullable Curve fallback,
      String comment) {
    return add(key, Shape.CURVE, least, most, fallback, comment, List.of(axis));
  }

  FileKey<Surface> surface(
      String key, double least, double most, @Nullable Surface fallback, String comment) {
    return add(key, Shape.SURFACE, least, most, fallback, comment, List.of());
  }

  /** Declare the row's own keys first. */
  FileKey<List<KeyValues>> rows(String key, FileTable row, int mostRows, String comment) {
    return add(key, Shape.ROWS, 0, mostRows, List.of(), comment, row.keys());
  }

  private <T> FileKey<T> add(
      String key,
      Shape shape,
      double least,
      double most,
      @Nullable T fallback,
      String comment,
      List<FileKey<?>> parts) {
    return add(new FileKey<>(path(key), shape, least, most, fallback, comment, parts, List.of()));
  }

  private <T> FileKey<T> add(FileKey<T> key) {
    keys.add(key);
    return key;
  }

  private String path(String key) {
    return name.isEmpty() ? key : name + "." + key;
  }
}
