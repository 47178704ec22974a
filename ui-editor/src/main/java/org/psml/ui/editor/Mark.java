package org.psml.ui.editor;

import java.util.List;
import org.psml.engine.base.Span;

/** A stretch of a text with a style class of its own. */
record Mark(int start, int end, String style) {
  static List<Mark> on(List<Span> spans, String style) {
    return spans.stream().map(span -> new Mark(span.start(), span.end(), style)).toList();
  }
}
