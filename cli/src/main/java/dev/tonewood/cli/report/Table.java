package dev.tonewood.cli.report;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;

/** Rows of text under headings, for a page or a terminal. All but the first column align right. */
public final class Table {
  private final List<List<String>> rows = new ArrayList<>();
  private final BitSet chosen = new BitSet();

  /** Starts a table. */
  public Table(String... headings) {
    rows.add(List.of(headings));
  }

  /** Adds a row, with a cell for each heading. */
  public Table row(String... cells) {
    if (cells.length != rows.get(0).size()) {
      throw new IllegalArgumentException(cells.length + " cells under " + rows.get(0));
    }
    rows.add(List.of(cells));
    return this;
  }

  /** Says whether the row just added stands out on a page. */
  public Table highlight(boolean standsOut) {
    chosen.set(rows.size() - 1, standsOut);
    return this;
  }

  /** The table for a page. */
  public Html toHtml() {
    List<Html> lines = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      String tag = i == 0 ? "th" : "td";
      List<Html> cells = rows.get(i).stream().map(cell -> Html.element(tag, cell)).toList();
      lines.add(Html.wrap("tr", chosen.get(i) ? "chosen" : "", cells));
    }
    return Html.wrap("div", "table", List.of(Html.wrap("table", "", lines)));
  }

  /** The table for a terminal, a line a row. */
  public List<String> toLines() {
    return rows.stream().map(this::padded).toList();
  }

  private String padded(List<String> row) {
    StringJoiner line = new StringJoiner("  ");
    for (int column = 0; column < row.size(); column++) {
      String cell = row.get(column);
      String padding = " ".repeat(width(column) - cell.length());
      line.add(column == 0 ? cell + padding : padding + cell);
    }
    return line.toString().stripTrailing();
  }

  private int width(int column) {
    return rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0);
  }
}
