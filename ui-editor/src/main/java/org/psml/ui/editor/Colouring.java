package org.psml.ui.editor;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.model.StyleSpans;
import org.fxmisc.richtext.model.StyleSpansBuilder;
import org.psml.engine.syntax.Highlighter;
import org.psml.engine.tune.Lexeme;

/** The style class of every character of a text: its token's, and those of any marks on it. */
final class Colouring {
  /** A stretch with a style class of its own. */
  record Mark(int start, int end, String style) {}

  private final List<List<String>> styles;

  Colouring(Code code, List<Mark> marks) {
    styles = new ArrayList<>(Collections.nCopies(code.source.text().length(), List.of()));
    Map<Highlighter.Kind, List<String>> classes = new EnumMap<>(Highlighter.Kind.class);
    for (Lexeme token : code.all) {
      Collections.fill(
          styles.subList(token.start(), token.end()),
          classes.computeIfAbsent(
              token.kind(), kind -> List.of("token-" + kind.name().toLowerCase(Locale.ROOT))));
    }
    for (Mark mark : marks) {
      styles
          .subList(Math.min(mark.start(), styles.size()), Math.min(mark.end(), styles.size()))
          .replaceAll(style -> Stream.concat(style.stream(), Stream.of(mark.style())).toList());
    }
  }

  /** Restyles the lines of an area that differ, since each costs a new layout. */
  void applyTo(CodeArea area) {
    int start = 0;
    int dirtyFrom = -1;
    for (int line = 0; line < area.getParagraphs().size(); line++) {
      int end = start + area.getParagraphLength(line);
      if (start < end) {
        boolean differs = !spans(start, end).equals(area.getStyleSpans(line));
        if (differs && dirtyFrom < 0) {
          dirtyFrom = start;
        } else if (!differs && dirtyFrom >= 0) {
          area.setStyleSpans(dirtyFrom, spans(dirtyFrom, start - 1));
          dirtyFrom = -1;
        }
      }
      start = end + 1;
    }
    if (dirtyFrom >= 0) {
      area.setStyleSpans(dirtyFrom, spans(dirtyFrom, styles.size()));
    }
  }

  private StyleSpans<Collection<String>> spans(int start, int end) {
    StyleSpansBuilder<Collection<String>> spans = new StyleSpansBuilder<>();
    int from = start;
    for (int at = start + 1; at <= end; at++) {
      if (at == end || !styles.get(at).equals(styles.get(from))) {
        spans.add(styles.get(from), at - from);
        from = at;
      }
    }
    return spans.create();
  }
}
