package org.psml.ui.viewport.tools;

import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.Group;
import javafx.scene.control.Label;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.overlay.ViewOverlay;
import org.psml.engine.render.view.SectionPlane;
import org.psml.ui.common.Widgets;
import org.psml.ui.viewport.camera.ViewProjection;

/** The short texts that an analysis puts at points of the model. */
public final class MarkerLabels {
  /** More would cover the model, and each other. */
  private static final int MOST = 60;

  private final Group node = new Group();
  private List<ViewOverlay.Marker> markers = List.of();

  public MarkerLabels() {
    node.setManaged(false);
    node.setMouseTransparent(true);
  }

  public Group node() {
    return node;
  }

  public void set(List<ViewOverlay.Marker> all) {
    markers = all.stream().limit(MOST).toList();
    node.getChildren().setAll(markers.stream().map(MarkerLabels::label).toList());
  }

  private static Label label(ViewOverlay.Marker marker) {
    Label label = Widgets.label(marker.text(), "marker");
    label.setGraphic(Captions.swatch(marker.colour()));
    return label;
  }

  /** Puts each label's dot on its point. */
  public void place(ViewProjection view) {
    SectionPlane section = view.options().section();
    for (int i = 0; i < markers.size(); i++) {
      Vec3 point = markers.get(i).at();
      Point2D at = section != null && section.height(point) > 0 ? null : view.onScreen(point);
      node.getChildren().get(i).setVisible(at != null);
      if (at != null) {
        node.getChildren().get(i).relocate(at.getX() - 10, at.getY() - 10);
      }
    }
  }
}
