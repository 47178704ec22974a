package org.psml.engine.geometry.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.psml.engine.base.Cancellation;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.math.Polygons;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.mesh.index.BoxTree;
import org.psml.engine.geometry.mesh.index.IntList;
import org.psml.engine.geometry.primitive.CoordinateSystem;
import org.psml.engine.geometry.primitive.Primitive;

/**
 * The triangles of a solid, indexed for finding where another solid lies against them.
 *
 * <p>Flat faces touch where they lie in one plane. The facets of two curved faces need not
 * coincide, so they touch where they are as near as facets are to the true surface, and the true
 * surfaces' normals are opposite all over the patch. Two cylinders side by side thus do not touch.
 */
public final class ContactSurface {
  /** The cosine within which two faces count as parallel. */
  private static final double PARALLEL = 1 - 1e-9;

  private final Mesh mesh;
  private final BoxTree tree;

  /** For each triangle, how far it may lie from the true surface; 0 if that is flat. */
  private final double[] sags;

  /** For each triangle, the sine of the angle by which the true normals leave its own. */
  private final double[] bends;

  public ContactSurface(Mesh mesh, Cancellation cancellation) {
    this.mesh = mesh;
    sags = new double[mesh.triangleCount()];
    bends = new double[sags.length];
    double[] boxes = new double[6 * sags.length];
    for (int t = 0; t < sags.length; t++) {
      Vec3 facing = mesh.twiceArea(t).unit();
      for (int k = 0; k < 3; k++) {
        Vec3 turn = normal(t, (k + 1) % 3).minus(normal(t, k));
        sags[t] =
            Math.max(
                sags[t],
                Math.abs(turn.dot(mesh.corner(t, (k + 1) % 3).minus(mesh.corner(t, k)))) / 4);
        bends[t] = Math.max(bends[t], normal(t, k).cross(facing).length());
      }
      BoxTree.put(boxes, t, bounds(corners(t, Pose.IDENTITY)).grown(sags[t]));
    }
    tree = new BoxTree(boxes, cancellation);
  }

  /**
   * The area in which two solids touch; {@code pose} places the second in the first one's frame.
   */
  public static double area(
      Solid one, Solid other, Pose pose, int segments, Cancellation cancellation) {
    double tolerance = 1e-7 * (one.size().length() + other.size().length());
    if (!Bounds.centred(one.size())
        .grown(tolerance)
        .overlaps(Bounds.centred(other.size()).placed(pose))) {
      return 0;
    }
    IntToDoubleFunction area =
        sides ->
            new ContactSurface(one.mesh(sides, cancellation), cancellation)
                    .patches(
                        new ContactSurface(other.mesh(sides, cancellation), cancellation),
                        pose,
                        tolerance,
                        cancellation)
                    .stream()
                    .mapToDouble(ContactPatch::area)
                    .sum();
    boolean exactlyRound =
        one instanceof Primitive a
            && other instanceof Primitive b
            && (a.system() != CoordinateSystem.CARTESIAN
                || b.system() != CoordinateSystem.CARTESIAN);
    // A polygon's error falls with the square of its sides, so two meshes tell the limit.
    return exactlyRound
        ? Math.max(0, (4 * area.applyAsDouble(128) - area.applyAsDouble(64)) / 3)
        : area.applyAsDouble(segments);
  }

  /** Where another surface, at a pose in this one's frame, lies within a tolerance against it. */
  public List<ContactPatch> patches(
      ContactSurface other, Pose pose, double tolerance, Cancellation cancellation) {
    List<ContactPatch> patches = new ArrayList<>();
    IntList near = new IntList();
    for (int theirs = 0; theirs < other.sags.length; theirs++) {
      cancellation.check();
      List<Vec3> triangle = other.corners(theirs, pose);
      Vec3 facing = pose.rotation().apply(other.mesh.twiceArea(theirs).unit());
      tree.find(bounds(triangle).grown(tolerance + other.sags[theirs]), near);
      for (int i = 0; i < near.size(); i++) {
        int own = near.get(i);
        Vec3 normal = mesh.twiceArea(own).unit();
        boolean curved = sags[own] > tolerance && other.sags[theirs] > tolerance;
        double angle = curved ? bends[own] + other.bends[theirs] : 0;
        if (-normal.dot(facing) >= PARALLEL - angle * angle) {
          ContactPatch patch =
              new ContactPatch(
                  overlap(
                      own,
                      normal,
                      triangle,
                      tolerance + (curved ? sags[own] + other.sags[theirs] : 0)),
                  normal);
          if (patch.area() > tolerance * bounds(patch.corners()).size().length()
              && (!curved || curveTogether(patch, own, other, theirs, pose, angle))) {
            patches.add(patch);
          }
        }
      }
    }
    return patches;
  }

  private boolean curveTogether(
      ContactPatch patch, int own, ContactSurface other, int theirs, Pose pose, double angle) {
    Pose back = pose.inverse();
    return curvature(own) * other.curvature(theirs) < 0
        && patch.corners().stream()
            .allMatch(
                point ->
                    normalAt(own, point)
                            .plus(pose.rotation().apply(other.normalAt(theirs, back.apply(point))))
                            .length()
                        < angle / 4 + 1e-5);
  }

  /** Positive where the true surface bulges outward. */
  private double curvature(int triangle) {
    return IntStream.range(0, 3)
        .mapToDouble(
            k ->
                normal(triangle, (k + 1) % 3)
                    .minus(normal(triangle, k))
                    .dot(mesh.corner(triangle, (k + 1) % 3).minus(mesh.corner(triangle, k))))
        .sum();
  }

  private Vec3 normalAt(int triangle, Vec3 point) {
    Vec3 facing = mesh.twiceArea(triangle);
    Vec3 sum = Vec3.ZERO;
    for (int k = 0; k < 3; k++) {
      double weight =
          mesh.corner(triangle, (k + 1) % 3)
              .minus(point)
              .cross(mesh.corner(triangle, (k + 2) % 3).minus(point))
              .dot(facing);
      sum = sum.plus(normal(triangle, k).times(weight));
    }
    return sum.unit();
  }

  /** The part of a polygon that lies over one of the triangles, and near its plane. */
  private List<Vec3> overlap(int triangle, Vec3 normal, List<Vec3> polygon, double reach) {
    double level = normal.dot(mesh.corner(triangle, 0));
    List<Vec3> left =
        Polygons.below(
            Polygons.below(polygon, normal, level + reach), normal.times(-1), reach - level);
    for (int k = 0; k < 3 && !left.isEmpty(); k++) {
      Vec3 from = mesh.corner(triangle, k);
      Vec3 outward = mesh.corner(triangle, (k + 1) % 3).minus(from).cross(normal);
      left = Polygons.below(left, outward, outward.dot(from));
    }
    return left;
  }

  private Vec3 normal(int triangle, int corner) {
    return mesh.normal(mesh.corners()[9 * triangle + 3 * corner + 1]);
  }

  private List<Vec3> corners(int triangle, Pose pose) {
    return List.of(
        pose.apply(mesh.corner(triangle, 0)),
        pose.apply(mesh.corner(triangle, 1)),
        pose.apply(mesh.corner(triangle, 2)));
  }

  private static Bounds bounds(List<Vec3> points) {
    Bounds bounds = Bounds.EMPTY;
    for (Vec3 point : points) {
      bounds = bounds.union(Bounds.at(point));
    }
    return bounds;
  }
}
