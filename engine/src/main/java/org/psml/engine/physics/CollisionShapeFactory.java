package org.psml.engine.physics;

import com.jme3.bullet.PhysicsSpace;
import com.jme3.bullet.collision.shapes.BoxCollisionShape;
import com.jme3.bullet.collision.shapes.CollisionShape;
import com.jme3.bullet.collision.shapes.CompoundCollisionShape;
import com.jme3.bullet.collision.shapes.CylinderCollisionShape;
import com.jme3.bullet.collision.shapes.HullCollisionShape;
import com.jme3.bullet.collision.shapes.SphereCollisionShape;
import com.jme3.math.Matrix3f;
import com.jme3.math.Vector3f;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psml.engine.assembly.MeshMeasures;
import org.psml.engine.csg.BooleanKernel;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.PlacedSolid;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Rotation;
import org.psml.engine.geometry.math.Tolerance;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.primitive.Primitive;
import org.psml.engine.geometry.primitive.ShapeType;

/**
 * Makes Bullet's collision shapes for solids.
 *
 * <p>Upright faces are set back by a hair. Stones side by side then have no contact until one is
 * pushed against the other, which spares the solver a third of its work on masonry.
 */
final class CollisionShapeFactory {
  /** Bullet rounds a shape's edges with a margin, which is this share of its thickness at most. */
  private static final double MARGIN_SHARE = 0.03;

  private static final double WIDEST_MARGIN = 0.005;

  /** How far an upright face is set back, in margins. */
  private static final double PLAY = 0.1;

  /** Keeps a point on a flat or barely curved stretch from being moved far along it. */
  private static final double STIFFNESS = 1e-5;

  /**
   * Bullet cuts a hull's points down to a grid of a ten-thousandth of its size. Unless the corners
   * of a base are level to the last bit, they fall on different sides of a line, and it wobbles
   * like a table with a short leg. So hulls keep their solid's axes, and shifts are rounded.
   */
  private static final double STEPS_IN_A_MARGIN = 256;

  /** With fewer flat sides than this, a cylinder is meant as a prism. */
  private static final int ROUND_SEGMENTS = 32;

  private record Child(CollisionShape shape, Pose pose) {}

  private final ConvexDecomposer parts;
  private final int segments;

  CollisionShapeFactory(BooleanKernel kernel, int segments, Predicate<Solid> mayFill) {
    this.parts = new ConvexDecomposer(kernel, segments, mayFill);
    this.segments = segments;
  }

  /** One shape for some solids, in the frame that their poses share, which is turned as given. */
  CollisionShape of(List<PlacedSolid> solids, Rotation orientation) {
    Vec3 up = orientation.inverse().apply(new Vec3(0, 1, 0));
    List<Child> children = new ArrayList<>();
    for (PlacedSolid placed : solids) {
      CollisionShape plain =
          primitiveShape(placed.solid(), placed.pose().rotation().inverse().apply(up));
      if (plain != null) {
        children.add(new Child(plain, placed.pose()));
        continue;
      }
      List<ConvexDecomposer.ConvexPart> convex = parts.of(placed.solid());
      for (ConvexDecomposer.ConvexPart part : convex) {
        Pose pose = placed.pose().times(part.pose());
        children.add(new Child(hull(part.mesh(), pose.rotation().inverse().apply(up)), pose));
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

  /** How many convex shapes a solid takes. */
  int partsOf(Solid solid) {
    return primitiveShape(solid, Vec3.ZERO) == null ? parts.of(solid).size() : 1;
  }

  private static boolean isIdentity(Pose pose) {
    return pose.origin().length() < 1e-9 && pose.rotation().equals(Rotation.NONE);
  }

  /**
   * Bullet's own box, cylinder or sphere, which is quick; null for any other solid. A round one
   * lies just within its mesh, and so fits a hole that was cut with it.
   */
  private @Nullable CollisionShape primitiveShape(Solid solid, Vec3 up) {
    Vec3 size = solid.size();
    ShapeType type = solid instanceof Primitive primitive ? primitive.type() : null;
    double filled = solid.volume() / (size.x() * size.y() * size.z());
    boolean round = segments >= ROUND_SEGMENTS && isNear(size.x(), size.z());
    double within = StrictMath.cos(Math.PI / segments);
    if (type == ShapeType.SPHERE
        && round
        && isNear(size.x(), size.y())
        && isNear(filled, Math.PI / 6)) {
      return new SphereCollisionShape((float) (within * within * size.x() / 2));
    }
    float margin = margin(Math.min(size.x(), Math.min(size.y(), size.z())));
    CollisionShape shape;
    if (isNear(filled, 1)) {
      Vec3 play = new Vec3(play(up.x()), play(up.y()), play(up.z())).times(margin);
      shape = new BoxCollisionShape(vector(size.times(0.5).minus(play)));
    } else if (type == ShapeType.CYLINDER && round && isNear(filled, Math.PI / 4)) {
      shape =
          new CylinderCollisionShape(
              (float) (within * size.x() / 2), (float) size.y(), PhysicsSpace.AXIS_Y);
    } else {
      return null;
    }
    shape.setMargin(margin);
    return shape;
  }

  private static boolean isNear(double a, double b) {
    return Math.abs(a - b) <= Tolerance.RELATIVE * b;
  }

  /** In margins, for a face whose normal has this upward part. */
  private static double play(double rise) {
    return Math.abs(rise) < 1e-3 ? PLAY : 0;
  }

  private static float margin(double thickness) {
    return (float) Math.max(1e-6, Math.min(WIDEST_MARGIN, MARGIN_SHARE * thickness));
  }

  /** A hull's margin lies outside its points, so each point is first moved behind all its faces. */
  private static CollisionShape hull(Mesh mesh, Vec3 up) {
    float margin = margin(MeshMeasures.thickness(mesh));
    List<List<Vec3>> normals =
        Stream.<List<Vec3>>generate(ArrayList::new).limit(mesh.pointCount()).toList();
    for (int corner = 0; corner < 3 * mesh.triangleCount(); corner++) {
      normals.get(mesh.corners()[3 * corner]).add(MeshMeasures.area(mesh, corner / 3).unit());
    }
    HullCollisionShape hull =
        new HullCollisionShape(
            IntStream.range(0, mesh.pointCount())
                .mapToObj(
                    i -> vector(mesh.point(i).minus(outward(normals.get(i), up).times(margin))))
                .toList());
    hull.setMargin(margin);
    return hull;
  }

  /**
   * The shift that comes nearest, by least squares, to one margin and the play along each normal.
   */
  private static Vec3 outward(List<Vec3> normals, Vec3 up) {
    Vec3 x = new Vec3(STIFFNESS, 0, 0);
    Vec3 y = new Vec3(0, STIFFNESS, 0);
    Vec3 z = new Vec3(0, 0, STIFFNESS);
    Vec3 sum = Vec3.ZERO;
    for (Vec3 normal : normals) {
      x = x.plus(normal.times(normal.x()));
      y = y.plus(normal.times(normal.y()));
      z = z.plus(normal.times(normal.z()));
      sum = sum.plus(normal.times(1 + play(normal.dot(up))));
    }
    double scale = STEPS_IN_A_MARGIN / x.dot(y.cross(z));
    return new Vec3(
            Math.rint(scale * sum.dot(y.cross(z))),
            Math.rint(scale * sum.dot(z.cross(x))),
            Math.rint(scale * sum.dot(x.cross(y))))
        .times(1 / STEPS_IN_A_MARGIN);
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
