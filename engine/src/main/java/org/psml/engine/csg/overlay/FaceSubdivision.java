package org.psml.engine.csg.overlay;

import org.psml.engine.base.Cancellation;
import org.psml.engine.geometry.math.PointWelder;
import org.psml.engine.geometry.mesh.index.IntList;

/** Divides any face along its cuts, by triangulating it. Each part is kept or dropped whole. */
final class FaceSubdivision {
  private final OverlayFace face;
  private final PointWelder points;
  private final Cancellation cancellation;

  /** The overlay's number for each point of the triangulation, ascending. */
  private final IntList numbers;

  private final ConstrainedTriangulation mesh;

  /** For each side, how often the outline runs along it less how often against it. */
  private final int[] outlineRuns;

  private final RegionAction[] actions;
  private final IntList waiting = new IntList();
  private boolean allKept = true;

  FaceSubdivision(OverlayFace face, PointWelder points, Cancellation cancellation) {
    this.face = face;
    this.points = points;
    this.cancellation = cancellation;
    int[] cuts = face.cuts.toArray();
    numbers = new IntList(face.outline.length / 2 + cuts.length);
    // An outline is closed, so each of its points begins an edge.
    for (int i = 0; i < face.outline.length; i += 2) {
      numbers.add(face.outline[i]);
    }
    for (int point : cuts) {
      numbers.add(point);
    }
    numbers.sortDistinct();
    mesh = new ConstrainedTriangulation(flattened(), cancellation);
    fixAll(face.outline);
    fixAll(cuts);
    outlineRuns = new int[mesh.sideCount()];
    actions = new RegionAction[mesh.sideCount() / 3];
    for (int i = 0; i < face.outline.length; i += 2) {
      cancellation.check();
      if (face.outline[i] != face.outline[i + 1]) {
        int side =
            mesh.find(numbers.placeOf(face.outline[i]), numbers.placeOf(face.outline[i + 1]));
        outlineRuns[side]++;
        outlineRuns[mesh.twin(side)]--;
      }
    }
  }

  /** Whether welding has left a face too few points to have any area. */
  static boolean isCollapsed(OverlayFace face) {
    int first = face.outline[0];
    int second = first;
    for (int point : face.outline) {
      if (point != first && point != second && second != first) {
        return false;
      }
      second = point == first ? second : point;
    }
    return true;
  }

  private double[] flattened() {
    int right = face.plane.rightAxis();
    int up = face.plane.upAxis();
    double[] xy = new double[2 * numbers.size()];
    for (int i = 0; i < numbers.size(); i++) {
      xy[2 * i] = points.coordinate(numbers.get(i), right);
      xy[2 * i + 1] = points.coordinate(numbers.get(i), up);
    }
    return xy;
  }

  private void fixAll(int[] edges) {
    for (int i = 0; i < edges.length; i += 2) {
      cancellation.check();
      if (edges[i] != edges[i + 1]) {
        mesh.constrain(numbers.placeOf(edges[i]), numbers.placeOf(edges[i + 1]));
      }
    }
  }

  /** Has each region judged, working inward from outside, and hands over those that stay. */
  void classifyInto(RegionClassifier classifier, KeptRegions kept) {
    IntList region = new IntList(actions.length);
    waiting.add(mesh.outerTriangle(), 0);
    while (!waiting.isEmpty()) {
      int depth = waiting.pop();
      int seed = waiting.pop();
      if (actions[seed] == null) {
        flood(seed, depth, region);
        if (depth == 1) {
          classify(region, classifier);
        } else if (depth != 0) {
          throw new TopologyException("a face folds over");
        }
      }
    }
    boolean[] handed = new boolean[actions.length];
    for (int seed = 0; seed < actions.length; seed++) {
      if (actions[seed] != RegionAction.DROP && !handed[seed]) {
        emitFace(seed, handed, kept);
      }
    }
    if (allKept) {
      kept.markIntact(face);
    }
  }

  /** Gathers a region, and notes a triangle of each next to it with its depth in the outline. */
  private void flood(int seed, int depth, IntList region) {
    region.clear();
    region.add(seed);
    actions[seed] = RegionAction.DROP;
    for (int i = 0; i < region.size(); i++) {
      cancellation.check();
      for (int side = 3 * region.get(i); side < 3 * region.get(i) + 3; side++) {
        int twin = mesh.twin(side);
        if (twin < 0 || actions[twin / 3] != null) {
          continue;
        }
        if (mesh.isConstrained(side)) {
          waiting.add(twin / 3, depth + outlineRuns[twin]);
        } else {
          actions[twin / 3] = RegionAction.DROP;
          region.add(twin / 3);
        }
      }
    }
  }

  private void classify(IntList region, RegionClassifier classifier) {
    InteriorPointFinder finder = new InteriorPointFinder(points);
    for (int i = 0; i < region.size(); i++) {
      cancellation.check();
      int side = 3 * region.get(i);
      finder.offer(number(side), number(side + 1), number(side + 2));
    }
    RegionAction action = classifier.classify(face, finder.point());
    allKept &= action == RegionAction.KEEP;
    for (int i = 0; i < region.size(); i++) {
      actions[region.get(i)] = action;
    }
  }

  /** Regions that adjoin and share a verdict become one face. */
  private void emitFace(int seed, boolean[] handed, KeptRegions kept) {
    waiting.add(seed);
    handed[seed] = true;
    while (!waiting.isEmpty()) {
      cancellation.check();
      int first = 3 * waiting.pop();
      for (int side = first; side < first + 3; side++) {
        int beyond = mesh.twin(side) / 3;
        kept.triangles.add(number(side));
        if (actions[beyond] != actions[seed]) {
          kept.edges.add(number(side), numbers.get(mesh.end(side)));
        } else if (!handed[beyond]) {
          handed[beyond] = true;
          waiting.add(beyond);
        }
      }
    }
    kept.end(face, actions[seed]);
  }

  private int number(int side) {
    return numbers.get(mesh.start(side));
  }
}
