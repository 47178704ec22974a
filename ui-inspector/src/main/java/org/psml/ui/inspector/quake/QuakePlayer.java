package org.psml.ui.inspector.quake;

import atlantafx.base.theme.Styles;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import javafx.animation.AnimationTimer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.psml.engine.model.Colour;
import org.psml.engine.model.Model;
import org.psml.engine.model.Replay;
import org.psml.engine.overlay.ColourRamp;
import org.psml.engine.physics.QuakeRecording;
import org.psml.ui.common.Widgets;
import org.psml.ui.common.analysis.ColourScale;
import org.psml.ui.inspector.NumberText;

/** A timeline that plays and scrubs a collapse, and may colour it by displacement. */
final class QuakePlayer {
  /** Smaller displacements are the solver's noise, and must not fill the colour scale. */
  private static final double LEAST_SCALE = 0.1;

  final VBox node = new VBox();
  final BooleanProperty playing = new SimpleBooleanProperty();
  final BooleanProperty coloured = new SimpleBooleanProperty();

  private final Slider time = new Slider();
  private final Label clock = Widgets.label("", "clock");
  private final ColourScale legend = new ColourScale();
  private final Consumer<Model> onFrame;
  private final AnimationTimer timer = new Ticker();
  private @Nullable QuakeRecording recording;
  private double scale = LEAST_SCALE;

  QuakePlayer(Consumer<Model> onFrame) {
    this.onFrame = onFrame;
    ToggleButton play = Widgets.icon(new ToggleButton(), Feather.PLAY, "Play or pause");
    play.setId("quake-play");
    play.selectedProperty().bindBidirectional(playing);
    playing.addListener(
        (unused, was, now) -> {
          play.setGraphic(new FontIcon(now ? Feather.PAUSE : Feather.PLAY));
          if (now) {
            timer.start();
          } else {
            timer.stop();
          }
        });
    time.getStyleClass().add(Styles.SMALL);
    time.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> playing.set(false));
    time.valueProperty().addListener((unused, old, now) -> showFrame());
    coloured.addListener((unused, was, now) -> showFrame());
    node.getChildren()
        .addAll(
            Widgets.row(play, Widgets.wide(Widgets.named(time, "quake-time", "Time")), clock),
            colouring());
  }

  private HBox colouring() {
    CheckBox box = new CheckBox("Colour by displacement");
    box.setId("quake-colour");
    box.selectedProperty().bindBidirectional(coloured);
    legend.visibleProperty().bind(coloured);
    return Widgets.row(Widgets.wide(box), legend);
  }

  void load(QuakeRecording record) {
    recording = record;
    scale = Math.max(LEAST_SCALE, record.farthest());
    legend.setRange("0", NumberText.brief(scale) + " m");
    time.setMax(record.time(record.frameCount() - 1));
    time.setBlockIncrement(record.time(1));
    time.setValue(0);
    showFrame();
  }

  void unload() {
    playing.set(false);
    recording = null;
  }

  void showFrame() {
    QuakeRecording record = recording;
    if (record != null) {
      int frame = (int) Math.round(time.getValue() / record.time(1));
      clock.setText(String.format(Locale.ROOT, "%.2f s", record.time(frame)));
      IntFunction<Colour> paint =
          coloured.get()
              ? element -> ColourRamp.colour(record.displacement(element, frame).length() / scale)
              : null;
      onFrame.accept(new Replay(record.model(), record.withShaking()).frame(frame, paint));
    }
  }

  /** Keeps to real time, however long a frame takes to draw. */
  private final class Ticker extends AnimationTimer {
    private long origin;

    @Override
    public void start() {
      origin =
          System.nanoTime()
              - (time.getValue() < time.getMax() ? (long) (time.getValue() * 1e9) : 0);
      super.start();
    }

    @Override
    public void handle(long unused) {
      time.setValue(Math.min(time.getMax(), (double) (System.nanoTime() - origin) / 1e9));
      playing.set(time.getValue() < time.getMax());
    }
  }
}
