package dev.tonewood.cli.report;

import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** The SVG of a plot at one width: two ruled axes, and whatever is drawn between them. */
final class Canvas {
  static final int FULL_WIDTH = 1020;
  static final int HALF_WIDTH = 504;

  /** What a section leaves of a screen 390 px wide. */
  private static final int PHONE_WIDTH = 340;

  static final int LEFT = 54;
  static final int TOP = 10;
  static final int INNER_HEIGHT = 240;
  static final double LETTER_WIDTH = 7.6;
  private static final int RIGHT = 14;
  private static final int BOTTOM = 44;

  private final StringBuilder drawing = new StringBuilder();
  private final Axis across;
  private final Axis up;
  private final int width;
  private double highest;

  Canvas(Axis across, Axis up, int width) {
    this.across = across;
    this.up = up;
    this.width = width;
    int base = TOP + INNER_HEIGHT;
    double free = Double.NEGATIVE_INFINITY;
    for (double tick : across.ticks()) {
      draw("<path d='M%.1f %dV%d' stroke='#ebe6de'/>", x(tick), TOP, base);
      String label = across.tickLabel(tick);
      double reach = LETTER_WIDTH * (label.length() + 0.5) / 2;
      if (x(tick) - reach > free) {
        text(x(tick), base + 17, "middle", label);
        free = x(tick) + reach;
      }
    }
    for (double tick : up.ticks()) {
      draw("<path d='M%d %.1fh%d' stroke='#ebe6de'/>", LEFT, y(tick), innerWidth());
      text(LEFT - 5, y(tick) + 4, "end", up.tickLabel(tick));
    }
    draw("<path d='M%d %dV%dh%d' fill='none' stroke='#9b9183'/>", LEFT, TOP, base, innerWidth());
    text(LEFT + innerWidth() / 2.0, base + 37, "middle", across.label());
    draw("<g transform='rotate(-90)'>");
    text(-TOP - INNER_HEIGHT / 2.0, 12, "middle", up.label());
    draw("</g>");
  }

  /**
   * A plot under its title and legend. Shrunk to a phone its text could not be read, so it is drawn
   * a second time at that width, and the style sheet shows one of the two.
   */
  static Html figure(String title, List<Html> legend, int width, IntFunction<Canvas> drawn) {
    Html caption =
        Html.wrap(
            "figcaption", "", List.of(Html.element("b", title), Html.wrap("div", "keys", legend)));
    return Html.wrap(
        "figure",
        "plot",
        List.of(
            caption,
            drawn.apply(width).svg(title, "broad"),
            drawn.apply(PHONE_WIDTH).svg(title, "narrow")));
  }

  /** One entry of a legend: a swatch with the given CSS background, and what it stands for. */
  static Html key(String background, String meaning) {
    return new Html(
        "<span><i style=\"background:" + background + "\"></i>" + Html.escape(meaning) + "</span>");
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

  /** Makes room above the axes, up to a height that may be negative. */
  void growUpTo(double y) {
    highest = Math.min(highest, y);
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

  private Html svg(String title, String style) {
    return new Html(
        String.format(
            Locale.ROOT,
            "<svg class='%s' role='img' aria-label='%s' viewBox='0 %.0f %d %.0f' font-size='13'"
                + " fill='#3d372f'>%s</svg>",
            style,
            Html.escape(title),
            highest,
            width,
            TOP + INNER_HEIGHT + BOTTOM - highest,
            drawing));
  }
}
