package org.psml.ui.editor.code;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.model.StyleSpans;
import org.fxmisc.richtext.model.StyleSpansBuilder;
import org.psml.engine.assist.tokens.TokenizedSource;
import org.psml.engine.tune.Lexeme;

/**
 * The style classes of some lines of a text: those of its tokens, and of any marks on them. Only
 * the lines in and near view are ever styled, so the cost of a keystroke does not grow with the
 * file.
 */
public final class SyntaxColouring {
  private final int offset;
  private final List<List<String>> styles;

  private SyntaxColouring(TokenizedSource source, List<TextMark> marks, int start, int end) {
    offset = start;
    styles = new ArrayList<>(Collections.nCopies(end - start, List.of()));
    for (Lexeme token : source.within(start, end)) {
      Collections.fill(stretch(token.start(), token.end()), List.of(styleOf(token)));
    }
    for (TextMark mark : marks) {
      if (mark.start() < end && mark.end() > start) {
        stretch(mark.start(), mark.end())
            .replaceAll(style -> Stream.concat(style.stream(), Stream.of(mark.style())).toList());
      }
    }
  }

  public static String styleOf(Lexeme token) {
    return "token-" + token.kind().name().toLowerCase(Locale.ROOT);
  }

  /** Restyles those of some lines that differ, since each costs a new layout. */
  static void paint(
      CodeArea area, int firstLine, int lastLine, TokenizedSource source, List<TextMark> marks) {
    int start = area.getAbsolutePosition(firstLine, 0);
    int last = area.getAbsolutePosition(lastLine, area.getParagraphLength(lastLine));
    SyntaxColouring colouring = new SyntaxColouring(source, marks, start, last);
    int dirtyFrom = -1;
    for (int line = firstLine; line <= lastLine; line++) {
      int end = start + area.getParagraphLength(line);
      if (start < end) {
        boolean differs = !colouring.spans(start, end).equals(area.getStyleSpans(line));
        if (differs && dirtyFrom < 0) {
          dirtyFrom = start;
        } else if (!differs && dirtyFrom >= 0) {
          area.setStyleSpans(dirtyFrom, colouring.spans(dirtyFrom, start - 1));
          dirtyFrom = -1;
        }
      }
      start = end + 1;
    }
    if (dirtyFrom >= 0) {
      area.setStyleSpans(dirtyFrom, colouring.spans(dirtyFrom, last));
    }
  }

  private List<List<String>> stretch(int start, int end) {
    return styles.subList(Math.max(0, start - offset), Math.min(end - offset, styles.size()));
  }

  private StyleSpans<Collection<String>> spans(int start, int end) {
    StyleSpansBuilder<Collection<String>> spans = new StyleSpansBuilder<>();
    List<List<String>> part = stretch(start, end);
    int from = 0;
    for (int at = 1; at <= part.size(); at++) {
      if (at == part.size() || !part.get(at).equals(part.get(from))) {
        spans.add(part.get(from), at - from);
        from = at;
      }
    }
    return spans.create();
  }
}
