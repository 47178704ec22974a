package org.psml.ui.editor.document;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.TextChange;

/** The steps of one document that can be undone and redone. */
final class UndoHistory {
  /**
   * A step. Its stamp tells when it was last made, undone or redone; the steps of several documents
   * that have one stamp belong together.
   */
  private record UndoEntry(TextChange change, long stamp) {}

  private final Deque<UndoEntry> done = new ArrayDeque<>();
  private final Deque<UndoEntry> undone = new ArrayDeque<>();
  private @Nullable Object openGesture;

  /** Adds a step, or extends the last one if that came from the same gesture. */
  void record(String before, String after, @Nullable Object gesture, long stamp) {
    boolean extend = gesture != null && gesture.equals(openGesture);
    TextChange change =
        TextChange.between(extend ? done.pop().change().inverse().applyTo(before) : before, after);
    undone.clear();
    openGesture = change.isEmpty() ? null : gesture;
    if (!change.isEmpty()) {
      done.push(new UndoEntry(change, stamp));
    }
  }

  /** Makes the next change a step of its own. */
  void endGesture() {
    openGesture = null;
  }

  /** Takes a step back, or forward again, and returns the change to make. There must be one. */
  TextChange step(boolean back, long stamp) {
    endGesture();
    TextChange change = (back ? done : undone).pop().change();
    (back ? undone : done).push(new UndoEntry(change, stamp));
    return back ? change.inverse() : change;
  }

  /** The stamp of the step that {@link #step} would take; 0 if there is none. */
  long nextStamp(boolean back) {
    UndoEntry entry = (back ? done : undone).peek();
    return entry == null ? 0 : entry.stamp();
  }

  /** Whether the step of a stamp has been made here, and others after it. */
  boolean hasStepsAfter(long stamp) {
    return done.stream().skip(1).anyMatch(entry -> entry.stamp() == stamp);
  }
}
