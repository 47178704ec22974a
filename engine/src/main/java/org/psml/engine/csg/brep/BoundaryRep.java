package org.psml.engine.csg.brep;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Cancellation;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.mesh.index.BoxTree;

/**
 * A closed surface of flat faces: the form in which the kernel holds operands and results. Each
 * edge is run along as often one way as the other; where the solid touches itself, more than once.
 */
public final class BoundaryRep {
  private static final int BYTES_PER_FACE = 400;
  private static final int BYTES_PER_CORNER = 48;

  private final double[] points;
  private final List<PlanarFace> faces;
  private final Bounds bounds;
  private final double volume;
  private final double area;
  private final long bytes;
  private final Map<Integer, BoxTree> edgeIndexes = new ConcurrentHashMap<>(0);
  private volatile @Nullable BoxTree index;

  public BoundaryRep(double[] points, List<PlanarFace> faces) {
    this.points = points;
    this.faces = faces;
    bounds = Bounds.around(points);
    Vec3 centre = bounds.centre();
    double volumes = 0;
    double areas = 0;
    long corners = 0;
    for (PlanarFace face : faces) {
      int[] triangles = face.triangles();
      for (int i = 0; i < triangles.length; i += 3) {
        Vec3 twice = LoopMeasures.cross(points, triangles[i], triangles[i + 1], triangles[i + 2]);
        int a = 3 * triangles[i];
        volumes +=
            (points[a] - centre.x()) * twice.x()
                + (points[a + 1] - centre.y()) * twice.y()
                + (points[a + 2] - centre.z()) * twice.z();
        areas += twice.length();
      }
      corners += triangles.length;
    }
    volume = volumes / 6;
    area = areas / 2;
    bytes = 8L * points.length + (long) BYTES_PER_FACE * faces.size() + BYTES_PER_CORNER * corners;
  }

  public double volume() {
    return volume;
  }

  public double area() {
    return area;
  }

  /** The x, y and z of each point. Nobody may write to the array. */
  public double[] points() {
    return points;
  }

  public Vec3 point(int index) {
    return new Vec3(points[3 * index], points[3 * index + 1], points[3 * index + 2]);
  }

  public List<PlanarFace> faces() {
    return faces;
  }

  public Bounds bounds() {
    return bounds;
  }

  /** The boxes of the faces. */
  public BoxTree index(Cancellation cancellation) {
    BoxTree tree = index;
    return tree != null ? tree : makeIndex(cancellation);
  }

  private synchronized BoxTree makeIndex(Cancellation cancellation) {
    BoxTree tree = index;
    if (tree == null) {
      double[] boxes = new double[6 * faces.size()];
      for (int i = 0; i < faces.size(); i++) {
        cancellation.check();
        BoxTree.put(boxes, i, LoopMeasures.bounds(points, faces.get(i).edges()));
      }
      tree = new BoxTree(boxes, cancellation);
      index = tree;
    }
    return tree;
  }

  /** The boxes of the edges of one face, for one that has too many to go through each time. */
  BoxTree edgeIndex(int face, Cancellation cancellation) {
    BoxTree tree = edgeIndexes.get(face);
    if (tree == null) {
      int[] edges = faces.get(face).edges();
      double[] boxes = new double[3 * edges.length];
      for (int i = 0; i < edges.length; i += 2) {
        BoxTree.put(boxes, i / 2, Bounds.at(point(edges[i])).union(Bounds.at(point(edges[i + 1]))));
      }
      tree = new BoxTree(boxes, cancellation);
      edgeIndexes.put(face, tree);
    }
    return tree;
  }

  /** About how much memory this takes, with its index and its finished mesh. */
  public long bytes() {
    return bytes;
  }
}
