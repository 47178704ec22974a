package org.psml.ui.viewport.tools;

import java.util.Map;
import javafx.animation.PauseTransition;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.beans.value.ObservableStringValue;
import javafx.geometry.Pos;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.shape.Circle;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.psml.engine.model.Colour;
import org.psml.engine.render.view.VoidMode;
import org.psml.ui.viewport.frame.ViewFrame;
import org.psml.ui.viewport.scene.Filter;
import org.psml.ui.viewport.scene.SceneRequest;
import org.psml.ui.viewport.scene.ShownScene;

/** The words that float over the view: notices at the top, and the legend of colours. */
public final class Captions {
  private static final int MOST_LABELS = 16;

  private final StringProperty warning = new SimpleStringProperty("");
  private final StringProperty note = new SimpleStringProperty("");
  private final VBox notices = new VBox();
  private final VBox legend = new VBox();
  private Map<String, Colour> colours = Map.of();
  private @Nullable ViewFrame last;

  /** A notice for each short wait would only flicker. */
  private final PauseTransition patience = new PauseTransition(Duration.millis(400));

  private final BooleanProperty late = new SimpleBooleanProperty();
  private final ObservableBooleanValue drawing;

  public Captions(
      ViewOptions options, ObservableBooleanValue drawing, ObservableStringValue failure) {
    this.drawing = drawing;
    patience.setOnFinished(event -> late.set(true));
    drawing.addListener((unused, was, now) -> restartWait());
    ObservableStringValue reason =
        Bindings.createStringBinding(
            () ->
                !failure.get().isEmpty()
                    ? failure.get()
                    : late.get() && warning.get().isEmpty()
                        ? "Drawing the new model…"
                        : warning.get(),
            failure,
            late,
            warning);
    Hyperlink showAll = new Hyperlink("Show all");
    showAll.setOnAction(event -> options.filter.set(Filter.NONE));
    HBox warningBar = FloatingBar.of(Bindings.isNotEmpty(reason), text(reason, "view-warning"));
    warningBar.getStyleClass().add("warning");
    notices
        .getChildren()
        .addAll(
            warningBar,
            FloatingBar.of(note.isNotEmpty(), text(note, "view-note")),
            FloatingBar.of(
                options.filter.isNotEqualTo(Filter.NONE),
                new Label("Some parts are hidden"),
                showAll));
    notices.getStyleClass().add("bars");
    notices.setFillWidth(false);
    notices.setAlignment(Pos.TOP_CENTER);
    notices.setPickOnBounds(false);
    legend.setId("legend");
    legend.getStyleClass().addAll("floating", "legend");
    legend.setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
    legend.setMouseTransparent(true);
    legend.setVisible(false);
  }

  private static Label text(ObservableStringValue words, String id) {
    Label label = new Label();
    label.setId(id);
    label.setWrapText(true);
    label.textProperty().bind(words);
    return label;
  }

  public VBox notices() {
    return notices;
  }

  public VBox legend() {
    return legend;
  }

  public void warn(String reason) {
    warning.set(reason);
  }

  private void restartWait() {
    late.set(false);
    patience.stop();
    if (drawing.get()) {
      patience.play();
    }
  }

  /** Describes a frame, or an empty view. */
  public void show(@Nullable ViewFrame frame) {
    boolean same =
        frame != null
            && last != null
            && frame.shown().scene().equals(last.shown().scene())
            && frame.request().options().colourByLabel()
                == last.request().options().colourByLabel();
    last = frame;
    if (!same) {
      restartWait();
      note.set(frame == null ? "" : noteOn(frame.shown()));
      setLegend(
          frame == null
              ? Map.of()
              : frame.shown().scene().legend(frame.request().options().colourByLabel()));
    }
  }

  private void setLegend(Map<String, Colour> newColours) {
    if (newColours.equals(colours)) {
      return;
    }
    colours = newColours;
    legend.setVisible(!colours.isEmpty());
    legend.getChildren().clear();
    colours.entrySet().stream()
        .limit(MOST_LABELS)
        .map(entry -> new Label(entry.getKey(), swatch(entry.getValue())))
        .forEach(legend.getChildren()::add);
    if (colours.size() > MOST_LABELS) {
      legend.getChildren().add(new Label("and " + (colours.size() - MOST_LABELS) + " more"));
    }
  }

  static Circle swatch(Colour colour) {
    return new Circle(5, Color.color(colour.red(), colour.green(), colour.blue()));
  }

  private static String noteOn(ShownScene shown) {
    SceneRequest request = shown.request();
    if (!shown.rims().isEmpty()) {
      return "Red lines mark the gaps in a mesh that is not closed.";
    }
    if (!shown.bounds().isEmpty() || !request.filter().equals(Filter.NONE)) {
      return "";
    }
    if (request.model().root().node().terminalCount() == 0) {
      return "The model has no terminals yet.";
    }
    return request.voids() == VoidMode.ALONE
        ? "The model has no voids."
        : "The model has only voids, and those are hidden.";
  }
}
