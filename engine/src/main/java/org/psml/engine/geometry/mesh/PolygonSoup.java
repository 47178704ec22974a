package org.psml.engine.geometry.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Cancellation;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.PointWelder;
import org.psml.engine.geometry.math.Tolerance;
import org.psml.engine.geometry.math.Vec3;

/**
 * Loose polygons, as files hold them, and the making of a solid from them: split points are welded,
 * faces are turned outward, and missing normals and texture coordinates are made up.
 */
public final class PolygonSoup {
  /** Shares of the size within which points are welded, tried in turn until the mesh is closed. */
  private static final double[] WELDING = {Tolerance.RELATIVE, 1e-7, 2e-6};

  /** A corner of a polygon, whose point is given by the number that {@link #addPoint} gave it. */
  public record Corner(int point, @Nullable Vec3 normal, @Nullable Vec3 uv) {}

  /**
   * A triangle of a polygon.
   *
   * @param smooth whether made-up normals may round off its edges
   */
  record Triangle(Corner a, Corner b, Corner c, @Nullable MeshMaterial material, boolean smooth) {
    Corner corner(int index) {
      return index == 0 ? a : index == 1 ? b : c;
    }
  }

  private final List<Vec3> points = new ArrayList<>();
  private final List<Triangle> triangles = new ArrayList<>();
  private final Cancellation cancellation;

  public PolygonSoup(Cancellation cancellation) {
    this.cancellation = cancellation;
  }

  /** Adds a point; they are numbered from 0. */
  public void addPoint(Vec3 point) {
    points.add(point);
  }

  /** Adds a polygon, which may be concave and need not be quite flat. */
  public void addPolygon(List<Corner> corners, @Nullable MeshMaterial material, boolean smooth) {
    List<Vec3> outline = corners.stream().map(corner -> points.get(corner.point())).toList();
    int[] ears = EarClipper.triangulate(outline, cancellation);
    for (int i = 0; i < ears.length; i += 3) {
      triangles.add(
          new Triangle(
              corners.get(ears[i]),
              corners.get(ears[i + 1]),
              corners.get(ears[i + 2]),
              material,
              smooth));
    }
  }

  /** The solid, which may be open; empty if no polygon has three distinct points. */
  public Optional<MeshSolid> solid() {
    double[] coordinates = new double[3 * points.size()];
    for (Triangle triangle : triangles) {
      for (int k = 0; k < 3; k++) {
        int used = triangle.corner(k).point();
        coordinates[3 * used] = points.get(used).x();
        coordinates[3 * used + 1] = points.get(used).y();
        coordinates[3 * used + 2] = points.get(used).z();
      }
    }
    double size = usedBounds().size().length();
    if (triangles.isEmpty() || size == 0) {
      return Optional.empty();
    }
    // Unwelded first: parts that only touch are better left apart.
    ShellOrienter best =
        new ShellOrienter(coordinates, triangles, IntStream.range(0, points.size()).toArray());
    for (int i = 0; i < WELDING.length && !best.isClosed(); i++) {
      cancellation.check();
      ShellOrienter next = new ShellOrienter(coordinates, triangles, welded(WELDING[i] * size));
      best = i == 0 || next.isClosed() ? next : best;
    }
    if (best.triangles().isEmpty()) {
      return Optional.empty();
    }
    best.turnOutward(cancellation);
    return Optional.of(
        MeshSolid.of(VertexAttributeBuilder.build(best.frame(), best.triangles(), cancellation)));
  }

  private Bounds usedBounds() {
    Bounds bounds = Bounds.EMPTY;
    for (Triangle triangle : triangles) {
      for (int k = 0; k < 3; k++) {
        bounds = bounds.union(Bounds.at(points.get(triangle.corner(k).point())));
      }
    }
    return bounds;
  }

  /** For each point in use, the first that lies within the radius. */
  private int[] welded(double radius) {
    PointWelder welder = new PointWelder(radius, points.size());
    int[] firsts = new int[points.size()];
    int[] representatives = new int[points.size()];
    for (Triangle triangle : triangles) {
      for (int k = 0; k < 3; k++) {
        int point = triangle.corner(k).point();
        int known = welder.size();
        int number = welder.add(points.get(point));
        if (number == known) {
          firsts[number] = point;
        }
        representatives[point] = firsts[number];
      }
    }
    return representatives;
  }
}
