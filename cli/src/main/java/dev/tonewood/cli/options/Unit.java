package dev.tonewood.cli.options;

import dev.tonewood.cli.console.UsageException;
import java.math.BigDecimal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a number on the command line measures, and the ways in which people type it. */
public enum Unit {
  NONE("a number"),
  HERTZ("a frequency, such as 440, 432Hz or 44.1k"),
  DECIBELS("a number of decibels, such as -6 or -6dB"),
  LUFS("a loudness, such as -16 or -16LUFS"),
  SECONDS("a time, such as 2, 500ms, 10min or 1:30"),
  SEMITONES("a number of semitones"),
  RATIO("a number, such as 0.5 or 50%");

  private final String wanted;

  Unit(String wanted) {
    this.wanted = wanted;
  }

  /** The finite number that an option's value means, in this unit. */
  public double parse(String flag, String typed) {
    // Text copied from a page has a typographic minus or dash, and perhaps a no-break space.
    String text = typed.replace('\u2212', '-').replace('\u2013', '-').replace('\u00a0', ' ');
    text = text.strip().toLowerCase(Locale.ROOT);
    int end = text.length();
    while (end > 0 && !Character.isDigit(text.charAt(end - 1)) && text.charAt(end - 1) != '.') {
      end--;
    }
    String scale = scale(text.substring(end).strip());
    try {
      if (scale != null) {
        BigDecimal number = digits(flag, typed, text.substring(0, end), end == text.length());
        double value = number.multiply(new BigDecimal(scale)).doubleValue();
        if (Double.isFinite(value)) {
          return value;
        }
      }
    } catch (NumberFormatException | ArithmeticException notANumber) {
      // Reported below, like a number too large to hold.
    }
    throw new UsageException(flag + " needs " + wanted + ", not '" + typed + "'");
  }

  // Unlike Double.parseDouble, BigDecimal refuses "NaN", "2d" and "0x1p3", and 44.1k is exact.
  private BigDecimal digits(String flag, String typed, String text, boolean bare) {
    if (this == SECONDS && bare && text.indexOf(':') > 0) {
      if (!text.matches("\\d+(:[0-5]\\d){1,2}(\\.\\d+)?")) {
        throw new NumberFormatException(text);
      }
      BigDecimal seconds = BigDecimal.ZERO;
      for (String part : text.split(":", -1)) {
        seconds = seconds.multiply(BigDecimal.valueOf(60)).add(new BigDecimal(part));
      }
      return seconds;
    }
    if (text.indexOf(',') >= 0 && text.matches("[-+]?[1-9]\\d{0,2},\\d{3}")) {
      throw new UsageException(
          flag
              + ": '"
              + typed
              + "' is ambiguous; write "
              + typed.replace(",", "")
              + " or "
              + typed.replace(',', '.'));
    }
    return new BigDecimal(text.replace(',', '.'));
  }

  /** What a suffix multiplies by, or null if it is not one of this unit's. */
  private @Nullable String scale(String suffix) {
    return switch (suffix) {
      case "" -> "1";
      case "hz" -> this == HERTZ ? "1" : null;
      case "k", "khz" -> this == HERTZ ? "1000" : null;
      case "db" -> this == DECIBELS || this == LUFS ? "1" : null;
      case "lufs", "lkfs" -> this == LUFS ? "1" : null;
      case "ms" -> this == SECONDS ? "0.001" : null;
      case "s", "sec", "secs", "second", "seconds" -> this == SECONDS ? "1" : null;
      case "m", "min", "mins", "minute", "minutes" -> this == SECONDS ? "60" : null;
      case "h", "hour", "hours" -> this == SECONDS ? "3600" : null;
      case "st", "semitone", "semitones" -> this == SEMITONES ? "1" : null;
      case "x" -> this == RATIO ? "1" : null;
      case "%" -> this == RATIO ? "0.01" : null;
      default -> null;
    };
  }
}
