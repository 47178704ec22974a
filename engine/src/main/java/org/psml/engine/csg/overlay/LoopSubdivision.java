package org.psml.engine.csg.overlay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.PointWelder;
import org.psml.engine.geometry.mesh.index.IntList;

/**
 * Divides a face by walking round its regions, which is several times quicker than a {@link
 * FaceSubdivision} and suits most faces. It declines those with holes, loose cuts or slivers.
 *
 * <p>The loops' edges add up to the outline, and every triangle is found to face the front. So the
 * triangles cover the face just once, however the loops were found.
 */
final class LoopSubdivision {
  /** Clipping ears takes time by the square of a loop's length. */
  private static final int LONGEST_LOOP = 200;

  private static final int MOST_EDGES = 1000;

  /** In welding radii: the least height of a triangle. */
  private static final int MARGIN = 4;

  private final PointWelder points;
  private final Bounds scene;
  private final FaceGraph graph;
  private final LoopTriangulator triangulator;
  private final CornerVerdicts corners;
  private final IntList loop = new IntList();

  /** The halves of all loops in turn, and their triangles; and where each loop's begin. */
  private final IntList halves = new IntList();

  private final IntList triangles = new IntList();
  private final IntList loopStarts = new IntList();
  private final IntList triangleStarts = new IntList();

  /** For each half, and for each vertex: one more than the last loop that had it, or 0. */
  private int[] loopOfHalf = new int[0];

  private int[] loopOfVertex = new int[0];
  private final List<RegionAction> actions = new ArrayList<>();
  private final BitSet handedOver = new BitSet();

  /** Regions that reach out of the scene are dropped unseen. */
  LoopSubdivision(PointWelder points, Bounds scene) {
    this.scene = scene;
    this.points = points;
    graph = new FaceGraph(points);
    corners = new CornerVerdicts(points.size());
    triangulator = new LoopTriangulator(MARGIN * points.radius());
  }

  /** Finds the regions of a face, and says whether it could. */
  boolean divide(OverlayFace face) {
    if (face.edgeCount() > MOST_EDGES || !graph.read(face)) {
      return false;
    }
    int count = graph.halfCount();
    if (count > loopOfHalf.length) {
      loopOfHalf = new int[2 * count];
      loopOfVertex = new int[2 * count];
    }
    Arrays.fill(loopOfHalf, 0, count, 0);
    Arrays.fill(loopOfVertex, 0, count, 0);
    halves.clear();
    triangles.clear();
    loopStarts.clear();
    triangleStarts.clear();
    for (int half = 0; half < count; half++) {
      if (loopOfHalf[half] == 0 && !graph.isOutside(half) && !walk(half)) {
        return false;
      }
    }
    loopStarts.add(halves.size());
    for (int i = 0; i < loopCount(); i++) {
      triangleStarts.add(triangles.size());
      if (!fill(i)) {
        return false;
      }
    }
    triangleStarts.add(triangles.size());
    return true;
  }

  private boolean fill(int region) {
    loop.clear();
    for (int k = loopStarts.get(region); k < loopStarts.get(region + 1); k++) {
      int vertex = graph.start(halves.get(k));
      if (!scene.overlaps(Bounds.at(points.get(graph.number(vertex))))) {
        return true;
      }
      loop.add(vertex);
    }
    return loop.size() <= LONGEST_LOOP && triangulator.fill(loop, graph.coordinates(), triangles);
  }

  private int loopCount() {
    return loopStarts.size() - 1;
  }

  /** Follows a loop, and says whether it is a plain one that runs anticlockwise. */
  private boolean walk(int first) {
    loopStarts.add(halves.size());
    double[] xy = graph.coordinates();
    int origin = 2 * graph.start(first);
    double area = 0;
    int half = first;
    do {
      int start = graph.start(half);
      int end = graph.start(half ^ 1);
      if (graph.isOutside(half)
          || loopOfHalf[half] != 0
          || loopOfVertex[start] == loopStarts.size()) {
        return false;
      }
      loopOfHalf[half] = loopStarts.size();
      loopOfVertex[start] = loopStarts.size();
      halves.add(half);
      area +=
          (xy[2 * start] + xy[2 * end] - 2 * xy[origin]) * (xy[2 * end + 1] - xy[2 * start + 1]);
      half = graph.next(half);
    } while (half != first);
    return area > 0;
  }

  private int triangleStart(int region) {
    return triangleStarts.get(region);
  }

  /** Has each region of the face just divided judged, and hands over those that stay. */
  void classifyInto(OverlayFace face, RegionClassifier classifier, KeptRegions kept) {
    actions.clear();
    handedOver.clear();
    boolean allKept = true;
    for (int i = 0; i < loopCount(); i++) {
      boolean isOutside = triangleStart(i) == triangleStart(i + 1);
      actions.add(isOutside ? RegionAction.DROP : verdict(face, i, classifier));
      allKept &= actions.get(i) == RegionAction.KEEP;
    }
    if (allKept) {
      kept.markIntact(face);
    }
    for (int i = 0; i < loopCount(); i++) {
      if (actions.get(i) != RegionAction.DROP && !handedOver.get(i)) {
        handOver(i, kept);
        kept.end(face, actions.get(i));
      }
    }
  }

  private RegionAction verdict(OverlayFace face, int region, RegionClassifier classifier) {
    findFreeCorners(face, region);
    RegionAction action = null;
    for (int i = 0; i < loop.size() && action == null; i++) {
      action = corners.find(face.operand, loop.get(i));
    }
    if (action == null) {
      InteriorPointFinder finder = new InteriorPointFinder(points);
      for (int k = triangleStart(region); k < triangleStart(region + 1); k += 3) {
        finder.offer(corner(k), corner(k + 1), corner(k + 2));
      }
      action = classifier.classify(face, finder.point());
    }
    for (int i = 0; i < loop.size(); i++) {
      corners.put(face.operand, loop.get(i), action);
    }
    return action;
  }

  /** Lists the points of a region that no other operand touches, as far as that is sure. */
  private void findFreeCorners(OverlayFace face, int region) {
    loop.clear();
    for (int k = loopStarts.get(region); k < loopStarts.get(region + 1); k++) {
      int vertex = graph.start(halves.get(k));
      if (!face.mayNeedNoding && graph.isPlainCorner(vertex)) {
        loop.add(graph.number(vertex));
      }
    }
  }

  /** Regions that adjoin and share a verdict become one face. */
  private void handOver(int first, KeptRegions kept) {
    loop.clear();
    addToFace(first);
    for (int n = 0; n < loop.size(); n++) {
      int i = loop.get(n);
      for (int k = triangleStart(i); k < triangleStart(i + 1); k++) {
        kept.triangles.add(corner(k));
      }
      for (int k = loopStarts.get(i); k < loopStarts.get(i + 1); k++) {
        int half = halves.get(k);
        int beyond = loopOfHalf[half ^ 1] - 1;
        if (beyond < 0 || actions.get(beyond) != actions.get(i)) {
          kept.edges.add(graph.number(graph.start(half)), graph.number(graph.start(half ^ 1)));
        } else if (!handedOver.get(beyond)) {
          addToFace(beyond);
        }
      }
    }
  }

  private void addToFace(int region) {
    loop.add(region);
    handedOver.set(region);
  }

  private int corner(int index) {
    return graph.number(triangles.get(index));
  }
}
