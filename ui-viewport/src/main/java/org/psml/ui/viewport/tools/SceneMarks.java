package org.psml.ui.viewport.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Group;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.Path;
import javafx.scene.shape.PathElement;
import org.jspecify.annotations.Nullable;
import org.psml.engine.geometry.LineSegment;
import org.psml.engine.geometry.PlacedSolid;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Vec3;
import org.psml.ui.viewport.camera.ViewProjection;
import org.psml.ui.viewport.frame.ViewFrame;

/**
 * The lines over the picture: the world's axes, the boxes and axes of highlighted scopes, and the
 * rims of open meshes. All but the world's axes show through what lies before them.
 */
public final class SceneMarks {
  private final Path scopes = path("scope-mark");
  private final Path rims = path("rim-mark");
  private final List<Path> axes =
      Stream.of("x", "y", "z").map(name -> path("axis-" + name)).toList();
  private final Group node = new Group(scopes, rims);

  public SceneMarks() {
    node.getChildren().addAll(axes);
    node.setManaged(false);
    node.setMouseTransparent(true);
  }

  public Group node() {
    return node;
  }

  public void show(@Nullable ViewFrame frame, ViewProjection view) {
    List<PlacedSolid> shapes = frame == null ? List.of() : frame.highlighted().scopes();
    draw(scopes, shapes.stream().flatMap(shape -> box(shape).stream()).toList(), view);
    draw(rims, frame == null ? List.of() : frame.shown().rims(), view);
    for (int i = 0; i < 3; i++) {
      Vec3 axis = Compass.AXES.get(i);
      List<LineSegment> lines = new ArrayList<>();
      if (!shapes.isEmpty()) {
        Pose pose = shapes.get(0).pose();
        double length = shapes.get(0).solid().size().length() / 4;
        lines.add(new LineSegment(pose.origin(), pose.apply(axis.times(length))));
      }
      if (frame != null) {
        lines.addAll(frame.axes().unhidden().get(i));
      }
      draw(axes.get(i), lines, view);
    }
  }

  private static List<LineSegment> box(PlacedSolid shape) {
    Vec3 half = shape.solid().size().times(0.5);
    List<LineSegment> edges = new ArrayList<>();
    for (int corner = 0; corner < 8; corner++) {
      for (int bit = 1; bit < 8; bit *= 2) {
        if ((corner & bit) == 0) {
          edges.add(
              new LineSegment(
                  shape.pose().apply(corner(half, corner)),
                  shape.pose().apply(corner(half, corner | bit))));
        }
      }
    }
    return edges;
  }

  private static Vec3 corner(Vec3 half, int bits) {
    return new Vec3(
        (bits & 1) == 0 ? -half.x() : half.x(),
        (bits & 2) == 0 ? -half.y() : half.y(),
        (bits & 4) == 0 ? -half.z() : half.z());
  }

  private static void draw(Path path, List<LineSegment> lines, ViewProjection view) {
    List<PathElement> elements = new ArrayList<>();
    for (LineSegment line : lines) {
      LineSegment seen = view.visiblePart(line);
      Point2D from = seen == null ? null : view.onScreen(seen.from());
      Point2D to = seen == null ? null : view.onScreen(seen.to());
      if (from != null && to != null) {
        elements.add(new MoveTo(from.getX(), from.getY()));
        elements.add(new LineTo(to.getX(), to.getY()));
      }
    }
    path.getElements().setAll(elements);
  }

  private static Path path(String styleClass) {
    Path path = new Path();
    path.getStyleClass().add(styleClass);
    return path;
  }
}
