package org.psml.ui.editor.code;

import java.util.List;
import org.psml.engine.base.Span;

/** A stretch of a text with a style class of its own. */
public record TextMark(int start, int end, String style) {
  public static List<TextMark> on(List<Span> spans, String style) {
    return spans.stream().map(span -> new TextMark(span.start(), span.end(), style)).toList();
  }
}
