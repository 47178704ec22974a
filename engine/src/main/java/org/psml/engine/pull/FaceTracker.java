package org.psml.engine.pull;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Element;
import org.psml.engine.model.Lineage;
import org.psml.engine.model.Model;
import org.psml.engine.model.Node;

/**
 * Finds one face again in other versions of a model. A part is counted from the nearer end of its
 * parent, so the last brick of a course stays the last when a repeat gains or loses a piece.
 */
public final class FaceTracker {
  private final Lineage lineage;
  private final int[] counts;

  /** In the element's own axes; the point as shares of its size. */
  private final Vec3 normal;

  private final Vec3 shares;
  private final Face first;

  /** The face of an element of a model that is nearest to a point, and faces about some way. */
  public FaceTracker(Model model, Lineage lineage, Vec3 point, Vec3 way) {
    this.lineage = lineage;
    counts = countsAlong(model, lineage);
    Element element = requireNonNull(lineage.element());
    Pose back = element.pose().inverse();
    Vec3 local = back.apply(point);
    Vec3 size = element.solid().size();
    shares =
        new Vec3(
            shareOf(local.x(), size.x()),
            shareOf(local.y(), size.y()),
            shareOf(local.z(), size.z()));
    normal = back.rotation().apply(way.unit());
    first = faceOf(lineage, model.segments());
  }

  private static double shareOf(double part, double whole) {
    return whole > 0 ? part / whole : 0;
  }

  private static int[] countsAlong(Model model, Lineage lineage) {
    return IntStream.range(0, lineage.trail().size())
        .map(
            level ->
                (level == 0 ? model.root() : lineage.branches().get(level - 1)).node().partCount())
        .toArray();
  }

  /** The face in the model that the tracker was made for. */
  public Face first() {
    return first;
  }

  /** The face in another version; empty if that has no such element. */
  public Optional<Face> in(Model model) {
    return follow(model, lineage, counts).map(found -> faceOf(found, model.segments()));
  }

  /** What an element of one model has become in another. */
  static Optional<Lineage> counterpart(Lineage lineage, Model from, Model in) {
    return follow(in, lineage, countsAlong(from, lineage));
  }

  private static Optional<Lineage> follow(Model model, Lineage old, int[] counts) {
    List<Integer> trail = new ArrayList<>();
    Node node = model.root().node();
    for (int level = 0; level < counts.length; level++) {
      int was = old.trail().get(level);
      int wanted = 2 * was < counts[level] ? was : was + node.partCount() - counts[level];
      String name = level < old.branches().size() ? old.branches().get(level).node().name() : "";
      int index = nearestNamed(node, Math.max(0, Math.min(node.partCount() - 1, wanted)), name);
      if (index < 0) {
        return Optional.empty();
      }
      trail.add(index);
      node = node.part(index) instanceof Node child ? child : node;
    }
    // An element that a Boolean has come to cut may lie a level deeper.
    trail.add(0);
    return Lineage.of(model, trail).filter(found -> found.element() != null);
  }

  /** A terminal has the empty name. */
  private static int nearestNamed(Node node, int wanted, String name) {
    for (int step = 0; step < 2 * node.partCount(); step++) {
      int index = wanted + (step % 2 == 0 ? step / 2 : -(step + 1) / 2);
      if (index >= 0
          && index < node.partCount()
          && (node.part(index) instanceof Node child ? child.name() : "").equals(name)) {
        return index;
      }
    }
    return -1;
  }

  /** Of the triangles that face most nearly the same way, the one whose plane is nearest. */
  private Face faceOf(Lineage found, int segments) {
    Element element = requireNonNull(found.element());
    Vec3 size = element.solid().size();
    Vec3 point = new Vec3(shares.x() * size.x(), shares.y() * size.y(), shares.z() * size.z());
    Mesh mesh = element.solid().mesh(segments);
    Vec3 facing = normal;
    double height = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int t = 0; t < mesh.triangleCount(); t++) {
      Vec3 own = mesh.twiceArea(t).unit();
      double over = own.dot(mesh.corner(t, 0).minus(point));
      double cost = own.minus(normal).length() + Math.abs(over) / size.length();
      if (own.length() > 0 && cost < least) {
        least = cost;
        facing = own;
        height = over;
      }
    }
    Vec3 way = facing;
    DoubleSummaryStatistics extent =
        IntStream.range(0, mesh.pointCount())
            .mapToDouble(i -> mesh.point(i).dot(way))
            .summaryStatistics();
    return new Face(
        found,
        element.pose().apply(point.plus(way.times(height))),
        element.pose().rotation().apply(way),
        extent.getMax() - extent.getMin());
  }
}
