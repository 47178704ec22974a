package org.psml.app.studio.layout;

import java.util.Locale;
import java.util.concurrent.TimeUnit;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.PauseTransition;
import javafx.animation.Timeline;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.util.Duration;
import org.psml.engine.model.Model;
import org.psml.engine.project.Outcome;

/** The size of the model and the time it took, passing messages, and progress with Stop. */
public final class StatusBar {
  private static final String BROKEN = "The text has an error";

  private final Label figures = new Label();
  private String latest = "";
  private final Label message = new Label();
  private final Label activity = new Label();
  private final Button stop = new Button("Stop");
  private final HBox progress = new HBox(activity, stop);
  private final PauseTransition fading = new PauseTransition(Duration.seconds(8));
  private final Timeline ticker = new Timeline(new KeyFrame(Duration.millis(250), event -> tick()));
  private String doing = "";
  private long since;
  private volatile double share;

  public final HBox node = new HBox(figures, message, progress);

  public StatusBar(Runnable onStop) {
    figures.setId("figures");
    figures.setMinWidth(Region.USE_PREF_SIZE);
    message.setMnemonicParsing(false);
    message.setId("message");
    message.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(message, Priority.ALWAYS);
    stop.setId("stop");
    stop.setOnAction(event -> onStop.run());
    progress.setMinWidth(Region.USE_PREF_SIZE);
    progress.setVisible(false);
    progress.getStyleClass().add("activity");
    node.getStyleClass().add("status-bar");
    fading.setOnFinished(event -> message.setText(""));
    ticker.setCycleCount(Animation.INDEFINITE);
  }

  public void show(Outcome outcome) {
    Model model = outcome.model();
    int count = model == null ? 0 : model.root().node().terminalCount();
    latest =
        model == null
            ? BROKEN
            : String.format(
                Locale.ROOT,
                "%,d element%s · updated in %,d ms · %d%% reused",
                count,
                count == 1 ? "" : "s",
                Math.max(1, TimeUnit.NANOSECONDS.toMillis(outcome.nanos())),
                (int) (100 * outcome.work().reusedShare()));
    figures.setText(latest);
  }

  /** Dims the figures while they are those of an older text, and drops an older text's error. */
  public void setFiguresOld(boolean old) {
    figures.setOpacity(old ? 0.5 : 1);
    figures.setText(old && latest.equals(BROKEN) ? "" : latest);
  }

  public void say(String text) {
    message.setText(text);
    fading.playFromStart();
  }

  /** Names the work in hand, or with an empty text none. Only work that lasts is shown. */
  public void working(String what) {
    if (what.isEmpty()) {
      ticker.stop();
      progress.setVisible(false);
    } else if (doing.isEmpty()) {
      since = System.nanoTime();
      ticker.playFromStart();
    }
    share = what.equals(doing) ? share : 0;
    doing = what;
  }

  /** From any thread: how much of the work in hand is done, from 0 to 1. */
  public void setProgress(double done) {
    share = done;
  }

  private void tick() {
    activity.setText(
        String.format(
            Locale.ROOT,
            "%s… %s%.1f s",
            doing,
            share > 0 ? (int) (100 * share) + "% · " : "",
            (double) (System.nanoTime() - since) / 1e9));
    progress.setVisible(true);
  }
}
