package org.psml.engine.csg;

import org.psml.engine.base.Cancellation;
import org.psml.engine.geometry.Welder;

/** The parts into which its scores divide a face. Each is kept or dropped as a whole. */
final class Regions {
  private final Patch patch;
  private final Welder points;

  /** The overlay's number for each point of the triangulation, ascending. */
  private final IntList numbers;

  private final Triangulation mesh;

  /** For each side, how often the outline runs along it less how often against it. */
  private final int[] outlineRuns;

  private final Verdict[] verdicts;
  private final IntList waiting = new IntList();
  private boolean allKept = true;

  Regions(Patch patch, Welder points, Cancellation cancellation) {
    this.patch = patch;
    this.points = points;
    int[] scores = patch.scores.toArray();
    numbers = new IntList(patch.outline.length / 2 + scores.length);
    // An outline is closed, so each of its points begins an edge.
    for (int i = 0; i < patch.outline.length; i += 2) {
      numbers.add(patch.outline[i]);
    }
    for (int point : scores) {
      numbers.add(point);
    }
    numbers.sortDistinct();
    mesh = new Triangulation(flattened(), cancellation);
    fixAll(patch.outline);
    fixAll(scores);
    outlineRuns = new int[mesh.sideCount()];
    verdicts = new Verdict[mesh.sideCount() / 3];
    for (int i = 0; i < patch.outline.length; i += 2) {
      if (patch.outline[i] != patch.outline[i + 1]) {
        int side =
            mesh.find(numbers.placeOf(patch.outline[i]), numbers.placeOf(patch.outline[i + 1]));
        outlineRuns[side]++;
        outlineRuns[mesh.twin(side)]--;
      }
    }
  }

  /** Whether welding has left a face too few points to have any area. */
  static boolean isCollapsed(Patch patch) {
    int first = patch.outline[0];
    int second = first;
    for (int point : patch.outline) {
      if (point != first && point != second && second != first) {
        return false;
      }
      second = point == first ? second : point;
    }
    return true;
  }

  private double[] flattened() {
    int right = patch.plane.rightAxis();
    int up = patch.plane.upAxis();
    double[] xy = new double[2 * numbers.size()];
    for (int i = 0; i < numbers.size(); i++) {
      xy[2 * i] = points.coordinate(numbers.get(i), right);
      xy[2 * i + 1] = points.coordinate(numbers.get(i), up);
    }
    return xy;
  }

  private void fixAll(int[] edges) {
    for (int i = 0; i < edges.length; i += 2) {
      if (edges[i] != edges[i + 1]) {
        mesh.fix(numbers.placeOf(edges[i]), numbers.placeOf(edges[i + 1]));
      }
    }
  }

  /** Has each region judged, working inward from outside, and hands over those that stay. */
  void settle(Judge judge, Assembly assembly) {
    IntList region = new IntList(verdicts.length);
    waiting.add(mesh.outerTriangle(), 0);
    while (!waiting.isEmpty()) {
      int depth = waiting.pop();
      int seed = waiting.pop();
      if (verdicts[seed] == null) {
        flood(seed, depth, region);
        if (depth == 1) {
          decide(region, judge);
        } else if (depth != 0) {
          throw new Unresolved("a face folds over");
        }
      }
    }
    boolean[] handed = new boolean[verdicts.length];
    for (int seed = 0; seed < verdicts.length; seed++) {
      if (verdicts[seed] != Verdict.DROP && !handed[seed]) {
        handOver(seed, handed, assembly);
      }
    }
    if (allKept) {
      assembly.countIntact(patch);
    }
  }

  /** Gathers a region, and notes a triangle of each next to it with its depth in the outline. */
  private void flood(int seed, int depth, IntList region) {
    region.clear();
    region.add(seed);
    verdicts[seed] = Verdict.DROP;
    for (int i = 0; i < region.size(); i++) {
      for (int side = 3 * region.get(i); side < 3 * region.get(i) + 3; side++) {
        int twin = mesh.twin(side);
        if (twin < 0 || verdicts[twin / 3] != null) {
          continue;
        }
        if (mesh.isFixed(side)) {
          waiting.add(twin / 3, depth + outlineRuns[twin]);
        } else {
          verdicts[twin / 3] = Verdict.DROP;
          region.add(twin / 3);
        }
      }
    }
  }

  private void decide(IntList region, Judge judge) {
    Probe probe = new Probe(points);
    for (int i = 0; i < region.size(); i++) {
      int side = 3 * region.get(i);
      probe.offer(number(side), number(side + 1), number(side + 2));
    }
    Verdict verdict = judge.judge(patch, probe.point());
    allKept &= verdict == Verdict.KEEP;
    for (int i = 0; i < region.size(); i++) {
      verdicts[region.get(i)] = verdict;
    }
  }

  /** Regions that adjoin and share a verdict become one face. */
  private void handOver(int seed, boolean[] handed, Assembly assembly) {
    IntList edges = new IntList();
    IntList triangles = new IntList();
    waiting.add(seed);
    handed[seed] = true;
    while (!waiting.isEmpty()) {
      int first = 3 * waiting.pop();
      for (int side = first; side < first + 3; side++) {
        int beyond = mesh.twin(side) / 3;
        triangles.add(number(side));
        if (verdicts[beyond] != verdicts[seed]) {
          edges.add(number(side), numbers.get(mesh.end(side)));
        } else if (!handed[beyond]) {
          handed[beyond] = true;
          waiting.add(beyond);
        }
      }
    }
    assembly.add(patch, edges.toArray(), triangles.toArray(), verdicts[seed]);
  }

  private int number(int side) {
    return numbers.get(mesh.start(side));
  }
}
