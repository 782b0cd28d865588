package dev.tonewood.commuted.file;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Only the TOML that {@link InstrumentWriter} writes, for the built-in files. Loading tomlj's
 * generated parser takes longer than rendering a note does. A test holds the two to the same
 * answer.
 */
final class WrittenToml {
  private final char[] text;
  private final String source;
  private int at;

  private WrittenToml(String text, String source) {
    this.text = (text + "\n").toCharArray();
    this.source = source;
  }

  static TomlValue parse(String text, String source) {
    return new WrittenToml(text, source).document();
  }

  private TomlValue document() {
    Map<String, TomlValue> top = new LinkedHashMap<>();
    Map<String, TomlValue> section = top;
    while (skipBlanks()) {
      if (text[at] == '[') {
        at++;
        section = new LinkedHashMap<>();
        top.put(word(), of(new TomlValue.Table(section)));
        at++;
      } else {
        put(section, word(), value());
      }
    }
    return of(new TomlValue.Table(top));
  }

  private void put(Map<String, TomlValue> section, String key, TomlValue value) {
    int dot = key.indexOf('.');
    if (dot < 0) {
      section.put(key, value);
      return;
    }
    section.putIfAbsent(key.substring(0, dot), of(new TomlValue.Table(new LinkedHashMap<>())));
    TomlValue inner = Objects.requireNonNull(section.get(key.substring(0, dot)));
    ((TomlValue.Table) inner.content()).entries().put(key.substring(dot + 1), value);
  }

  private TomlValue value() {
    skipBlanks();
    return switch (text[at++]) {
      case '[' -> items();
      case '{' -> table();
      case '"' -> string();
      default -> {
        at--;
        String word = word();
        boolean truth = word.equals("true");
        yield truth || word.equals("false") ? of(truth) : of(Double.valueOf(word));
      }
    };
  }

  private TomlValue items() {
    List<TomlValue> values = new ArrayList<>();
    while (skipBlanks() && text[at] != ']') {
      values.add(value());
    }
    at++;
    return of(new TomlValue.Items(values));
  }

  private TomlValue table() {
    Map<String, TomlValue> entries = new LinkedHashMap<>();
    while (skipBlanks() && text[at] != '}') {
      entries.put(word(), value());
    }
    at++;
    return of(new TomlValue.Table(entries));
  }

  private TomlValue string() {
    int start = at;
    while (text[at] != '"') {
      at++;
    }
    return of(new String(text, start, at++ - start));
  }

  private String word() {
    int start = at;
    while (text[at] > ' ' && text[at] != ',' && text[at] != ']') {
      at++;
    }
    return new String(text, start, at - start);
  }

  // Commas and equals signs say nothing that the brackets do not.
  private boolean skipBlanks() {
    for (boolean comment = false; at < text.length; at++) {
      char next = text[at];
      comment = next == '#' || (comment && next != '\n');
      if (!comment && next > ' ' && next != ',' && next != '=') {
        return true;
      }
    }
    return false;
  }

  private TomlValue of(Object content) {
    return new TomlValue(content, source, 0);
  }
}
