package dev.tonewood.commuted.file;

import dev.tonewood.dsp.BadInputException;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Refuses, in one pass, text far larger than any instrument. tomlj keeps a kilobyte for each value
 * that it parses, so it would take seconds and hundreds of megabytes to say the same.
 */
final class TomlLimits {
  /** Well over the longest list of any key, so that a smaller excess gets that key's message. */
  private static final int MOST_ENTRIES = 1024;

  /** More than a file with every list at its longest. */
  private static final int MOST_VALUES = 50_000;

  private static final int LONGEST = 100_000;
  private static final int DEEPEST = 16;

  private final String text;
  private final String source;
  private int at;

  private TomlLimits(String text, String source) {
    this.text = text;
    this.source = source;
  }

  static void check(String text, String source) throws BadInputException {
    new TomlLimits(text, source).scan();
  }

  private void scan() throws BadInputException {
    Deque<Integer> outer = new ArrayDeque<>();
    int commas = 0;
    int values = 0;
    for (; at < text.length(); at++) {
      int start = at;
      char next = text.charAt(at);
      switch (next) {
        case '#' -> skipTo("\n", false);
        case '"', '\'' -> skipString();
        case '[', '{' -> {
          outer.push(commas);
          commas = 0;
        }
        case ']', '}' -> commas = outer.isEmpty() ? 0 : outer.pop();
        case ',' -> commas++;
        default -> skipWord();
      }
      if (next > ' ' && "#,]}".indexOf(next) < 0) {
        require(++values <= MOST_VALUES, "the file has more than " + MOST_VALUES + " values");
        require(at - start < LONGEST, "a value is longer than " + LONGEST + " characters");
      }
      require(outer.size() <= DEEPEST, "its brackets are nested too deeply");
      require(commas <= MOST_ENTRIES, "a list has more than " + MOST_ENTRIES + " entries");
    }
  }

  private void skipWord() {
    while (isInWord(at) && isInWord(at + 1)) {
      at++;
    }
  }

  private boolean isInWord(int place) {
    return place < text.length()
        && text.charAt(place) > ' '
        && "#\"'[]{},=".indexOf(text.charAt(place)) < 0;
  }

  private void skipString() {
    char quote = text.charAt(at);
    String triple = String.valueOf(quote).repeat(3);
    String end = text.startsWith(triple, at) ? triple : String.valueOf(quote);
    at += end.length() - 1;
    skipTo(end, quote == '"');
  }

  // Stops on the last character of the end mark.
  private void skipTo(String end, boolean escapes) {
    at++;
    while (at < text.length() && !text.startsWith(end, at) && !endsLine(end)) {
      at += escapes && text.charAt(at) == '\\' ? 2 : 1;
    }
    at += end.length() - 1;
  }

  // A short string that is never closed ends with its line, and tomlj says so.
  private boolean endsLine(String end) {
    return end.length() == 1 && text.charAt(at) == '\n';
  }

  private void require(boolean holds, String problem) throws BadInputException {
    if (!holds) {
      long line = 1 + text.chars().limit(at).filter(next -> next == '\n').count();
      throw new BadInputException(source, "line " + line + ": " + problem);
    }
  }
}
