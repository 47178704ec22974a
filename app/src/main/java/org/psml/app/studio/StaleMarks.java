package org.psml.app.studio;

import java.util.concurrent.TimeUnit;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.psml.app.studio.layout.StatusBar;
import org.psml.app.studio.live.LiveSession;
import org.psml.engine.model.Model;
import org.psml.ui.viewport.Viewport;

/** Says on the view and on the table when they are older than the text, and why. */
final class StaleMarks implements AutoCloseable {
  /** An update that is quicker than this gets no mark, which would only flicker. */
  private static final long GRACE_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

  private static final String STOPPED = "stopped. F5 runs it again";

  /** The table with its mark. */
  final StackPane markedTable;

  private final LiveSession session;
  private final Viewport viewport;
  private final StatusBar status;
  private final Node table;
  private final Label tableMark = new Label();
  private final Timeline ticker =
      new Timeline(new KeyFrame(Duration.millis(50), event -> update()));
  private @Nullable Model awaited;
  private boolean isQuerying;
  private boolean isAnalysing;
  private long oldSince;

  StaleMarks(LiveSession session, Viewport viewport, Node table, StatusBar status) {
    this.session = session;
    this.viewport = viewport;
    this.table = table;
    this.status = status;
    tableMark.setId("table-warning");
    tableMark.setMouseTransparent(true);
    tableMark.setWrapText(true);
    tableMark.visibleProperty().bind(tableMark.textProperty().isNotEmpty());
    markedTable = new StackPane(table, tableMark);
    StackPane.setAlignment(tableMark, Pos.CENTER);
    ticker.setCycleCount(Animation.INDEFINITE);
    session.state().addListener((unused, old, now) -> update());
    viewport.busy().addListener((unused, was, now) -> update());
  }

  /** Notes the model of the text that the view was just given; null if it was given another. */
  void await(@Nullable Model model) {
    awaited = model;
    update();
  }

  /** Notes whether the table still waits for the matches of a query. */
  void setQuerying(boolean querying) {
    isQuerying = querying;
    update();
  }

  /** Notes whether an analysis shows its result for an older text in the view. */
  void setAnalysing(boolean analysing) {
    isAnalysing = analysing;
    update();
  }

  @SuppressWarnings("ReferenceEquality") // comparing two trees would take long
  void update() {
    awaited = awaited == viewport.shown() ? null : awaited;
    boolean working = session.state().get() == LiveSession.State.WORKING;
    boolean drawing = awaited != null && viewport.busy().get();
    if (!working && !drawing && !isQuerying && !isAnalysing) {
      ticker.stop();
    } else if (ticker.getStatus() != Animation.Status.RUNNING) {
      oldSince = System.nanoTime();
      ticker.play();
    }
    boolean slow = System.nanoTime() - oldSince > GRACE_NANOS;
    String cause = causeInText(working && slow);
    String ofView = awaited == null ? "" : !drawing ? STOPPED : slow ? "drawing…" : "";
    if (ofView.isEmpty() && isAnalysing && slow) {
      ofView = "analysing…";
    }
    String ofTable = isQuerying && slow ? "measuring…" : "";
    viewport.warn(mark(cause.isEmpty() ? ofView : cause, viewport.shown() != null));
    tableMark.setText(mark(cause.isEmpty() ? ofTable : cause, session.lastGood().isPresent()));
    table.setOpacity(tableMark.getText().isEmpty() ? 1 : 0.4);
    status.setFiguresOld((working && slow) || cause.equals(STOPPED));
  }

  private String causeInText(boolean isDeriving) {
    if (session.state().get() == LiveSession.State.STOPPED) {
      return STOPPED;
    } else if (isDeriving) {
      return "deriving…";
    }
    return session.latest().filter(outcome -> outcome.model() == null).isPresent()
        ? "the text has an error"
        : "";
  }

  private static String mark(String cause, boolean showsAModel) {
    return cause.isEmpty() ? "" : (showsAModel ? "Out of date: " : "No model yet: ") + cause;
  }

  @Override
  public void close() {
    ticker.stop();
  }
}
