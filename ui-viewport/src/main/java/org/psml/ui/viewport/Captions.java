package org.psml.ui.viewport;

import java.util.Map;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.geometry.Pos;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Circle;
import org.psml.engine.model.Colour;

/** The words that float over the view: notices at the top, and the legend of colours. */
final class Captions {
  private static final int MOST_LABELS = 16;

  final StringProperty warning = new SimpleStringProperty("");
  final StringProperty note = new SimpleStringProperty("");
  final VBox notices = new VBox();
  final VBox legend = new VBox();

  private Map<String, Colour> colours = Map.of();

  Captions(ViewOptions options) {
    Hyperlink showAll = new Hyperlink("Show all");
    showAll.setOnAction(event -> options.filter.set(Filter.NONE));
    HBox warningBar = Toolbars.bar(warning.isNotEmpty(), text(warning, "view-warning"));
    warningBar.getStyleClass().add("warning");
    notices
        .getChildren()
        .addAll(
            warningBar,
            Toolbars.bar(note.isNotEmpty(), text(note, "view-note")),
            Toolbars.bar(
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

  private static Label text(StringProperty words, String id) {
    Label label = new Label();
    label.setId(id);
    label.setWrapText(true);
    label.textProperty().bind(words);
    return label;
  }

  void show(Drawing drawing) {
    note.set(noteOn(drawing));
    if (!drawing.legend().equals(colours)) {
      colours = drawing.legend();
      legend.setVisible(!colours.isEmpty());
      legend.getChildren().clear();
      colours.entrySet().stream()
          .limit(MOST_LABELS)
          .map(entry -> new Label(entry.getKey(), new Circle(5, Paints.color(entry.getValue(), 1))))
          .forEach(legend.getChildren()::add);
      if (colours.size() > MOST_LABELS) {
        legend.getChildren().add(new Label("and " + (colours.size() - MOST_LABELS) + " more"));
      }
    }
  }

  private static String noteOn(Drawing drawing) {
    if (drawing.coarse()) {
      return "Too large to draw whole: distant parts are simplified. The table is exact.";
    }
    if (!drawing.bounds().isEmpty() || !drawing.order().filter().equals(Filter.NONE)) {
      return "";
    }
    if (drawing.order().model().root().node().terminalCount() == 0) {
      return "The model has no terminals yet.";
    }
    return drawing.order().style().voids() == ViewOptions.Voids.ALONE
        ? "The model has no voids."
        : "The model has only voids, and those are hidden.";
  }
}
