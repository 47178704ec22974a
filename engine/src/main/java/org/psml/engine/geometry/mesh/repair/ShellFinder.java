package org.psml.engine.geometry.mesh.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Cancellation;
import org.psml.engine.geometry.math.DisjointSets;
import org.psml.engine.geometry.math.PointWelder;
import org.psml.engine.geometry.math.Tolerance;
import org.psml.engine.geometry.mesh.index.IntList;

/**
 * Takes closed shells out of loose triangles, until only open parts are left.
 *
 * <p>The steps that trust the file most come first, and each works on what the others left. So a
 * clean mesh is taken as it is, and a flaw in one part does not change another.
 */
final class ShellFinder {
  /** Shares of the size within which points are welded, tried in turn. */
  private static final double[] WELDING = {Tolerance.RELATIVE, 2e-6};

  /** The share of the size by which a corner may miss an edge; four decimals miss it by so much. */
  private static final double ON_EDGE = 5e-5;

  final List<Shell> shells = new ArrayList<>();

  /** The faces of which only the first copy was kept, though another faced the other way. */
  final List<RepeatedFace> twoSided = new ArrayList<>();

  private final TriangleTable table;
  private final double size;
  private final Cancellation cancellation;
  private int[] open;
  private @Nullable EdgeIndex edges;
  private @Nullable List<RepeatedFace> repeats;

  ShellFinder(TriangleTable table, int[] triangles, double size, Cancellation cancellation) {
    this.table = table;
    this.size = size;
    this.cancellation = cancellation;
    open = triangles;
  }

  /** Finds the shells, and returns the triangles that are left. */
  EdgeIndex find() {
    if (table.points.size() < 3L * open.length) {
      takeManifolds(); // before any welding, since parts that only touch are better left apart
    }
    for (int i = 0; i < WELDING.length && open.length > 0; i++) {
      if (!weld(WELDING[i] * size) && i > 0) {
        break;
      }
      takeManifolds();
      takeBalanced();
      if (splitEdges()) {
        takeBalanced();
      }
      if (dropCopies()) {
        splitEdges();
      }
      takeCells();
    }
    return edges();
  }

  private EdgeIndex edges() {
    cancellation.check();
    if (edges == null) {
      edges = new EdgeIndex(table, open, cancellation);
    }
    return edges;
  }

  private List<RepeatedFace> repeats() {
    if (repeats == null) {
      repeats = RepeatedFace.among(edges());
    }
    return repeats;
  }

  private void changeTo(int[] triangles) {
    open = triangles;
    edges = null;
    repeats = null;
  }

  private void remove(BitSet gone) {
    if (!gone.isEmpty()) {
      changeTo(Arrays.stream(open).filter(triangle -> !gone.get(triangle)).toArray());
    }
  }

  private boolean weld(double radius) {
    PointWelder welder = new PointWelder(radius, open.length);
    IntList firsts = new IntList();
    int[] welded = new int[table.points.size()];
    Arrays.fill(welded, -1);
    boolean changed = false;
    for (int triangle : open) {
      cancellation.check();
      for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
        int point = table.point(corner);
        if (welded[point] < 0) {
          int number = welder.add(table.points.get(point));
          if (number == firsts.size()) {
            firsts.add(point);
          }
          welded[point] = firsts.get(number);
        }
        changed |= welded[point] != point;
        table.setPoint(corner, welded[point]);
      }
    }
    if (changed) {
      changeTo(Arrays.stream(open).filter(table::hasThreePoints).toArray());
    }
    return changed;
  }

  /** Takes the pieces in which each edge has just two faces, after making neighbours agree. */
  private void takeManifolds() {
    int[] wrong = FaceOrientation.minority(edges());
    if (wrong.length > 0) {
      Arrays.stream(wrong).forEach(table::flip);
      changeTo(open);
    }
    EdgeIndex index = edges();
    DisjointSets pieces = index.joinedBy(side -> index.partner(side) >= 0);
    cancellation.check();
    BitSet unclosed = new BitSet();
    IntStream.range(0, index.isClosedManifold() ? 0 : index.sideCount())
        .filter(side -> index.twin(side) < 0)
        .forEach(side -> unclosed.set(pieces.find(side / 3)));
    Collection<int[]> closed =
        index.gather(pieces::find, t -> !unclosed.get(pieces.find(t))).values();
    // The two sides of one face are closed too, but hold nothing.
    cancellation.check();
    BitSet repeated = new BitSet();
    if (!closed.isEmpty()) {
      repeats().stream().flatMapToInt(RepeatedFace::triangles).forEach(repeated::set);
    }
    BitSet taken = new BitSet();
    for (int[] piece : closed) {
      cancellation.check();
      Shell shell =
          Arrays.stream(piece).allMatch(repeated::get) ? null : Shell.of(table, piece, false);
      if (shell != null) {
        shells.add(shell);
        Arrays.stream(piece).forEach(taken::set);
      }
    }
    remove(taken);
  }

  /** Takes the pieces in which each edge is run along as often one way as the other. */
  private void takeBalanced() {
    Map<Integer, int[]> pieces = FaceOrientation.balancedPieces(edges());
    if (pieces.isEmpty()) {
      return;
    }
    RepeatedFace[] repeatOf = new RepeatedFace[table.size()];
    repeats().forEach(face -> face.triangles().forEach(triangle -> repeatOf[triangle] = face));
    BitSet taken = new BitSet();
    for (int[] piece : pieces.values()) {
      List<RepeatedFace> faces =
          Arrays.stream(piece)
              .filter(t -> repeatOf[t] != null && repeatOf[t].first()[0] == t)
              .mapToObj(t -> repeatOf[t])
              .toList();
      int[] single = Arrays.stream(piece).filter(triangle -> repeatOf[triangle] == null).toArray();
      if (single.length > 0) {
        takeBalanced(piece, single, faces, taken);
      }
    }
    remove(taken);
  }

  /** Faces that cancel are where two bodies touch, or else belong to a part that is two-sided. */
  private void takeBalanced(int[] piece, int[] single, List<RepeatedFace> faces, BitSet taken) {
    IntStream surplus =
        faces.stream().flatMap(face -> face.uncancelled().stream()).flatMapToInt(Arrays::stream);
    Shell shell =
        Shell.of(table, IntStream.concat(Arrays.stream(single), surplus).sorted().toArray(), true);
    if (shell == null) {
      return;
    }
    shells.add(shell);
    Arrays.stream(piece).forEach(taken::set);
    List<RepeatedFace> cancelled =
        faces.stream().filter(face -> face.uncancelled().isEmpty()).toList();
    if (!cancelled.isEmpty()) {
      ShellIndex index = new ShellIndex(table, List.of(shell), cancellation);
      for (RepeatedFace face : cancelled) {
        if (index.around(table.probe(face.first()[0], 0)).isEmpty()) {
          face.triangles().forEach(taken::clear);
        }
      }
    }
  }

  private boolean splitEdges() {
    int[] triangles = EdgeSplitter.split(edges(), ON_EDGE * size, cancellation);
    boolean changed = !Arrays.equals(triangles, open);
    if (changed) {
      changeTo(triangles);
    }
    return changed;
  }

  private boolean dropCopies() {
    BitSet copies = new BitSet();
    for (RepeatedFace face : repeats()) {
      face.triangles().forEach(copies::set);
      Arrays.stream(face.first()).forEach(copies::clear);
      if (!face.backs().isEmpty()) {
        twoSided.add(face);
      }
    }
    remove(copies);
    return !copies.isEmpty();
  }

  private void takeCells() {
    BitSet unoriented = new BitSet();
    twoSided.forEach(face -> Arrays.stream(face.first()).forEach(unoriented::set));
    BitSet used = new BitSet();
    shells.addAll(new CellFinder(edges(), unoriented).shells(used));
    remove(used);
  }
}
