package org.psml.ui.viewport.tools;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Line;
import javafx.scene.text.Text;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.render.view.Camera;

/** Shows in a corner which way the axes point. */
public final class Compass extends Pane {
  static final List<Vec3> AXES = List.of(new Vec3(1, 0, 0), new Vec3(0, 1, 0), new Vec3(0, 0, 1));

  private static final double CENTRE = 32;
  private static final double ARM = 19;

  private final List<Line> arms = new ArrayList<>();
  private final List<Text> names = new ArrayList<>();

  public Compass() {
    setMinSize(2 * CENTRE, 2 * CENTRE);
    setMaxSize(2 * CENTRE, 2 * CENTRE);
    setPrefSize(2 * CENTRE, 2 * CENTRE);
    setMouseTransparent(true);
    for (String axis : List.of("x", "y", "z")) {
      Line arm = new Line(CENTRE, CENTRE, CENTRE, CENTRE);
      arm.getStyleClass().add("axis-" + axis);
      Text name = new Text(axis);
      name.getStyleClass().add("name-" + axis);
      name.setVisible(false);
      arms.add(arm);
      names.add(name);
      for (Node mark : List.of(arm, name)) {
        mark.setManaged(false);
        getChildren().add(mark);
      }
    }
  }

  public void show(Camera camera) {
    for (int i = 0; i < 3; i++) {
      double x = AXES.get(i).dot(camera.right()) * ARM;
      double y = -AXES.get(i).dot(camera.up()) * ARM;
      arms.get(i).setEndX(CENTRE + x);
      arms.get(i).setEndY(CENTRE + y);
      names.get(i).setX(CENTRE + 1.4 * x - 3.5);
      names.get(i).setY(CENTRE + 1.4 * y + 4);
      names.get(i).setVisible(Math.hypot(x, y) > 4);
    }
  }
}
