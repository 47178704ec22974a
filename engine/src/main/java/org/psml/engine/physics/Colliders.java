package org.psml.engine.physics;

import com.jme3.bullet.collision.shapes.BoxCollisionShape;
import com.jme3.bullet.collision.shapes.CollisionShape;
import com.jme3.bullet.collision.shapes.CompoundCollisionShape;
import com.jme3.bullet.collision.shapes.HullCollisionShape;
import com.jme3.math.Matrix3f;
import com.jme3.math.Vector3f;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.Placed;
import org.psml.engine.geometry.Pose;
import org.psml.engine.geometry.Primitive;
import org.psml.engine.geometry.Rotation;
import org.psml.engine.geometry.ShapeType;
import org.psml.engine.geometry.Vec3;

/** Makes Bullet's collision shapes for solids. */
final class Colliders {
  /** Bullet rounds a shape's edges with a margin, which is this share of its thickness at most. */
  private static final double MARGIN_SHARE = 0.03;

  private static final double WIDEST_MARGIN = 0.005;
  private static final int INSET_ROUNDS = 8;

  private record Child(CollisionShape shape, Pose pose) {}

  private final ConvexParts parts;

  Colliders(ConvexParts parts) {
    this.parts = parts;
  }

  /** One shape for some solids, in the frame that their poses share. */
  CollisionShape of(List<Placed> solids) {
    List<Child> children = new ArrayList<>();
    for (Placed placed : solids) {
      if (placed.solid() instanceof Primitive primitive && primitive.type() == ShapeType.BOX) {
        children.add(new Child(box(primitive.size()), placed.pose()));
      } else {
        List<ConvexParts.Part> convex = parts.of(placed.solid());
        for (ConvexParts.Part part : convex) {
          Pose pose = placed.pose().times(part.pose());
          Pose centre =
              solids.size() + convex.size() == 2
                  ? Pose.IDENTITY
                  : Pose.of(Rotation.NONE, pose.origin());
          children.add(new Child(hull(part.mesh(), centre.inverse().times(pose)), centre));
        }
      }
    }
    if (children.size() == 1 && isIdentity(children.get(0).pose())) {
      return children.get(0).shape();
    }
    CompoundCollisionShape compound = new CompoundCollisionShape(children.size());
    for (Child child : children) {
      compound.addChildShape(
          child.shape(), vector(child.pose().origin()), matrix(child.pose().rotation()));
    }
    return compound;
  }

  private static boolean isIdentity(Pose pose) {
    return pose.origin().length() < 1e-9 && pose.rotation().equals(Rotation.NONE);
  }

  private static CollisionShape box(Vec3 size) {
    BoxCollisionShape box = new BoxCollisionShape(vector(size.times(0.5)));
    box.setMargin(margin(Math.min(size.x(), Math.min(size.y(), size.z()))));
    return box;
  }

  private static float margin(double thickness) {
    return (float) Math.max(1e-6, Math.min(WIDEST_MARGIN, MARGIN_SHARE * thickness));
  }

  /** A hull's margin lies outside its points, so each point is first moved behind all its faces. */
  private static CollisionShape hull(Mesh mesh, Pose pose) {
    float margin = margin(Triangles.thickness(mesh));
    Vec3[] shifts = new Vec3[mesh.pointCount()];
    Arrays.fill(shifts, Vec3.ZERO);
    for (int round = 0; round < INSET_ROUNDS; round++) {
      for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
        Vec3 normal = Triangles.area(mesh, triangle).unit();
        for (int corner = 0; corner < 3; corner++) {
          int point = mesh.corners()[9 * triangle + 3 * corner];
          shifts[point] =
              shifts[point].minus(normal.times(Math.max(0, normal.dot(shifts[point]) + margin)));
        }
      }
    }
    HullCollisionShape hull =
        new HullCollisionShape(
            IntStream.range(0, shifts.length)
                .mapToObj(i -> vector(pose.apply(mesh.point(i).plus(shifts[i]))))
                .toList());
    hull.setMargin(margin);
    return hull;
  }

  static Vector3f vector(Vec3 v) {
    return new Vector3f((float) v.x(), (float) v.y(), (float) v.z());
  }

  static Matrix3f matrix(Rotation r) {
    double[] entries = {r.xx(), r.xy(), r.xz(), r.yx(), r.yy(), r.yz(), r.zx(), r.zy(), r.zz()};
    Matrix3f matrix = new Matrix3f();
    for (int i = 0; i < entries.length; i++) {
      matrix.set(i / 3, i % 3, (float) entries[i]);
    }
    return matrix;
  }
}
