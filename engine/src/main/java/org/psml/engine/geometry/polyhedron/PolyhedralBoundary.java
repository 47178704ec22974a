package org.psml.engine.geometry.polyhedron;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.psml.engine.base.Digest;
import org.psml.engine.base.Hasher;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.MeshBuilder;
import org.psml.engine.geometry.TextureAxes;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.mesh.EdgeAdjacency;
import org.psml.engine.geometry.polygon.Band;
import org.psml.engine.geometry.polygon.Region;

/** The immutable, closed surface of a solid with flat faces, which share their points. */
public final class PolyhedralBoundary {
  private final double[] points;
  private final List<FlatFace> faces;

  private PolyhedralBoundary(double[] points, List<FlatFace> faces) {
    this.points = points;
    this.faces = faces;
  }

  /** The boundary of these faces, without the points that none of them uses. */
  static PolyhedralBoundary of(double[] points, List<FlatFace> faces) {
    int[] numbers = new int[points.length / 3];
    Arrays.fill(numbers, -1);
    double[] used = new double[points.length];
    int count = 0;
    List<FlatFace> renumbered = new ArrayList<>(faces.size());
    for (FlatFace face : faces) {
      int[] edges = face.edges().clone();
      for (int i = 0; i < edges.length; i++) {
        if (numbers[edges[i]] < 0) {
          System.arraycopy(points, 3 * edges[i], used, 3 * count, 3);
          numbers[edges[i]] = count++;
        }
        edges[i] = numbers[edges[i]];
      }
      renumbered.add(new FlatFace(face.normal(), edges));
    }
    return new PolyhedralBoundary(Arrays.copyOf(used, 3 * count), renumbered);
  }

  static Vec3 point(double[] points, int index) {
    return new Vec3(points[3 * index], points[3 * index + 1], points[3 * index + 2]);
  }

  public List<FlatFace> faces() {
    return faces;
  }

  public int pointCount() {
    return points.length / 3;
  }

  /** About how much of the heap it holds. */
  public long bytes() {
    long bytes = 80 + 8L * points.length;
    for (FlatFace face : faces) {
      bytes += 84 + 4L * face.edges().length;
    }
    return bytes;
  }

  /** Some point of a face. */
  public Vec3 pointOf(FlatFace face) {
    return point(points, face.edges()[0]);
  }

  /** A face along two axes of its plane, whose cross product is its normal. */
  public Region regionOf(FlatFace face, TextureAxes axes) {
    return Region.of(face.flattened(points, axes));
  }

  public Bounds bounds() {
    return Bounds.around(points);
  }

  public double volume() {
    double sum = 0;
    for (FlatFace face : faces) {
      Vec3 first = pointOf(face);
      int[] edges = face.edges();
      for (int i = 2; i < edges.length; i += 2) {
        Vec3 from = point(points, edges[i]).minus(first);
        sum += first.dot(from.cross(point(points, edges[i + 1]).minus(first)));
      }
    }
    return sum / 6;
  }

  public PolyhedralBoundary moved(Vec3 by) {
    return new PolyhedralBoundary(mappedPoints(by::plus), faces);
  }

  /** The boundary stretched about the origin; a negative factor reflects it. */
  public PolyhedralBoundary scaled(double x, double y, double z) {
    boolean reflects = x < 0 ^ y < 0 ^ z < 0;
    List<FlatFace> scaled = new ArrayList<>(faces.size());
    for (FlatFace face : faces) {
      Vec3 n = face.normal();
      int[] edges = new int[face.edges().length];
      Arrays.setAll(edges, i -> face.edges()[reflects ? i ^ 1 : i]);
      scaled.add(new FlatFace(new Vec3(n.x() / x, n.y() / y, n.z() / z).unit(), edges));
    }
    return new PolyhedralBoundary(
        mappedPoints(p -> new Vec3(p.x() * x, p.y() * y, p.z() * z)), scaled);
  }

  private double[] mappedPoints(UnaryOperator<Vec3> map) {
    double[] mapped = new double[points.length];
    for (int i = 0; i < points.length; i += 3) {
      Vec3 point = map.apply(point(points, i / 3));
      mapped[i] = point.x();
      mapped[i + 1] = point.y();
      mapped[i + 2] = point.z();
    }
    return mapped;
  }

  /** Whether any of the solid lies in a band. */
  public boolean meets(Band band) {
    for (FlatFace face : faces) {
      int[] edges = face.edges();
      for (int i = 0; i < edges.length; i += 2) {
        if (band.meets(
            points[3 * edges[i] + band.axis()], points[3 * edges[i + 1] + band.axis()])) {
          return true;
        }
      }
    }
    return false;
  }

  /** The boundary of the part of the solid that lies in a band; it has no faces if none does. */
  public PolyhedralBoundary within(Band band) {
    PolyhedralBoundary above = HalfSpaceClipper.clip(points, faces, band.aboveStart());
    return HalfSpaceClipper.clip(above.points, above.faces, band.belowEnd());
  }

  /** The triangles. Points are doubled where the solid touches itself. */
  public Mesh mesh() {
    MeshBuilder builder = new MeshBuilder();
    for (int i = 0; i < points.length; i += 3) {
      builder.point(points[i], points[i + 1], points[i + 2]);
    }
    for (FlatFace face : faces) {
      int[] triangles = face.flattened(points, face.axes()).triangles();
      builder.flatFace(face.corners(), triangles, face.normal());
    }
    Mesh mesh = builder.build();
    EdgeAdjacency adjacency = EdgeAdjacency.of(mesh);
    // Each face has a normal of its own, so an edge between two normals is a crease.
    int[] corners = mesh.corners();
    return adjacency.separated(
        side ->
            adjacency.twin(side) < 0
                || corners[3 * side + 1] != corners[3 * adjacency.twin(side) + 1]);
  }

  /** Tells this boundary from any other. */
  public Digest digest() {
    Hasher hasher = new Hasher().add((long) points.length);
    for (double coordinate : points) {
      hasher.add(coordinate);
    }
    for (FlatFace face : faces) {
      hasher.add(face.normal().x()).add(face.normal().y()).add(face.normal().z());
      hasher.add((long) face.edges().length);
      for (long point : face.edges()) {
        hasher.add(point);
      }
    }
    return hasher.digest();
  }
}
