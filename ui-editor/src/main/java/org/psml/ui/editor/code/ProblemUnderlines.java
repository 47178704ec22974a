package org.psml.ui.editor.code;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Diagnostic;
import org.psml.engine.base.Source;
import org.psml.engine.base.Span;
import org.psml.engine.base.TextDiff;
import org.psml.ui.editor.document.Document;

/**
 * The problems of one file, kept at their text while it is edited. One whose own text has been
 * edited is not underlined.
 */
public final class ProblemUnderlines {
  private final Document document;
  private List<Diagnostic> problems = List.of();
  private Map<Diagnostic, TextMark> marks = Map.of();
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

  List<TextMark> marks() {
    return List.copyOf(current().values());
  }

  private Map<Diagnostic, TextMark> current() {
    Source now = document.source();
    if (!now.equals(markedIn)) {
      Map<String, TextDiff> diffs = new HashMap<>();
      Map<Diagnostic, TextMark> moved = new LinkedHashMap<>();
      for (Diagnostic problem : problems) {
        Span old = visible(problem.span());
        Span span =
            diffs
                .computeIfAbsent(old.source().text(), text -> TextDiff.of(text, now.text()))
                .map(old, now);
        if (span.text().equals(old.text())) {
          moved.put(
              problem,
              new TextMark(
                  span.start(), span.end(), problem.isError() ? "mark-error" : "mark-warning"));
        }
      }
      marks = moved;
      markedIn = now;
    }
    return marks;
  }

  public List<Diagnostic> at(int offset) {
    return current().entrySet().stream()
        .filter(one -> one.getValue().start() <= offset && offset < one.getValue().end())
        .map(Map.Entry::getKey)
        .toList();
  }

  /** A problem between two characters gets the last visible one before it. */
  private static Span visible(Span span) {
    Source source = span.source();
    if (!span.text().isBlank()) {
      return span;
    }
    String before = source.text().substring(0, span.start()).stripTrailing();
    return before.isEmpty()
        ? source.span(0, Math.min(1, source.text().length()))
        : source.span(before.offsetByCodePoints(before.length(), -1), before.length());
  }
}
