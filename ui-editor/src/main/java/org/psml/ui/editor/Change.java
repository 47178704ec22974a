package org.psml.ui.editor;

import org.psml.engine.base.Source;
import org.psml.engine.base.Span;

/** One stretch of a text replaced by another. */
record Change(int start, String removed, String inserted) {

  /** The shortest change from one text to another that splits no character. */
  static Change between(String before, String after) {
    int most = Math.min(before.length(), after.length());
    int head = 0;
    while (head < most && before.charAt(head) == after.charAt(head)) {
      head++;
    }
    head -= head > 0 && Character.isHighSurrogate(before.charAt(head - 1)) ? 1 : 0;
    int tail = 0;
    while (tail < most - head
        && before.charAt(before.length() - 1 - tail) == after.charAt(after.length() - 1 - tail)) {
      tail++;
    }
    tail -= tail > 0 && Character.isLowSurrogate(before.charAt(before.length() - tail)) ? 1 : 0;
    return new Change(
        head,
        before.substring(head, before.length() - tail),
        after.substring(head, after.length() - tail));
  }

  /** Where a span of an earlier version of a file is in its text now. */
  static Span relocate(Span span, Source now) {
    Change change = between(span.source().text(), now.text());
    Span moved = now.span(change.map(span.start()), change.map(span.end()));
    if (moved.text().equals(span.text())) {
      return moved;
    }
    // Edits on both sides of it: take the copy of its text that is nearest to where it was.
    int after = now.text().indexOf(span.text(), span.start());
    int before = now.text().lastIndexOf(span.text(), span.start());
    int found =
        before < 0 || (after >= 0 && after - span.start() < span.start() - before) ? after : before;
    boolean enclosed = change.start < span.start() && span.end() < change.removedEnd();
    return enclosed && found >= 0 ? now.span(found, found + span.text().length()) : moved;
  }

  int removedEnd() {
    return start + removed.length();
  }

  int insertedEnd() {
    return start + inserted.length();
  }

  boolean isEmpty() {
    return removed.isEmpty() && inserted.isEmpty();
  }

  String applyTo(String text) {
    return text.substring(0, start) + inserted + text.substring(removedEnd());
  }

  Change inverse() {
    return new Change(start, inserted, removed);
  }

  /** Where an offset of the old text is in the new one. */
  int map(int offset) {
    return offset >= removedEnd()
        ? offset + insertedEnd() - removedEnd()
        : Math.min(offset, insertedEnd());
  }
}
