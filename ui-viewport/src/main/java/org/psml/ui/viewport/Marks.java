package org.psml.ui.viewport;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.paint.Color;
import javafx.scene.paint.PhongMaterial;
import javafx.scene.shape.MeshView;
import javafx.scene.shape.Shape3D;
import javafx.scene.transform.Affine;
import org.fxyz3d.scene.Axes;
import org.psml.engine.geometry.PlacedSolid;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Rotation;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.primitive.Primitive;

/** Lines and axes that mark places in the scene. */
final class Marks {
  /** The colours of x, y and z. */
  static final List<Color> AXIS_COLOURS =
      List.of(Color.web("#e5484d"), Color.web("#30a46c"), Color.web("#3e7bfa"));

  private static final double AXIS_LENGTH = 60;

  private Marks() {}

  static MeshView wires(Lines lines, PhongMaterial ink) {
    MeshView view = new Slot(lines.batch()).view;
    view.setMaterial(ink);
    return view;
  }

  static Axes axes() {
    Axes axes = new Axes();
    axes.setRadius(0.7);
    for (int i = 0; i < 3; i++) {
      ((Shape3D) axes.getChildren().get(i)).setMaterial(new PhongMaterial(AXIS_COLOURS.get(i)));
    }
    return axes;
  }

  static void place(Axes axes, Pose pose, double length) {
    Rotation r = pose.rotation();
    Affine affine =
        new Affine(
            r.xx(), r.xy(), r.xz(), pose.x(), r.yx(), r.yy(), r.yz(), pose.y(), r.zx(), r.zy(),
            r.zz(), pose.z());
    affine.appendScale(length / AXIS_LENGTH, length / AXIS_LENGTH, length / AXIS_LENGTH);
    axes.getTransforms().setAll(affine);
  }

  /** The box of each shape, and the axes of the first. */
  static List<Node> scopes(List<PlacedSolid> shapes, PhongMaterial ink) {
    if (shapes.isEmpty()) {
      return List.of();
    }
    double first = shapes.get(0).solid().size().length();
    Lines boxes = new Lines(first);
    for (PlacedSolid shape : shapes) {
      Vec3 size = shape.solid().size();
      boxes.addCreases(Primitive.box(size.x(), size.y(), size.z()).mesh(4), shape.pose());
    }
    Axes axes = axes();
    place(axes, shapes.get(0).pose(), first * 0.25);
    return List.of(wires(boxes, ink), axes);
  }
}
