package org.psml.engine.render.scene;

import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.render.shape.BoxShape;
import org.psml.engine.render.view.Camera;

/**
 * Finds how far an index reaches in a direction, by branch and bound. The boxes of turned parts
 * reach farther than the parts do, and the ground would lie too low under them.
 */
final class SupportSearch {
  /** Past these efforts, boxes are taken for what they hold. */
  private static final int MAX_INSTANCES = 200_000;

  private static final int MAX_MESHES = 200;

  /** A multiple of 4, so that a mesh has points where a round solid touches its box. */
  private static final int SEGMENTS = 64;

  private final double slack;
  private final double[] box = new double[6];
  private double best = Double.NEGATIVE_INFINITY;
  private int instances;
  private int meshes;

  private SupportSearch(double slack) {
    this.slack = slack;
  }

  /** The greatest dot product of a vector with any point of what an index holds. */
  static double of(NodeIndex index, Vec3 direction) {
    if (index.bounds.isEmpty()) {
      return Double.NEGATIVE_INFINITY;
    }
    SupportSearch search = new SupportSearch(1e-9 * index.bounds.size().length());
    search.visit(index, direction, 0);
    return search.best;
  }

  private void visit(NodeIndex index, Vec3 direction, double offset) {
    instances += index.instances.length;
    double[] limits = new double[index.instances.length];
    int likeliest = 0;
    for (int i = 0; i < limits.length; i++) {
      index.instances[i].bounds(box);
      limits[i] =
          offset
              + Camera.support(
                  new Bounds(box[0], box[1], box[2], box[3], box[4], box[5]), direction);
      likeliest = limits[i] > limits[likeliest] ? i : likeliest;
    }
    for (int step = 0; step < limits.length; step++) {
      int i = (likeliest + step) % limits.length;
      if (limits[i] > best + slack && instances > MAX_INSTANCES) {
        best = limits[i];
      } else if (limits[i] > best + slack) {
        visit(index.instances[i], direction, offset);
      }
    }
  }

  private void visit(Instance instance, Vec3 direction, double outer) {
    Vec3 local = instance.turn == null ? direction : instance.turn.inverse().apply(direction);
    double offset = outer + direction.dot(new Vec3(instance.x, instance.y, instance.z));
    if (instance instanceof Instance.Group group) {
      visit(group.index, local, offset);
      return;
    }
    Instance.Leaf leaf = (Instance.Leaf) instance;
    double reach = Camera.support(Bounds.centred(leaf.solid.size()), local);
    double straightest =
        Math.max(Math.abs(local.x()), Math.max(Math.abs(local.y()), Math.abs(local.z())));
    boolean boxIsTight =
        leaf.shape instanceof BoxShape || straightest >= local.length() * (1 - 1e-12);
    if (!boxIsTight && offset + reach > best + slack && meshes++ < MAX_MESHES) {
      Mesh mesh = leaf.solid.mesh(SEGMENTS);
      reach = Double.NEGATIVE_INFINITY;
      for (int i = 0; i < mesh.pointCount(); i++) {
        reach = Math.max(reach, local.dot(mesh.point(i)));
      }
    }
    best = Math.max(best, offset + reach);
  }
}
