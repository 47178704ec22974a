package org.psml.ui.inspector.quake;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.animation.AnimationTimer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Background;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.paint.CycleMethod;
import javafx.scene.paint.LinearGradient;
import javafx.scene.paint.Stop;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.psml.engine.model.Colour;
import org.psml.engine.model.Model;
import org.psml.engine.model.Replay;
import org.psml.engine.physics.QuakeRecording;
import org.psml.ui.common.Widgets;
import org.psml.ui.inspector.NumberText;

/** A timeline that plays and scrubs a collapse, and may colour it by displacement. */
final class QuakePlayer {
  private static final List<Color> RAMP =
      Stream.of("#3b6fd4", "#e9e4d0", "#f0a030", "#c62828").map(Color::web).toList();

  /**
   * Displacements below this are the solver's own unrest, and are not blown up to fill the ramp.
   */
  private static final double LEAST_SCALE = 0.1;

  final VBox node = new VBox();
  final BooleanProperty playing = new SimpleBooleanProperty();
  final BooleanProperty coloured = new SimpleBooleanProperty();

  private final Slider time = new Slider();
  private final Label clock = Widgets.label("", "clock");
  private final Label most = Widgets.label("", "unit");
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
    Region ramp = new Region();
    ramp.getStyleClass().add("ramp");
    List<Stop> stops =
        IntStream.range(0, RAMP.size())
            .mapToObj(i -> new Stop(i / (RAMP.size() - 1.0), RAMP.get(i)))
            .toList();
    ramp.setBackground(
        Background.fill(new LinearGradient(0, 0, 1, 0, true, CycleMethod.NO_CYCLE, stops)));
    HBox legend = Widgets.row(Widgets.label("0", "unit"), ramp, most);
    legend.visibleProperty().bind(coloured);
    return Widgets.row(Widgets.wide(box), legend);
  }

  void load(QuakeRecording record) {
    recording = record;
    scale = Math.max(LEAST_SCALE, record.farthest());
    most.setText(NumberText.brief(scale) + " m");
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
              ? element -> colour(record.displacement(element, frame).length() / scale)
              : null;
      onFrame.accept(new Replay(record.model(), record.withShaking()).frame(frame, paint));
    }
  }

  private static Colour colour(double share) {
    double at = Math.min(1, share) * (RAMP.size() - 1);
    int below = Math.min(RAMP.size() - 2, (int) at);
    Color mixed = RAMP.get(below).interpolate(RAMP.get(below + 1), at - below);
    return Colour.of(mixed.getRed(), mixed.getGreen(), mixed.getBlue());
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
