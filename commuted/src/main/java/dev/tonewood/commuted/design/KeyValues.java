package dev.tonewood.commuted.design;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * The values of some keys: a whole file's, or one row's.
 *
 * @param byPath each value under its key's path, and of that key's type
 */
public record KeyValues(Map<String, Object> byPath) {
  /** No key is set. */
  public static final KeyValues NONE = new KeyValues(Map.of());

  public KeyValues {
    byPath = Map.copyOf(byPath);
  }

  /** The key's value, or its default. This allocates nothing. */
  @SuppressWarnings("unchecked")
  public <T> T get(FileKey<T> key) {
    T value = (T) byPath.get(key.path());
    return value != null ? value : Objects.requireNonNull(key.fallback(), key.path());
  }

  /** A copy with one key set. The range is checked only where a file is read. */
  public <T> KeyValues with(FileKey<T> key, T value) {
    Map<String, Object> changed = new HashMap<>(byPath);
    changed.put(key.path(), value);
    return new KeyValues(changed);
  }

  /** Whether any key of the table is set. */
  public boolean has(FileTable table) {
    for (FileKey<?> key : table.keys()) {
      if (byPath.containsKey(key.path())) {
        return true;
      }
    }
    return false;
  }
}
