package dev.tonewood.cli.options;

import dev.tonewood.cli.console.UsageException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A parsed command line. Where an option is repeated, the last value counts. */
public final class Arguments {
  private final List<String> operands = new ArrayList<>();
  private final Map<Option, List<String>> values = new LinkedHashMap<>();

  /**
   * Reads a command line that is plainly well-formed, from the word after the command's name.
   *
   * @return null for anything else, which is then picocli's to read or to explain
   */
  public static @Nullable Arguments readPlain(List<Option> options, String... args) {
    Arguments parsed = new Arguments();
    Iterator<String> words = Arrays.asList(args).listIterator(1);
    while (words.hasNext()) {
      String word = words.next();
      if (isValue(word)) {
        parsed.operands.add(word);
        continue;
      }
      int equals = word.indexOf('=');
      Option option = find(options, equals < 0 ? word : word.substring(0, equals));
      if (option == null || (equals >= 0 && !option.takesValue())) {
        return null;
      }
      String value = equals >= 0 ? word.substring(equals + 1) : "";
      if (option.takesValue()) {
        value = equals < 0 && words.hasNext() ? words.next() : value;
        if (!isValue(value) && !isNegativeNumber(value)) {
          return null;
        }
      }
      parsed.add(option, value);
    }
    return parsed;
  }

  /** The words that belong to no option. */
  public List<String> operands() {
    return operands;
  }

  /** The options that were given. */
  public Set<Option> options() {
    return values.keySet();
  }

  /** Whether the option was given. */
  public boolean has(Option option) {
    return values.containsKey(option);
  }

  /** Every value that the option was given, in order. */
  public List<String> all(Option option) {
    return values.getOrDefault(option, List.of());
  }

  /** The value of an option that was given. */
  public String text(Option option) {
    List<String> all = all(option);
    String last = all.get(all.size() - 1);
    if (last.isEmpty()) {
      throw new UsageException(option.flag() + " needs a value");
    }
    return last;
  }

  /** The value as a finite number, in the option's {@link Unit}. */
  public double number(Option option) {
    return option.unit().parse(option.flag(), text(option));
  }

  /** The value as a whole number. */
  public int whole(Option option) {
    double number = number(option);
    if (number != (int) number) {
      throw new UsageException(option.flag() + " needs a whole number, not '" + text(option) + "'");
    }
    return (int) number;
  }

  /** The value, in lower case, if it is among the option's choices. */
  public String choice(Option option) {
    String text = text(option).toLowerCase(Locale.ROOT);
    if (!option.choices().contains(text)) {
      String choices = String.join(", ", option.choices());
      throw new UsageException(
          option.flag() + " must be one of " + choices + ", not '" + text(option) + "'");
    }
    return text;
  }

  /** Refuses two options that contradict each other. */
  public void refuseTogether(Option one, Option other) {
    if (has(one) && has(other)) {
      throw new UsageException(one.flag() + " cannot be used with " + other.flag());
    }
  }

  void add(Option option, String value) {
    List<String> all = new ArrayList<>(all(option));
    all.add(value);
    values.put(option, all);
  }

  private static @Nullable Option find(List<Option> options, String name) {
    for (Option option : options) {
      if (Arrays.asList(option.names()).contains(name)) {
        return option;
      }
    }
    return null;
  }

  private static boolean isValue(String word) {
    return word.equals("-") || (!word.isEmpty() && word.charAt(0) != '-');
  }

  private static boolean isNegativeNumber(String word) {
    return word.length() > 1 && Character.isDigit(word.charAt(1));
  }
}
