package org.psml.engine.render.scene;

import org.jspecify.annotations.Nullable;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Rotation;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.render.bvh.Ray;
import org.psml.engine.render.shape.RayShape;
import org.psml.engine.render.shape.ShapeQuery;

/** An entry of an index: a terminal or another index, with its pose and what it inherits there. */
abstract sealed class Instance {
  /** Null if it is not turned, as most are not. */
  final @Nullable Rotation turn;

  final double x;
  final double y;
  final double z;
  final @Nullable AppearanceChain appearance;

  /** The number of its first element, counted within the index. */
  final int number;

  @SuppressWarnings("ReferenceEquality") // a short cut; a turn by nothing only costs time
  private Instance(Pose pose, @Nullable AppearanceChain appearance, int number) {
    turn = pose.rotation() == Rotation.NONE ? null : pose.rotation();
    x = pose.x();
    y = pose.y();
    z = pose.z();
    this.appearance = appearance;
    this.number = number;
  }

  Pose pose() {
    return new Pose(turn == null ? Rotation.NONE : turn, x, y, z);
  }

  /** The same thing in another index. */
  abstract Instance moved(Pose pose, @Nullable AppearanceChain chain, int first);

  /** Writes the least and the greatest x, y, z of a box round it, in the frame of the index. */
  abstract void bounds(double[] box);

  /** Places a box that is given as a centre and half sizes in the instance's own frame. */
  final void place(double[] box, double cx, double cy, double cz, double hx, double hy, double hz) {
    Rotation r = turn;
    if (r == null) {
      span(box, 0, x + cx, hx);
      span(box, 1, y + cy, hy);
      span(box, 2, z + cz, hz);
      return;
    }
    span(
        box,
        0,
        x + r.xx() * cx + r.xy() * cy + r.xz() * cz,
        Math.abs(r.xx()) * hx + Math.abs(r.xy()) * hy + Math.abs(r.xz()) * hz);
    span(
        box,
        1,
        y + r.yx() * cx + r.yy() * cy + r.yz() * cz,
        Math.abs(r.yx()) * hx + Math.abs(r.yy()) * hy + Math.abs(r.yz()) * hz);
    span(
        box,
        2,
        z + r.zx() * cx + r.zy() * cy + r.zz() * cz,
        Math.abs(r.zx()) * hx + Math.abs(r.zy()) * hy + Math.abs(r.zz()) * hz);
  }

  private static void span(double[] box, int axis, double centre, double half) {
    box[axis] = centre - half;
    box[axis + 3] = centre + half;
  }

  /** A terminal. */
  static final class Leaf extends Instance {
    /** Boxes are taken this much too large, so that no ray slips between two that touch. */
    private static final double HALF = 0.5 * (1 + 1e-11);

    final RayShape shape;
    final Solid solid;
    final String label;
    final double halfX;
    final double halfY;
    final double halfZ;

    Leaf(
        Pose pose,
        @Nullable AppearanceChain appearance,
        int number,
        RayShape shape,
        Solid solid,
        String label) {
      super(pose, appearance, number);
      this.shape = shape;
      this.solid = solid;
      this.label = label;
      Vec3 size = solid.size();
      halfX = size.x() * HALF;
      halfY = size.y() * HALF;
      halfZ = size.z() * HALF;
    }

    @Override
    Instance moved(Pose pose, @Nullable AppearanceChain chain, int first) {
      return new Leaf(pose, chain, first, shape, solid, label);
    }

    @Override
    void bounds(double[] box) {
      place(box, 0, 0, 0, halfX, halfY, halfZ);
    }

    /** Puts a ray of the index, and the terminal's size, into a query. */
    void aim(Ray ray, ShapeQuery query) {
      query.ray.setWithin(ray, turn, x, y, z);
      query.halfX = halfX;
      query.halfY = halfY;
      query.halfZ = halfZ;
    }
  }

  /** Another index. */
  static final class Group extends Instance {
    final NodeIndex index;

    Group(Pose pose, @Nullable AppearanceChain appearance, int number, NodeIndex index) {
      super(pose, appearance, number);
      this.index = index;
    }

    @Override
    Instance moved(Pose pose, @Nullable AppearanceChain chain, int first) {
      return new Group(pose, chain, first, index);
    }

    @Override
    void bounds(double[] box) {
      Vec3 centre = index.bounds.centre();
      Vec3 size = index.bounds.size();
      place(box, centre.x(), centre.y(), centre.z(), size.x() / 2, size.y() / 2, size.z() / 2);
    }
  }
}
