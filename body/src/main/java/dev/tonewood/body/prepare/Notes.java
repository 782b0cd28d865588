package dev.tonewood.body.prepare;

import java.util.Locale;

/** Words for the user, the same in every locale. */
public final class Notes {
  private Notes() {}

  /** As {@link String#format}, with a decimal point. */
  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency.
  public static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
