package org.psml.ui.editor.code;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.psml.engine.assist.edit.TextDiff;
import org.psml.engine.base.Diagnostic;
import org.psml.engine.base.Source;
import org.psml.engine.base.Span;
import org.psml.ui.editor.document.Document;

/** The problems of one file, kept at their text while it is edited. */
public final class ProblemUnderlines {
  private final Document document;
  private List<Diagnostic> problems = List.of();
  private List<TextMark> marks = List.of();
  private @Nullable Source markedIn;

  ProblemUnderlines(Document document) {
    this.document = document;
  }

  /** Takes those of some problems that are in this file. */
  void set(List<Diagnostic> all) {
    problems =
        all.stream().filter(one -> one.span().source().path().equals(document.path())).toList();
    markedIn = null;
  }

  /** One for each problem. */
  List<TextMark> marks() {
    Source now = document.source();
    if (!now.equals(markedIn)) {
      Map<String, TextDiff> diffs = new HashMap<>();
      List<TextMark> moved = new ArrayList<>();
      for (Diagnostic problem : problems) {
        TextDiff diff =
            diffs.computeIfAbsent(
                problem.span().source().text(), old -> TextDiff.of(old, now.text()));
        moved.add(
            mark(diff.map(problem.span(), now), problem.isError() ? "mark-error" : "mark-warning"));
      }
      marks = moved;
      markedIn = now;
    }
    return marks;
  }

  public List<Diagnostic> at(int offset) {
    List<TextMark> now = marks();
    return IntStream.range(0, now.size())
        .filter(i -> now.get(i).start() <= offset && offset < now.get(i).end())
        .mapToObj(problems::get)
        .toList();
  }

  /** A problem between two characters gets the last visible one before it. */
  private static TextMark mark(Span span, String style) {
    if (!span.text().isBlank()) {
      return new TextMark(span.start(), span.end(), style);
    }
    String before = span.source().text().substring(0, span.start()).stripTrailing();
    return before.isEmpty()
        ? new TextMark(0, 1, style)
        : new TextMark(before.offsetByCodePoints(before.length(), -1), before.length(), style);
  }
}
