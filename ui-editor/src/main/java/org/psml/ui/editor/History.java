package org.psml.ui.editor;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** The steps of one document that can be undone and redone. */
final class History {
  /** A step; {@code stamp} orders it among those of all documents. */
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

  /** Takes a step back, or forward again, and returns the change to make; null if there is none. */
  @Nullable Change step(boolean back) {
    seal();
    Step step = (back ? done : undone).poll();
    if (step == null) {
      return null;
    }
    (back ? undone : done).push(step);
    return back ? step.change().inverse() : step.change();
  }

  /** The stamp of the step that {@link #step} would take; 0 if there is none. */
  long nextStamp(boolean back) {
    Step step = (back ? done : undone).peek();
    return step == null ? 0 : step.stamp();
  }
}
