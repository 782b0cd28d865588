package dev.tonewood.cli.report;

import dev.tonewood.cli.console.Console;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;

/** A piece of a page. Text becomes one only by being escaped, so a file's name stays text. */
public final class Html {
  private final String markup;

  Html(String markup) {
    this.markup = markup;
  }

  /** A paragraph. */
  public static Html paragraph(String text) {
    return element("p", text);
  }

  /** A heading inside a section. */
  public static Html subheading(String text) {
    return element("h3", text);
  }

  /** A list with bullets; nothing if it is empty. */
  public static Html list(List<String> items) {
    return items.isEmpty()
        ? new Html("")
        : wrap("ul", "", items.stream().map(item -> element("li", item)).toList());
  }

  /** Parts side by side, wrapping on a narrow screen. */
  public static Html row(Html... parts) {
    return wrap("div", "row", List.of(parts));
  }

  /** A headline figure and what it measures. */
  public static Html tile(String figure, String meaning) {
    return wrap("div", "tile", List.of(element("b", figure), element("span", meaning)));
  }

  static Html element(String tag, String text) {
    return new Html("<" + tag + ">" + escape(text) + "</" + tag + ">");
  }

  static Html wrap(String tag, String style, List<Html> parts) {
    String open = "<" + tag + (style.isEmpty() ? "" : " class=\"" + style + "\"") + ">";
    return new Html(
        parts.stream()
            .map(Html::toString)
            .collect(Collectors.joining("\n", open, "</" + tag + ">")));
  }

  static String dataUri(String mediaType, byte[] content) {
    return "data:" + mediaType + ";base64," + Base64.getEncoder().encodeToString(content);
  }

  static String escape(String text) {
    return Console.printable(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }

  /** The markup. */
  @Override
  public String toString() {
    return markup;
  }
}
