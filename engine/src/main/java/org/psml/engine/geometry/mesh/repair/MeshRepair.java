package org.psml.engine.geometry.mesh.repair;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Chunks;
import org.psml.engine.geometry.math.DisjointSets;
import org.psml.engine.geometry.math.PointWelder;
import org.psml.engine.geometry.math.Tolerance;
import org.psml.engine.geometry.mesh.MeshMaterial;
import org.psml.engine.geometry.mesh.MeshSolid;
import org.psml.engine.geometry.mesh.MultiMaterialMesh;
import org.psml.engine.geometry.mesh.index.IntList;

/**
 * What a soup of polygons comes to, in the coordinates of its file. Either part may be empty.
 *
 * @param closed shells that face outward, and the walls of their cavities
 * @param mayOverlap whether those shells may share space, with each other or with themselves
 * @param open what encloses nothing
 */
public record MeshRepair(
    MultiMaterialMesh closed, boolean mayOverlap, MultiMaterialMesh open, Gaps gaps) {
  /** The share of the size within which a face lies on another. */
  private static final double ON_SURFACE = 1e-5;

  private static final int TRIANGLES_WORTH_A_CORE = 2000;

  /**
   * Repairs a soup; empty if no polygon of it has an area.
   *
   * @param underColours for the faces that have no material, if the mesh has vertex colours
   */
  public static Optional<MeshRepair> of(
      PolygonSoup soup, MeshMaterial underColours, Cancellation cancellation) {
    TriangleTable table = soup.triangulate(cancellation);
    int[] all = IntStream.range(0, table.size()).filter(table::hasThreePoints).toArray();
    double size = all.length == 0 ? 0 : table.bounds(all).size().length();
    if (size == 0) {
      return Optional.empty();
    }
    ShellFinder finder = new ShellFinder(table, all, size, cancellation);
    EdgeIndex left = finder.find();
    ShellNesting nesting =
        new ShellNesting(table, finder.shells, Tolerance.RELATIVE * size, cancellation);
    int[] open = visible(left, finder.shells, nesting, size);
    BitSet closed = nesting.finish();
    finder.twoSided.forEach(face -> showOuterSide(face, table, closed));
    if (closed.isEmpty() && open.length == 0) {
      return Optional.empty();
    }
    Chunks.Both<MultiMaterialMesh, Boolean> solid =
        Chunks.both(
            all.length >= TRIANGLES_WORTH_A_CORE,
            () ->
                VertexAttributeBuilder.build(
                    table, closed.stream().toArray(), underColours, cancellation),
            nesting::mayOverlap);
    return Optional.of(
        new MeshRepair(
            solid.first(),
            solid.second(),
            VertexAttributeBuilder.build(table, open, underColours, cancellation),
            Gaps.of(
                open.length == left.triangles.length
                    ? left
                    : new EdgeIndex(table, open, cancellation))));
  }

  /** Leaves out pieces without area, and those that span a shell's corners within it or on it. */
  private static int[] visible(
      EdgeIndex left, List<Shell> shells, ShellNesting nesting, double size) {
    TriangleTable table = left.table;
    if (left.triangles.length == 0) {
      return left.triangles;
    }
    PointWelder corners = new PointWelder(ON_SURFACE * size, 16);
    shells.forEach(
        shell ->
            TriangleTable.cornersOf(shell.triangles)
                .forEach(corner -> corners.add(table.position(corner))));
    int known = corners.size();
    DisjointSets pieces = left.joinedBy(side -> true);
    BitSet shown = new BitSet();
    for (int side = 0; side < left.sideCount(); side++) {
      if (left.degree(left.edgeOf(side)) == 1
          && corners.add(table.points.get(left.start(side))) >= known) {
        shown.set(pieces.find(side / 3));
      }
    }
    IntList open = new IntList();
    left.gather(pieces::find, t -> true)
        .forEach(
            (piece, triangles) -> {
              IntPredicate hidden =
                  t ->
                      nesting.isInside(table.probe(t, ON_SURFACE * size))
                          || nesting.isInside(table.probe(t, -ON_SURFACE * size));
              boolean flat =
                  table.area(triangles)
                      <= 1e-7 * Math.pow(table.bounds(triangles).size().length(), 2);
              if (!flat && (shown.get(piece) || !Arrays.stream(triangles).allMatch(hidden))) {
                Arrays.stream(triangles).forEach(open::add);
              }
            });
    open.sort();
    return open.toArray();
  }

  /** Where the front of a two-sided face was turned, its back is the one with the right look. */
  private static void showOuterSide(RepeatedFace face, TriangleTable table, BitSet closed) {
    int[] back = face.backs().get(0);
    if (Arrays.stream(face.first()).allMatch(closed::get)
        && table.outlineHash(face.first()) == table.outlineHash(back)) {
      Arrays.stream(face.first()).forEach(closed::clear);
      Arrays.stream(back).forEach(closed::set);
    }
  }

  /** This with another mesh for the closed part: the union of its shells. */
  public MeshRepair united(MultiMaterialMesh union) {
    return new MeshRepair(union, false, open, gaps);
  }

  public boolean isClosed() {
    return open.mesh().triangleCount() == 0;
  }

  /** Both parts as one solid, centred on its box. */
  public MeshSolid solid(Cancellation cancellation) {
    if (isClosed()) {
      return MeshSolid.of(closed, null, cancellation);
    }
    int first = closed.mesh().triangleCount();
    int[] rim = Arrays.stream(gaps.rimSides()).map(side -> 3 * first + side).toArray();
    return MeshSolid.of(
        first == 0 ? open : closed.followedBy(open),
        new MeshSolid.OpenPart(first, rim),
        cancellation);
  }
}
