package org.psml.engine.base;

/** A stretch of a source, by offsets in chars as {@link String} counts them; the end is outside. */
public record Span(Source source, int start, int end) {
  public String text() {
    return source.text().substring(start, end);
  }

  /** From this span's start to the other's end. */
  public Span to(Span last) {
    return new Span(source, start, last.end);
  }

  /** The line of the start, from 1. */
  public int line() {
    int line = 1;
    String text = source.text();
    for (int at = text.indexOf('\n'); at >= 0 && at < start; at = text.indexOf('\n', at + 1)) {
      line++;
    }
    return line;
  }

  /** The column of the start, from 1, in characters as a reader counts them. */
  public int column() {
    return source.text().codePointCount(lineStart(), start) + 1;
  }

  /** The whole line on which this span starts, without its line feed. */
  public Span wholeLine() {
    int lineEnd = source.text().indexOf('\n', start);
    return new Span(source, lineStart(), lineEnd < 0 ? source.text().length() : lineEnd);
  }

  private int lineStart() {
    return source.text().lastIndexOf('\n', start - 1) + 1;
  }

  /** As {@code File.psm:LINE:COLUMN}. */
  @Override
  public String toString() {
    return source.name() + ":" + line() + ":" + column();
  }
}
