package org.psml.ui.viewport;

import javafx.scene.layout.Pane;
import javafx.scene.shape.Line;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.text.Text;
import org.psml.engine.geometry.math.Vec3;

/** Shows in a corner which way the axes point. */
final class Compass extends Pane {
  private static final double CENTRE = 32;
  private static final double ARM = 19;

  Compass() {
    setMinSize(2 * CENTRE, 2 * CENTRE);
    setMaxSize(2 * CENTRE, 2 * CENTRE);
    setPrefSize(2 * CENTRE, 2 * CENTRE);
    setMouseTransparent(true);
  }

  void show(Vantage vantage) {
    getChildren().clear();
    for (int i = 0; i < 3; i++) {
      Vec3 axis = Toolbars.AXES.get(i);
      double x = axis.dot(vantage.right()) * ARM;
      double y = -axis.dot(vantage.up()) * ARM;
      Line arm = new Line(CENTRE, CENTRE, CENTRE + x, CENTRE + y);
      arm.setStroke(Marks.AXIS_COLOURS.get(i));
      arm.setStrokeWidth(2);
      arm.setStrokeLineCap(StrokeLineCap.ROUND);
      Text name = new Text(CENTRE + 1.4 * x - 3.5, CENTRE + 1.4 * y + 4, "xyz".substring(i, i + 1));
      name.setFill(Marks.AXIS_COLOURS.get(i));
      name.setVisible(Math.hypot(x, y) > 4);
      getChildren().addAll(arm, name);
    }
  }
}
