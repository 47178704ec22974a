package org.psml.engine.drawing;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.psml.engine.base.Cancellation;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Rotation;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.mesh.index.BoxTree;

/**
 * Clips each edge by the faces in front of it. Neighbours in the tree are mostly hidden by the same
 * faces, so those that served last are tried first, and most hidden edges need no search.
 */
final class HiddenLineRemover {
  private static final int RECENT = 12;
  private static final int PIECES_PER_TASK = 512;

  /** A stretch shorter than so many tolerances is what the margins of faces left. */
  private static final int SHORTEST = 100;

  private final Projection projection;
  private final Cancellation cancellation;
  private final List<Occluder> faces = new ArrayList<>();
  private final List<Vec3> offsets = new ArrayList<>();
  private final BoxTree tree;

  HiddenLineRemover(Projection projection, Cancellation cancellation) {
    this.projection = projection;
    this.cancellation = cancellation;
    IdentityHashMap<Silhouette, List<Occluder>> shared = new IdentityHashMap<>();
    double[] boxes =
        new double
            [6
                * projection.pieces.stream()
                    .mapToInt(piece -> piece.silhouette().faces().size())
                    .sum()];
    for (Projection.Piece piece : projection.pieces) {
      cancellation.check();
      List<List<Vec3>> polygons = piece.silhouette().faces();
      List<Occluder> own =
          shared.computeIfAbsent(
              piece.silhouette(),
              unused ->
                  polygons.stream().map(face -> new Occluder(face, projection.tolerance)).toList());
      for (int i = 0; i < own.size(); i++) {
        Bounds box = Bounds.EMPTY;
        for (Vec3 corner : polygons.get(i)) {
          box = box.union(Bounds.at(corner.plus(piece.at())));
        }
        BoxTree.put(boxes, faces.size(), box.grown(projection.tolerance));
        faces.add(own.get(i));
        offsets.add(piece.at());
      }
    }
    tree = new BoxTree(boxes, cancellation);
  }

  /** In the order of derivation, however the work is shared among the cores. */
  List<LineDrawing.Line> visibleLines(DoubleConsumer progress) {
    int count = projection.pieces.size();
    int tasks = (count + PIECES_PER_TASK - 1) / PIECES_PER_TASK;
    AtomicInteger done = new AtomicInteger();
    return IntStream.range(0, tasks)
        .parallel()
        .mapToObj(
            task -> {
              Search search = new Search();
              projection
                  .pieces
                  .subList(task * PIECES_PER_TASK, Math.min(count, (task + 1) * PIECES_PER_TASK))
                  .forEach(search::draw);
              synchronized (done) {
                progress.accept((double) done.incrementAndGet() / tasks);
              }
              return search.lines;
            })
        .flatMap(List::stream)
        .toList();
  }

  private final class Search {
    final List<LineDrawing.Line> lines = new ArrayList<>();
    private final VisibleStretches visible = new VisibleStretches();
    private final int[] recent = new int[RECENT];
    private int noted;

    void draw(Projection.Piece piece) {
      cancellation.check();
      Bounds box = piece.silhouette().bounds().placed(Pose.of(Rotation.NONE, piece.at()));
      for (int i = 0; i < Math.min(noted, RECENT); i++) {
        if (faces.get(recent[i]).hides(box, offsets.get(recent[i]))) {
          return;
        }
      }
      List<Vec3> ends = piece.silhouette().edges();
      double breadth = Math.min(box.size().x(), box.size().y());
      for (int i = 0; i < ends.size(); i += 2) {
        Vec3 from = ends.get(i).plus(piece.at());
        Vec3 way = ends.get(i + 1).minus(ends.get(i));
        clip(from, way);
        for (int k = 0; k < visible.count(); k++) {
          Vec3 start = from.plus(way.times(visible.start(k)));
          Vec3 end = from.plus(way.times(visible.end(k)));
          lines.add(
              new LineDrawing.Line(piece.label(), start.x(), start.y(), end.x(), end.y(), breadth));
        }
      }
    }

    private void clip(Vec3 from, Vec3 way) {
      visible.reset(
          SHORTEST * projection.tolerance / Math.sqrt(way.x() * way.x() + way.y() * way.y()));
      visible.remove(1, 1); // drops an edge that is seen end on
      for (int i = 0; i < Math.min(noted, RECENT) && visible.count() > 0; i++) {
        faces.get(recent[i]).hide(from, way, offsets.get(recent[i]), visible);
      }
      if (visible.count() > 0) {
        Bounds left =
            Bounds.at(from.plus(way.times(visible.start(0))))
                .union(Bounds.at(from.plus(way.times(visible.end(visible.count() - 1)))));
        Bounds before =
            new Bounds(
                left.minX(),
                left.minY(),
                left.minZ() + 2 * projection.tolerance,
                left.maxX(),
                left.maxY(),
                Double.POSITIVE_INFINITY);
        tree.visit(before, face -> tryFace(face, from, way));
      }
    }

    /** Returns whether anything is left to hide. */
    private boolean tryFace(int face, Vec3 from, Vec3 way) {
      long before = visible.removals();
      faces.get(face).hide(from, way, offsets.get(face), visible);
      if (visible.removals() > before) {
        recent[noted++ % RECENT] = face;
      }
      return visible.count() > 0;
    }
  }
}
