package org.psml.ui.viewport;

import java.util.List;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import org.psml.ui.common.Widgets;
import org.psml.ui.viewport.camera.WalkingFloor;
import org.psml.ui.viewport.tools.Captions;

/** Stacks the captions and the tools' bars over the picture. */
final class ViewLayers {
  private ViewLayers() {}

  /** The bars stand at the bottom left, under the marks of the corner. */
  static StackPane of(Pane area, Captions captions, List<Node> cornerMarks, List<Node> toolBars) {
    HBox corner = new HBox();
    corner.getChildren().setAll(cornerMarks);
    corner.getStyleClass().add("corner-marks");
    corner.setMouseTransparent(true);
    VBox bars = new VBox(corner);
    bars.getChildren().addAll(toolBars);
    bars.getStyleClass().add("bars");
    bars.setAlignment(Pos.BOTTOM_LEFT);
    bars.setPickOnBounds(false);
    Region focusRing = new Region();
    focusRing.getStyleClass().add("focus-ring");
    focusRing.setMouseTransparent(true);
    focusRing.visibleProperty().bind(area.focusVisibleProperty());
    StackPane stack = new StackPane(area, focusRing, captions.legend(), bars, captions.notices());
    StackPane.setAlignment(captions.legend(), Pos.TOP_RIGHT);
    StackPane.setMargin(captions.legend(), new Insets(44, 8, 8, 8));
    stack.setMinSize(0, 0);
    // While the view shrinks, the last frame is larger than it.
    Rectangle clip = new Rectangle();
    clip.widthProperty().bind(stack.widthProperty());
    clip.heightProperty().bind(stack.heightProperty());
    stack.setClip(clip);
    return stack;
  }

  static Label walkCaption(WalkingFloor floor) {
    String keys = "W A S D walk · Q E fly · drag looks · double click goes";
    Label caption = Widgets.named(new Label(), "walk-caption", "How to walk");
    caption
        .textProperty()
        .bind(floor.state.map(state -> state.isEmpty() ? keys : keys + " · " + state));
    return caption;
  }
}
