package dev.tonewood.commuted.file;

import dev.tonewood.dsp.BadInputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Any TOML 1.0 text, through tomlj. */
final class FullToml {
  private static final int LONGEST_MESSAGE = 160;
  private static final char NO_BREAK_SPACE = 0xA0;
  private static final char END_OF_FILE_MARK = 0x1A;

  private FullToml() {}

  static TomlValue parse(String text, String source) throws BadInputException {
    // Pasting from a web page brings the one, and DOS tools append the other.
    String plain = text.replace(NO_BREAK_SPACE, ' ').replace(END_OF_FILE_MARK, ' ');
    TomlLimits.check(plain, source);
    try {
      TomlParseResult result = Toml.parse(plain);
      if (result.hasErrors()) {
        throw refusal(result.errors().get(0), source);
      }
      return convert(result, source, 0, plain.split("\n", -1));
    } catch (TomlParseError e) {
      throw refusal(e, source);
    } catch (StackOverflowError e) {
      throw new BadInputException(source, "its brackets are nested too deeply");
    }
  }

  private static BadInputException refusal(TomlParseError error, String source) {
    String message = String.valueOf(error.getMessage());
    message = message.substring(0, Math.min(message.length(), LONGEST_MESSAGE));
    String place = "line " + error.position().line() + ", column " + error.position().column();
    return new BadInputException(source, place + ": not valid TOML: " + message);
  }

  // tomlj places an element just after the comma before it, which may be lines above.
  private static int lineAfterBlanks(TomlPosition position, String[] lines) {
    int line = position.line();
    for (int from = position.column() - 1;
        line < lines.length && isBlank(lines[line - 1], from);
        from = 0) {
      line++;
    }
    return line;
  }

  private static boolean isBlank(String line, int from) {
    int at = from;
    while (at < line.length() && Character.isWhitespace(line.charAt(at))) {
      at++;
    }
    return at >= line.length() || line.charAt(at) == '#';
  }

  private static TomlValue convert(Object content, String source, int line, String[] lines) {
    if (content instanceof TomlTable table) {
      Map<String, TomlValue> entries = new LinkedHashMap<>();
      for (Map.Entry<String, Object> entry : table.entrySet()) {
        TomlPosition position = table.inputPositionOf(List.of(entry.getKey()));
        int entryLine = position == null ? line : position.line();
        entries.put(entry.getKey(), convert(entry.getValue(), source, entryLine, lines));
      }
      return new TomlValue(new TomlValue.Table(entries), source, line);
    }
    if (content instanceof TomlArray array) {
      List<TomlValue> values = new ArrayList<>();
      for (int i = 0; i < array.size(); i++) {
        values.add(
            convert(array.get(i), source, lineAfterBlanks(array.inputPositionOf(i), lines), lines));
      }
      return new TomlValue(new TomlValue.Items(values), source, line);
    }
    return new TomlValue(content, source, line);
  }
}
