package org.psml.ui.common.analysis;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.Region;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.psml.engine.exchange.output.StagedFiles;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.overlay.ViewOverlay;
import org.psml.ui.common.LatestTaskRunner;
import org.psml.ui.common.Menus;
import org.psml.ui.common.Widgets;

/**
 * An analysis with a result of type {@code R}. A subclass supplies {@link #options}, {@link #job}
 * and {@link #show}, and calls {@link #arrange} in its constructor.
 *
 * <p>A result remembers the text and the options that it was made from. When either changes, the
 * result is kept and marked, so an undo makes it valid again. A result of an older text leaves the
 * view, unless a new one is already on its way.
 */
public abstract class Analysis<R> implements AutoCloseable {
  /** What a result was made from. */
  private record Basis(Object text, Object options) {}

  /** The time that an outdated job has to finish, so that a drag is not starved of results. */
  private static final Duration GRACE = Duration.millis(300);

  final ObjectProperty<ViewOverlay> shownOverlay = new SimpleObjectProperty<>(ViewOverlay.NONE);
  final BooleanProperty overlayIsOld = new SimpleBooleanProperty();

  private final AnalysisHost host;
  private final AnalysisCommand command;
  private final LatestTaskRunner runner;
  private final AnalysisPanel panel;
  private final BooleanProperty active = new SimpleBooleanProperty();
  private final BooleanProperty busy = new SimpleBooleanProperty();
  private final BooleanProperty current = new SimpleBooleanProperty();
  private final PauseTransition grace = new PauseTransition(GRACE);
  private ViewOverlay overlay = ViewOverlay.NONE;
  private @Nullable AnalysisInput input;
  private @Nullable R result;
  private @Nullable Basis ofResult;
  private @Nullable Basis ofLastJob;
  private boolean isComplete;
  private boolean hasError;
  private boolean waitingForText;
  private boolean available = true;

  protected Analysis(AnalysisHost host, AnalysisCommand command) {
    this.host = host;
    this.command = command;
    runner = new LatestTaskRunner(command.id(), this::failed);
    panel = new AnalysisPanel(command, busy, this::runOrStop);
    panel.setExportable(false);
    current.addListener((unused, was, now) -> panel.setExportable(now));
    active.addListener((unused, was, now) -> activate(now));
    grace.setOnFinished(event -> update());
  }

  /** The options as they are now, as an immutable value with {@code equals}. */
  protected abstract Object options();

  /** The work for an input with the present options, or nothing after saying why not. */
  protected abstract Optional<AnalysisJob<R>> job(AnalysisInput input);

  /** Shows a result, finished or not, in the panel and by {@link #setOverlay}; null clears it. */
  protected abstract void show(@Nullable R result);

  /** Updates the choices that depend on the model. It is called for each edit, so must be quick. */
  protected abstract void offer(AnalysisInput input);

  /** What of the text a result depends on, as a value with {@code equals}. */
  protected Object textVersion(AnalysisInput input) {
    return input.version();
  }

  /** Why the analysis cannot work on this computer. It is asked when the panel comes into view. */
  protected Optional<String> unavailableReason() {
    return Optional.empty();
  }

  /**
   * Called with the point of the model that is clicked while the panel is in view; true if it is
   * used.
   */
  protected boolean pointPicked(Vec3 point) {
    return false;
  }

  /** Called when another project is opened, to drop the options that belong to the old one. */
  protected void projectClosed() {}

  /** New menu items that export the result; see {@link #exportItem}. */
  public List<MenuItem> exportItems() {
    return List.of();
  }

  /** Fills the panel. */
  protected final void arrange(Node options, Node resultPane) {
    panel.arrange(options, resultPane, exportItems());
  }

  /** The same with the options beside the commands, to leave the result more height. */
  protected final void arrangeInOneRow(Node options, Node resultPane) {
    arrange(options, resultPane);
    panel.moveBesideCommands(options);
  }

  /** An item that can be chosen only while the result is that of the text on screen. */
  protected final MenuItem exportItem(String title, Consumer<R> action) {
    MenuItem item = Menus.item(title, () -> action.accept(requireNonNull(result)));
    item.disableProperty().bind(current.not());
    return item;
  }

  /** Asks for a file whose name has an ending, and writes it. */
  protected final void exportTable(String ending, StagedFiles.Content content) {
    Set<Path> sources = requireNonNull(input).outcome().files();
    host.export(
        ending,
        (file, cancellation) -> {
          try (StagedFiles files = new StagedFiles(sources)) {
            files.add(file, content);
            return files.commit();
          }
        });
  }

  protected final void setOverlay(ViewOverlay newOverlay) {
    overlay = newOverlay;
    showOverlay();
  }

  /** Sets the note below the result. */
  protected final void say(String text) {
    panel.note.setText(Widgets.sentence(text));
  }

  protected final AnalysisHost host() {
    return host;
  }

  /** The newest version of the project that has a model. */
  protected final Optional<AnalysisInput> input() {
    return Optional.ofNullable(input);
  }

  /** Whether there is a result, and it is that of the newest text that was derived. */
  protected final ReadOnlyBooleanProperty current() {
    return current;
  }

  public final AnalysisCommand command() {
    return command;
  }

  public final Region node() {
    return panel;
  }

  /** Whether the panel is in view. Only then is its overlay shown. */
  public final BooleanProperty active() {
    return active;
  }

  public final ReadOnlyBooleanProperty busy() {
    return busy;
  }

  /** Runs on the text on screen, once that is derived. */
  public final void run() {
    waitingForText = true;
    panel.progress.setProgress(0);
    update();
    // The outcome reaches setInput in the same event as it reaches this waiter.
    host.whenUpToDate(outcome -> Platform.runLater(() -> runOnText(outcome != null)));
  }

  /** Ends the job. What it has published so far stays. */
  public final void stop() {
    if (busy.get()) {
      waitingForText = false;
      runner.stop();
      say("Stopped.");
      showState();
    }
  }

  /** Call this when an option has changed. */
  protected final void update() {
    if (command.runsByItself() && active.get() && available && input != null && !hasError) {
      boolean inGrace = runner.busy().get() && grace.getStatus() == Animation.Status.RUNNING;
      if (!inGrace && !basis(input).equals(ofLastJob)) {
        start(input);
      }
    }
    showState();
  }

  /** Takes the newest version with a model, and whether a newer text has failed. */
  final void setInput(@Nullable AnalysisInput newInput, boolean textHasError) {
    input = newInput;
    hasError = textHasError;
    if (newInput != null) {
      offer(newInput);
    }
    update();
  }

  /** Forgets everything, since another project was opened. */
  final void reset() {
    waitingForText = false;
    runner.stop();
    input = null;
    ofLastJob = null;
    clear();
    projectClosed();
  }

  private void runOrStop() {
    if (busy.get()) {
      stop();
    } else {
      run();
    }
  }

  private void runOnText(boolean derived) {
    if (waitingForText) {
      waitingForText = false;
      if (derived && input != null && !hasError) {
        clear();
        start(input);
      } else {
        say(derived ? "The text has an error, so there is no model to analyse." : "Stopped.");
      }
      showState();
    }
  }

  private void start(AnalysisInput from) {
    Basis basis = basis(from);
    ofLastJob = basis;
    isComplete = false;
    runner.stop();
    Optional<AnalysisJob<R>> job = job(from);
    if (job.isEmpty()) {
      clearKeepingNote();
      return;
    }
    panel.progress.setProgress(0);
    grace.playFromStart();
    runner.start(
        cancellation -> {
          JobMonitor<R> monitor =
              new JobMonitor<>(
                  cancellation, panel.progress::setProgress, soFar -> accept(soFar, basis));
          R finished = job.get().run(monitor);
          return () -> {
            isComplete = true;
            accept(finished, basis);
          };
        });
  }

  private void accept(R newResult, Basis basis) {
    result = newResult;
    ofResult = basis;
    show(newResult);
    update();
  }

  private void failed(String reason) {
    clear();
    say(reason);
    update();
  }

  private void clearKeepingNote() {
    String note = panel.note.getText();
    clear();
    say(note);
  }

  private void clear() {
    result = null;
    ofResult = null;
    overlay = ViewOverlay.NONE;
    say("");
    show(null);
    showState();
  }

  private void activate(boolean inView) {
    Optional<String> obstacle = inView ? unavailableReason() : Optional.empty();
    if (obstacle.isPresent()) {
      available = false;
      panel.disableParts();
      say(obstacle.get());
    } else if (!inView && command.runsByItself() && !isComplete) {
      runner.stop();
      ofLastJob = null;
    }
    update();
  }

  private Basis basis(AnalysisInput from) {
    return new Basis(textVersion(from), options());
  }

  private void showState() {
    busy.set(waitingForText || runner.busy().get());
    Basis made = ofResult;
    boolean sameText = made != null && input != null && made.text().equals(textVersion(input));
    current.set(sameText && !hasError);
    String cause = "";
    if (made != null) {
      if (hasError) {
        cause = "the text has an error";
      } else if (!sameText) {
        cause = "the model has changed";
      } else if (!made.options().equals(options())) {
        cause = "the settings have changed";
      }
    }
    if (made != null && cause.isEmpty() && !host.upToDate().getValue()) {
      panel.showCause("the text is not derived yet", true);
    } else {
      panel.showCause(cause, !cause.isEmpty() && awaitsNext());
    }
    showOverlay();
  }

  private boolean awaitsNext() {
    return command.runsByItself() && runner.busy().get();
  }

  private void showOverlay() {

    ViewOverlay shown =
        active.get() && (current.get() || awaitsNext()) ? overlay : ViewOverlay.NONE;
    overlayIsOld.set(!current.get() && !shown.equals(ViewOverlay.NONE));
    shownOverlay.set(shown);
  }

  @Override
  public void close() {
    grace.stop();
    runner.close();
  }
}
