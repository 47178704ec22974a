package org.psml.engine.csg.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Chunks;
import org.psml.engine.base.Digest;
import org.psml.engine.base.Hasher;
import org.psml.engine.csg.brep.BoundaryRep;
import org.psml.engine.csg.brep.Precision;
import org.psml.engine.csg.overlay.Operation;
import org.psml.engine.csg.overlay.Overlay;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.DisjointSets;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.mesh.index.BoxTree;
import org.psml.engine.geometry.mesh.index.IntList;

/**
 * Measures a solid with many separate holes without making its faces.
 *
 * <p>A loop that drills a hole and then asks for the volume would rebuild every earlier hole each
 * time, and so would a slider that moves one hole among many. But cutters that do not meet take
 * away separate volumes, each of which is small work and is in the cache from the last time round.
 * The box stays as it was if each of its sides still has a point on it that no cutter comes near.
 * The faces are made once, when something needs them.
 */
final class DisjointCutVolume {
  /** Below this many separate cuts, making the faces costs no more than doing without. */
  private static final int FEWEST_GROUPS = 12;

  private static final int GROUPS_IN_CHUNK = 8;

  private final OperationBatch batch;
  private final PosedSolid base;
  private final BatchSolver solver;
  private final BoxTree cutters;
  private final IntList found = new IntList();

  private DisjointCutVolume(OperationBatch batch, PosedSolid base, BatchSolver solver) {
    this.batch = batch;
    this.base = base;
    this.solver = solver;
    double[] boxes = new double[6 * batch.entries().size()];
    for (int i = 0; i < batch.entries().size(); i++) {
      PosedSolid cutter = batch.entries().get(i).part();
      double margin = Overlay.MARGIN * Precision.between(base.ownBounds(), cutter.ownBounds());
      BoxTree.put(boxes, i, cutter.bounds().grown(margin));
    }
    cutters = new BoxTree(boxes, solver.cancellation());
  }

  static boolean maySuit(OperationBatch batch) {
    return batch.entries().size() >= FEWEST_GROUPS
        && batch.entries().stream().allMatch(entry -> entry.operation() == Operation.DIFFERENCE);
  }

  /** The result of a batch that may suit; null if it is not of this kind after all. */
  static @Nullable PosedSolid measure(
      OperationBatch batch, PosedSolid base, boolean onlyMeasures, BatchSolver solver) {
    if (base.isImported() || !base.frame().equals(Pose.IDENTITY)) {
      return null;
    }
    if (!onlyMeasures && !isMostlyCutters(batch, base, solver)) {
      return null;
    }
    Digest key = batch.after(new Hasher().add("measured").add(base.digest()).digest());
    DisjointCutVolume volume = new DisjointCutVolume(batch, base, solver);
    List<OperationBatch> groups = volume.groups();
    return groups.size() >= FEWEST_GROUPS && volume.keepsBounds() ? volume.sum(groups, key) : null;
  }

  /** Where the solid has more faces than all its cutters, one cut costs about as much as all. */
  private static boolean isMostlyCutters(
      OperationBatch batch, PosedSolid base, BatchSolver solver) {
    long faces = 0;
    for (OperationBatch.Entry entry : batch.entries()) {
      faces += entry.part().faces(solver).faces().size();
    }
    return faces > base.faces(solver).faces().size();
  }

  /** For each group of cutters whose boxes meet, the intersection with that group. */
  private List<OperationBatch> groups() {
    int count = batch.entries().size();
    DisjointSets sets = new DisjointSets(count);
    for (int i = 0; i < count; i++) {
      cutters.find(cutters.box(i), found);
      for (int k = 0; k < found.size(); k++) {
        sets.join(i, found.get(k));
      }
    }
    Map<Integer, OperationBatch> groups = new LinkedHashMap<>();
    for (int i = 0; i < count; i++) {
      OperationBatch group =
          groups.computeIfAbsent(sets.find(i), first -> new OperationBatch(new ArrayList<>()));
      group
          .entries()
          .add(new OperationBatch.Entry(Operation.INTERSECTION, batch.entries().get(i).part()));
    }
    return List.copyOf(groups.values());
  }

  private boolean keepsBounds() {
    BoundaryRep faces = base.faces(solver);
    Bounds spared = Bounds.EMPTY;
    for (int i = 0; i < faces.points().length / 3; i++) {
      Bounds point = Bounds.at(faces.point(i));
      Bounds wider = spared.union(point);
      if (!wider.equals(spared)) {
        cutters.find(point, found);
        spared = found.isEmpty() ? wider : spared;
      }
    }
    return spared.equals(faces.bounds());
  }

  private PosedSolid sum(List<OperationBatch> groups, Digest key) {
    BoundaryRep whole = base.faces(solver);
    double taken = 0;
    long bytes = whole.bytes();
    int triangles = whole.triangleCount();
    for (PosedSolid piece : pieces(groups)) {
      taken += piece.solid().volume();
      bytes += piece.boundary().bytes();
      triangles += piece.faces(solver).triangleCount();
    }
    if (taken == 0) {
      return base;
    }
    return deferred(batch, base, key, bytes, triangles, solver.cancelledBy(new Cancellation()))
        .part(key, whole.volume() - taken);
  }

  /** What each group takes away. Most are in the cache when one cutter has moved. */
  private List<PosedSolid> pieces(List<OperationBatch> groups) {
    List<PosedSolid> pieces = new ArrayList<>();
    Chunks.map(
            groups.size(),
            i -> solver.isKnown(base, groups.get(i)) ? 0 : 1,
            GROUPS_IN_CHUNK,
            (from, to) ->
                groups.subList(from, to).stream()
                    .flatMap(group -> solver.solve(Optional.of(base), List.of(group)).stream())
                    .toList())
        .forEach(pieces::addAll);
    return pieces;
  }

  private static LazyResultMesh deferred(
      OperationBatch batch,
      PosedSolid base,
      Digest key,
      long bytes,
      int triangles,
      BatchSolver later) {
    LazyBoundary boundary =
        new LazyBoundary(by -> by.overlay(batch, base, key).orElse(base).faces(by), bytes);
    return new LazyResultMesh(
        base.faces(later).bounds(),
        boundary,
        triangles,
        cancellation -> boundary.faces(later.cancelledBy(cancellation)));
  }
}
