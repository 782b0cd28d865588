package dev.tonewood.cli.report;

import java.util.ArrayList;
import java.util.List;

/** Lines and points on two axes, as inline SVG. Each series takes the next colour. */
public final class Plot {
  // Okabe and Ito's colours, which stay apart for colour-blind readers.
  private static final List<String> COLOURS =
      List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9");
  private static final String GREY = "#8f877b";
  private static final double LABEL_HEIGHT = 13;
  private static final double LINE_WIDTH = 1.7;
  private static final double DOT_RADIUS = 3.5;

  private record Series(
      String name, String colour, double[] xs, double[] ys, double lineWidth, double dotRadius) {}

  private record Mark(String label, double x, double y) {}

  private final String title;
  private final Axis across;
  private final Axis up;
  private final List<Series> series = new ArrayList<>();
  private final List<Mark> marks = new ArrayList<>();
  private final List<Mark> levels = new ArrayList<>();
  private int coloursUsed;

  /** Starts an empty plot. */
  public Plot(String title, Axis across, Axis up) {
    this.title = title;
    this.across = across;
    this.up = up;
  }

  /** Adds a line, which breaks where a value is not finite. */
  public Plot line(String name, double[] xs, double[] ys) {
    return add(new Series(name, nextColour(), xs, ys, LINE_WIDTH, 0));
  }

  /** Adds a grey line, for what the others are compared with. */
  public Plot baseline(String name, double[] xs, double[] ys) {
    return add(new Series(name, GREY, xs, ys, LINE_WIDTH, 0));
  }

  /** Adds points that are not joined. */
  public Plot dots(String name, double[] xs, double[] ys) {
    return add(new Series(name, nextColour(), xs, ys, 0, DOT_RADIUS));
  }

  /** Adds points joined by a line. */
  public Plot lineWithDots(String name, double[] xs, double[] ys) {
    return add(new Series(name, nextColour(), xs, ys, LINE_WIDTH, DOT_RADIUS));
  }

  /** The same, broad enough to show from under a later line that takes the same course. */
  public Plot broadLine(String name, double[] xs, double[] ys) {
    return add(new Series(name, nextColour(), xs, ys, 3.5 * LINE_WIDTH, 1.8 * DOT_RADIUS));
  }

  /** Rings a point and labels it. */
  public Plot mark(String label, double x, double y) {
    marks.add(new Mark(label, x, y));
    return this;
  }

  /** Draws a dashed line across the plot, such as a target. */
  public Plot level(String label, double y) {
    levels.add(new Mark(label, across.to(), y));
    return this;
  }

  /** The plot as wide as the page. */
  public Html wide() {
    return figure(Canvas.FULL_WIDTH);
  }

  /** The plot for one half of a {@link Html#row}. */
  public Html half() {
    return figure(Canvas.HALF_WIDTH);
  }

  private Plot add(Series added) {
    if (added.xs.length != added.ys.length) {
      throw new IllegalArgumentException(added.xs.length + " xs for " + added.ys.length + " ys");
    }
    series.add(added);
    return this;
  }

  private String nextColour() {
    return COLOURS.get(coloursUsed++ % COLOURS.size());
  }

  private Html figure(int width) {
    List<Html> legend = series.stream().map(each -> Canvas.key(each.colour, each.name)).toList();
    return Canvas.figure(title, legend, width, this::draw);
  }

  private Canvas draw(int width) {
    Canvas canvas = new Canvas(across, up, width);
    canvas.beginClip();
    series.forEach(each -> drawSeries(canvas, each));
    for (Mark level : levels) {
      double y = canvas.y(level.y);
      canvas.draw("<path d='M0 %.1fH%d' stroke='#3d372f' stroke-dasharray='4 4'/>", y, width);
      canvas.text(canvas.x(level.x) - 4, y - 5, "end", level.label);
    }
    canvas.endClip();
    drawMarks(canvas);
    return canvas;
  }

  private static void drawSeries(Canvas canvas, Series series) {
    StringBuilder path = new StringBuilder();
    boolean joined = false;
    for (int i = 0; i < series.xs.length; i++) {
      double x = canvas.x(series.xs[i]);
      double y = canvas.y(series.ys[i]);
      boolean present = Double.isFinite(x + y);
      if (present) {
        path.append(joined ? 'L' : 'M').append(tenths(x)).append(' ').append(tenths(y));
      }
      if (present && series.dotRadius > 0) {
        canvas.draw(
            "<circle cx='%.1f' cy='%.1f' r='%.1f' fill='%s'/>",
            x, y, series.dotRadius, series.colour);
      }
      joined = present;
    }
    if (series.lineWidth > 0) {
      canvas.draw(
          "<path d='%s' fill='none' stroke='%s' stroke-width='%.1f' stroke-linejoin='round'/>",
          path.toString(), series.colour, series.lineWidth);
    }
  }

  // A formatter would take longer than all the rest of the drawing.
  private static double tenths(double value) {
    return Math.rint(10 * value) / 10;
  }

  // Labels stand clear of the lines, above the axes. One that would cover another climbs.
  private void drawMarks(Canvas canvas) {
    List<Mark> placed = new ArrayList<>();
    List<Mark> shown =
        marks.stream()
            .filter(mark -> Double.isFinite(canvas.x(mark.x) + canvas.y(mark.y)))
            .toList();
    for (Mark mark : shown) {
      Mark label = new Mark(mark.label, canvas.x(mark.x), Canvas.TOP - 3);
      while (overlaps(label, placed)) {
        label = new Mark(mark.label, label.x, label.y - LABEL_HEIGHT);
      }
      placed.add(label);
      canvas.growUpTo(label.y - LABEL_HEIGHT);
      double y = canvas.y(mark.y);
      canvas.draw(
          "<path d='M%.1f %.1fV%.1f' stroke='#d55e00' opacity='.35'/>", label.x, label.y + 3, y);
      canvas.draw(
          "<circle cx='%.1f' cy='%.1f' r='3.2' fill='#fff' stroke='#d55e00' stroke-width='1.5'/>",
          label.x, y);
    }
    placed.forEach(label -> canvas.text(label.x, label.y, "middle", label.label));
  }

  private static boolean overlaps(Mark label, List<Mark> others) {
    for (Mark other : others) {
      double reach = Canvas.LETTER_WIDTH * (label.label.length() + other.label.length() + 1) / 2;
      if (Math.abs(label.x - other.x) < reach && Math.abs(label.y - other.y) < LABEL_HEIGHT) {
        return true;
      }
    }
    return false;
  }
}
