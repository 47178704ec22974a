package org.psml.app.studio.pull;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.psml.engine.base.Wording;
import org.psml.engine.project.Outcome;
import org.psml.engine.pull.Candidate;
import org.psml.engine.pull.Effect;
import org.psml.engine.pull.Face;
import org.psml.engine.pull.FaceTracker;
import org.psml.engine.pull.Pull;
import org.psml.ui.editor.document.Documents;

/** One drag or one typed size, from its first change of the text until the value has settled. */
final class PullGesture {
  private final Documents documents;
  private final FaceTracker tracker;
  private final boolean setsThickness;
  private final Map<String, Double> valueOfText = new HashMap<>();
  private Pull pull;
  private String original;
  private String written;
  private double value;
  private double target;
  private double tolerance = 1;
  private boolean isKnown = true;

  PullGesture(Documents documents, FaceTracker tracker, Effect effect, boolean setsThickness) {
    this.documents = documents;
    this.tracker = tracker;
    this.setsThickness = setsThickness;
    pull = new Pull(effect, tracker, setsThickness);
    original = documents.text(effect.candidate().file());
    written = original;
    value = effect.candidate().value();
  }

  private Candidate candidate() {
    return pull.effect().candidate();
  }

  void aim(double newTarget, double newTolerance) {
    target = newTarget;
    tolerance = newTolerance;
    pull.aim(target, tolerance);
    write(pull.next());
  }

  /** Goes on with another value, and gives the first its own back. */
  void switchTo(Effect effect) {
    cancel();
    pull = new Pull(effect, tracker, setsThickness);
    original = documents.text(candidate().file());
    written = original;
    value = candidate().value();
    valueOfText.clear();
    aim(target, tolerance);
  }

  void cancel() {
    write(candidate().value());
  }

  private void write(double next) {
    if (next != value && !isOvertaken()) {
      value = next;
      isKnown = false;
      written = next == candidate().value() ? original : candidate().textWith(next);
      valueOfText.put(written, next);
      documents.change(Map.of(candidate().file(), written), this);
    }
  }

  /** Whether something else has changed the text meanwhile, which a pull must not write over. */
  boolean isOvertaken() {
    return !documents.text(candidate().file()).equals(written);
  }

  /** Learns from an outcome, corrects the text if that helps, and returns the face in it. */
  Optional<Face> follow(Outcome outcome) {
    Double tried = valueOfText.get(outcome.request().buffers().get(candidate().file()));
    if (tried == null) {
      return Optional.empty();
    }
    Optional<Face> face = pull.record(tried, outcome.model());
    if (tried == value) {
      isKnown = true;
      write(pull.next());
    }
    return face;
  }

  /** Whether the text has the best value, and its model has arrived. */
  boolean isSettled() {
    return isKnown;
  }

  /** The value, and what holds the face back if anything does. */
  String describe() {
    String text = "= " + Wording.number(value);
    return !isKnown
        ? text
        : text
            + switch (pull.limit()) {
              case NONE -> "";
              case STEP -> setsThickness ? ", the nearest step" : "";
              case RANGE -> ", the end of its range";
              case FAILURE -> ", beyond which the model fails or loses this face";
              case UNREACHABLE -> ", as near as it brings the face";
            };
  }
}
