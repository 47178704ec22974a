package org.psml.engine.geometry.polyhedron;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.polygon.EdgeClipper;
import org.psml.engine.geometry.polygon.EdgeList;

/** Keeps the part of a solid that lies on one side of a plane, and closes the cut with a face. */
final class HalfSpaceClipper {
  /** An edge that a clipped face has in the plane. */
  private record Rim(int from, int to, Vec3 faceNormal) {}

  private HalfSpaceClipper() {}

  static PolyhedralBoundary clip(
      double[] points, List<FlatFace> faces, EdgeClipper.HalfSpace kept) {
    EdgeClipper clipper = new EdgeClipper(points, 3, kept);
    List<FlatFace> left = new ArrayList<>();
    List<Rim> rims = new ArrayList<>();
    for (FlatFace face : faces) {
      EdgeClipper.ClippedFace clipped = clipper.clip(face.edges());
      if (clipped.edges().length > 0) {
        left.add(new FlatFace(face.normal(), clipped.edges()));
      }
      for (int i = 0; i < clipped.closing().length; i += 2) {
        rims.add(new Rim(clipped.closing()[i], clipped.closing()[i + 1], face.normal()));
      }
    }
    double[] all = clipper.points();
    int[] cap = cap(rims, all);
    if (cap.length > 0) {
      double[] normal = new double[3];
      normal[kept.axis()] = -kept.side();
      left.add(new FlatFace(PolyhedralBoundary.point(normal, 0), cap));
    }
    return PolyhedralBoundary.of(all, left);
  }

  /**
   * The edges of the cut face: the rims, the other way round. Two faces that meet in a ridge on the
   * plane need nothing between them. Two that meet in a valley there divide the cut face.
   */
  private static int[] cap(List<Rim> rims, double[] points) {
    Map<Long, List<Rim>> open = new LinkedHashMap<>();
    for (Rim rim : rims) {
      List<Rim> opposite = open.getOrDefault(EdgeList.key(rim.to(), rim.from()), List.of());
      if (!opposite.isEmpty() && isRidge(rim, opposite.get(0), points)) {
        opposite.remove(0);
      } else {
        open.computeIfAbsent(EdgeList.key(rim.from(), rim.to()), key -> new ArrayList<>()).add(rim);
      }
    }
    EdgeList cap = new EdgeList();
    open.values().forEach(alike -> alike.forEach(rim -> cap.add(rim.to(), rim.from())));
    return cap.toArray();
  }

  private static boolean isRidge(Rim one, Rim other, double[] points) {
    Vec3 along =
        PolyhedralBoundary.point(points, one.to())
            .minus(PolyhedralBoundary.point(points, one.from()));
    return other.faceNormal().dot(one.faceNormal().cross(along)) <= 0;
  }
}
