package org.psml.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** A table for a terminal: some columns of words, then columns of numbers set flush right. */
final class TextTable {
  private final int wordColumns;
  private final int[] widths;
  private final List<List<String>> rows = new ArrayList<>();

  TextTable(int wordColumns, String... headings) {
    this.wordColumns = wordColumns;
    this.widths = new int[headings.length];
    add(headings);
  }

  void add(String... cells) {
    rows.add(List.of(cells));
    for (int i = 0; i < cells.length; i++) {
      widths[i] = Math.max(widths[i], width(cells[i]));
    }
  }

  List<String> lines() {
    return rows.stream().map(this::line).toList();
  }

  private String line(List<String> cells) {
    StringJoiner line = new StringJoiner("  ");
    for (int i = 0; i < cells.size(); i++) {
      String padding = " ".repeat(widths[i] - width(cells.get(i)));
      line.add(i < wordColumns ? cells.get(i) + padding : padding + cells.get(i));
    }
    return line.toString().stripTrailing();
  }

  private static int width(String cell) {
    return cell.codePointCount(0, cell.length());
  }
}
