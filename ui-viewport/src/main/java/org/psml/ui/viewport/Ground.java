package org.psml.ui.viewport;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Group;
import javafx.scene.paint.Color;
import javafx.scene.paint.PhongMaterial;
import javafx.scene.transform.Affine;
import org.fxyz3d.scene.Axes;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Vec3;

/** A grid under the model that fades into the distance, and the world's axes. */
final class Ground {
  private static final int CELLS = 36;
  private static final int RINGS = 6;

  final Group node = new Group();

  private final List<PhongMaterial> inks = new ArrayList<>();
  private final Affine placement = new Affine();
  private final Axes axes = Marks.axes();
  private double step = 1;
  private double radius = CELLS;

  Ground() {
    List<Lines> rings = Stream.generate(() -> new Lines(1)).limit(RINGS).toList();
    for (int x = -CELLS; x <= CELLS; x++) {
      for (int z = -CELLS; z < CELLS; z++) {
        int ring = (int) (Math.hypot(x, z + 0.5) * RINGS / CELLS);
        if (ring < RINGS) {
          rings.get(ring).add(new Vec3(x, 0, z), new Vec3(x, 0, z + 1));
          rings.get(ring).add(new Vec3(z, 0, x), new Vec3(z + 1, 0, x));
        }
      }
    }
    Group grid = new Group();
    for (Lines ring : rings) {
      inks.add(new PhongMaterial());
      grid.getChildren().add(Marks.wires(ring, inks.get(inks.size() - 1)));
    }
    grid.getTransforms().add(placement);
    node.getChildren().addAll(grid, axes);
  }

  /** The side of a cell. */
  double step() {
    return step;
  }

  /** How far the grid reaches from the model's centre. */
  double radius() {
    return radius;
  }

  void paint(Color background, Color ink) {
    for (int ring = 0; ring < RINGS; ring++) {
      inks.get(ring).setDiffuseColor(ink.interpolate(background, (double) ring / RINGS));
    }
  }

  /** Lies just under a box, with round cells on the world's own lines. */
  void layUnder(Bounds box) {
    double least = box.size().length() / CELLS;
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    step = power * (least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
    radius = step * (CELLS + 2) + box.size().y();
    double x = Math.rint(box.centre().x() / step) * step;
    double z = Math.rint(box.centre().z() / step) * step;
    placement.setToTransform(step, 0, 0, x, 0, step, 0, box.minY() - step / 50, 0, 0, step, z);
    Marks.place(axes, Pose.IDENTITY, 2 * step);
  }
}
