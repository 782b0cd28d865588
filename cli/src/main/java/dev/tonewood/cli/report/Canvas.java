package dev.tonewood.cli.report;

import java.util.Locale;
import java.util.stream.Stream;

/** The SVG of a plot: a title, two ruled axes, and whatever is drawn between them. */
final class Canvas {
  static final int FULL_WIDTH = 1020;
  static final int HALF_WIDTH = 504;
  static final int LEFT = 58;
  static final int TOP = 54;
  static final int LEGEND_BASELINE = 41;
  static final int INNER_HEIGHT = 240;
  private static final int RIGHT = 16;
  private static final int BOTTOM = 46;

  private final StringBuilder drawing = new StringBuilder();
  private final String title;
  private final Axis across;
  private final Axis up;
  private final int width;

  Canvas(String title, Axis across, Axis up, int width) {
    this.title = title;
    this.across = across;
    this.up = up;
    this.width = width;
    int base = TOP + INNER_HEIGHT;
    draw("<text x='%d' y='18' font-size='15' font-weight='600'>%s</text>", LEFT, title);
    for (double tick : across.ticks()) {
      draw("<path d='M%.1f %dV%d' stroke='#ebe6de'/>", x(tick), TOP, base);
      text(x(tick), base + 17, "middle", across.tickLabel(tick));
    }
    for (double tick : up.ticks()) {
      draw("<path d='M%d %.1fh%d' stroke='#ebe6de'/>", LEFT, y(tick), innerWidth());
      text(LEFT - 7, y(tick) + 4, "end", up.tickLabel(tick));
    }
    draw("<path d='M%d %dV%dh%d' fill='none' stroke='#9b9183'/>", LEFT, TOP, base, innerWidth());
    text(LEFT + innerWidth() / 2.0, base + 37, "middle", across.label());
    draw("<g transform='rotate(-90)'>");
    text(-TOP - INNER_HEIGHT / 2.0, 15, "middle", up.label());
    draw("</g>");
  }

  int innerWidth() {
    return width - LEFT - RIGHT;
  }

  double x(double value) {
    return LEFT + across.share(value) * innerWidth();
  }

  double y(double value) {
    return TOP + (1 - up.share(value)) * INNER_HEIGHT;
  }

  /** Appends markup, in which every string argument is escaped. */
  @SuppressWarnings("AnnotateFormatMethod")
  void draw(String format, Object... arguments) {
    Object[] escaped =
        Stream.of(arguments)
            .map(it -> it instanceof String text ? Html.escape(text) : it)
            .toArray();
    drawing.append(String.format(Locale.ROOT, format, escaped));
  }

  void text(double x, double y, String anchor, String text) {
    draw("<text x='%.1f' y='%.1f' text-anchor='%s'>%s</text>", x, y, anchor, text);
  }

  /** Cuts off at the axes whatever is drawn until {@link #endClip}. */
  void beginClip() {
    draw(
        "<svg x='%1$d' y='%2$d' width='%3$d' height='%4$d' viewBox='%1$d %2$d %3$d %4$d'>",
        LEFT, TOP, innerWidth(), INNER_HEIGHT);
  }

  void endClip() {
    draw("</svg>");
  }

  Html toHtml() {
    String svg =
        "<svg role='img' aria-label='"
            + Html.escape(title)
            + "' viewBox='0 0 "
            + width
            + " "
            + (TOP + INNER_HEIGHT + BOTTOM)
            + "' font-size='13' fill='#3d372f'>";
    return new Html("<figure class=\"plot\">" + svg + drawing + "</svg></figure>");
  }
}
