package org.psml.ui.editor;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Change;

/** The steps of one document that can be undone and redone. */
final class History {
  /**
   * A step. Its stamp tells when it was last made, undone or redone; the steps of several documents
   * that have one stamp belong together.
   */
  private record Step(Change change, long stamp) {}

  private final Deque<Step> done = new ArrayDeque<>();
  private final Deque<Step> undone = new ArrayDeque<>();
  private @Nullable Object openGesture;

  /** Adds a step, or extends the last one if that came from the same gesture. */
  void record(String before, String after, @Nullable Object gesture, long stamp) {
    boolean extend = gesture != null && gesture.equals(openGesture);
    Change change =
        Change.between(extend ? done.pop().change().inverse().applyTo(before) : before, after);
    undone.clear();
    openGesture = change.isEmpty() ? null : gesture;
    if (!change.isEmpty()) {
      done.push(new Step(change, stamp));
    }
  }

  /** Makes the next change a step of its own. */
  void seal() {
    openGesture = null;
  }

  /** Takes a step back, or forward again, and returns the change to make. There must be one. */
  Change step(boolean back, long stamp) {
    seal();
    Change change = (back ? done : undone).pop().change();
    (back ? undone : done).push(new Step(change, stamp));
    return back ? change.inverse() : change;
  }

  /** The stamp of the step that {@link #step} would take; 0 if there is none. */
  long nextStamp(boolean back) {
    Step step = (back ? done : undone).peek();
    return step == null ? 0 : step.stamp();
  }

  /** Whether the step of a stamp has been made here, and others after it. */
  boolean buries(long stamp) {
    return done.stream().skip(1).anyMatch(step -> step.stamp() == stamp);
  }
}
