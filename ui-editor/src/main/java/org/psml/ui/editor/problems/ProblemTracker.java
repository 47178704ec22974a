package org.psml.ui.editor.problems;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Diagnostic;
import org.psml.engine.project.Engine;
import org.psml.engine.project.LiveLoop;
import org.psml.engine.project.Outcome;
import org.psml.engine.project.Request;

/**
 * Keeps the list of problems true to the newest text. Each text is compiled on a thread of its own,
 * so syntax and name errors do not wait for a derivation. What only a run can find is listed once
 * the run of that very text has ended.
 */
public final class ProblemTracker implements AutoCloseable {
  /** How long an older run's warnings stay, so that they do not blink at each key or drag step. */
  private static final Duration GRACE = Duration.millis(400);

  private final ObservableList<Diagnostic> problems = FXCollections.observableArrayList();
  private final ObservableList<Diagnostic> view =
      FXCollections.unmodifiableObservableList(problems);
  private final Engine compiler = new Engine();
  private final LiveLoop loop =
      new LiveLoop(
          (request, cancellation) -> compiler.check(request),
          outcome -> Platform.runLater(() -> checked(outcome)));
  private final PauseTransition grace = new PauseTransition(GRACE);
  private @Nullable Request newest;
  private @Nullable Outcome lastCheck;
  private @Nullable Outcome lastRun;

  /**
   * The check also faults attribute files in rules that never run. These are its messages that the
   * last good run of the same text has shown to be harmless.
   */
  private Set<String> harmless = Set.of();

  public ProblemTracker() {
    grace.setOnFinished(event -> update());
  }

  public ObservableList<Diagnostic> problems() {
    return view;
  }

  /** Checks the texts of a request whose run has just been asked for. */
  public void check(Request request) {
    if (isNewest(lastRun)) {
      grace.playFromStart();
    }
    newest = request;
    loop.follow(request);
  }

  /** Takes the problems of a run, which may be of an older text. */
  public void finished(Outcome outcome) {
    lastRun = outcome;
    grace.playFromStart();
    update();
  }

  private void checked(Outcome outcome) {
    lastCheck = outcome;
    update();
  }

  private boolean isNewest(@Nullable Outcome outcome) {
    return outcome != null && (newest == null || outcome.request().equals(newest));
  }

  private void update() {
    Outcome run = lastRun;
    Outcome check = lastCheck;
    if (run != null && isNewest(run)) {
      if (run.model() != null && check != null && isNewest(check)) {
        harmless = errors(check).map(Diagnostic::message).collect(Collectors.toSet());
      }
      publish(run.diagnostics());
    } else if (check != null) {
      List<Diagnostic> found =
          check.diagnostics().stream().filter(one -> !harmless.contains(one.message())).toList();
      boolean keepsWarnings =
          grace.getStatus() == Animation.Status.RUNNING
              && found.stream().noneMatch(Diagnostic::isError);
      publish(run != null && run.model() != null && keepsWarnings ? run.diagnostics() : found);
    }
  }

  private static Stream<Diagnostic> errors(Outcome outcome) {
    return outcome.diagnostics().stream().filter(Diagnostic::isError);
  }

  private void publish(List<Diagnostic> now) {
    if (!problems.equals(now)) {
      problems.setAll(now);
    }
  }

  @Override
  public void close() {
    grace.stop();
    loop.close();
    compiler.close();
  }
}
