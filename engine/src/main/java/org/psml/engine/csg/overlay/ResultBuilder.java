package org.psml.engine.csg.overlay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Chunks;
import org.psml.engine.csg.brep.BoundaryRep;
import org.psml.engine.csg.brep.PlanarFace;
import org.psml.engine.geometry.math.PointWelder;
import org.psml.engine.geometry.mesh.index.EdgeTable;
import org.psml.engine.geometry.mesh.index.IntList;

/** Gathers the regions that an overlay keeps into a solid, and checks that it is one. */
final class ResultBuilder {
  /**
   * Faces are made only at the end, for most overlays turn out to change nothing or leave nothing.
   */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Kept(OverlayFace source, int[] edges, int[] triangles, boolean flipped) {}

  private static final int REGIONS_WORTH_A_CORE = 1000;

  private final PointWelder points;
  private final double tolerance;
  private final Cancellation cancellation;
  private final List<Kept> kept = new ArrayList<>();

  /** The ranks of the faces that stay as they were. */
  private final IntList intact = new IntList();

  ResultBuilder(PointWelder points, double tolerance, Cancellation cancellation) {
    this.points = points;
    this.tolerance = tolerance;
    this.cancellation = cancellation;
  }

  void add(OverlayFace face, int[] edges, int[] triangles, RegionAction action) {
    if (action != RegionAction.DROP && triangles.length > 0) {
      kept.add(new Kept(face, edges, triangles, action == RegionAction.FLIP));
    }
  }

  /** Notes that all of a face stays as it was. */
  void markIntact(OverlayFace face) {
    intact.add(face.rank);
  }

  /** Takes what another builder has gathered, after its own. */
  void addAll(ResultBuilder other) {
    kept.addAll(other.kept);
    for (int i = 0; i < other.intact.size(); i++) {
      intact.add(other.intact.get(i));
    }
  }

  /**
   * The solid, if anything thicker than the tolerance is left.
   *
   * @throws TopologyException if the regions do not bound one
   */
  Optional<Overlay.Result> build() {
    if (kept.isEmpty()) {
      return Optional.empty();
    }
    OverlayOperand first = kept.get(0).source().operand;
    if (first.operation == Operation.UNION && isAllOf(first)) {
      return Optional.of(new Overlay.Result(first.solid, first.number));
    }
    // Neither job needs the other, so those of a large result are done side by side.
    BoundaryRep solid =
        Chunks.map(2, job -> kept.size(), REGIONS_WORTH_A_CORE, this::checkOrGather)
            .get(0)
            .orElseThrow();

    if (Math.abs(solid.volume()) <= tolerance * solid.area() / 2) {
      return Optional.empty();
    }
    if (!(solid.volume() > 0)) {
      throw new TopologyException("the result is inside out");
    }
    return Optional.of(new Overlay.Result(solid, -1));
  }

  private Optional<BoundaryRep> checkOrGather(int from, int to) {
    if (to == 2) {
      requireClosed();
    }
    return from == 0 ? Optional.of(boundary()) : Optional.empty();
  }

  /** Whether the regions kept are this operand's surface, whole and with nothing else. */
  private boolean isAllOf(OverlayOperand operand) {
    int rank = operand.faces.get(0).rank;
    int count = 0;
    for (int i = 0; i < intact.size(); i++) {
      count += intact.get(i) >= rank && intact.get(i) < rank + operand.faces.size() ? 1 : 0;
    }
    return kept.get(kept.size() - 1).source().operand.equals(operand)
        && count == operand.faces.size()
        && operand.faces.size() == operand.solid.faces().size();
  }

  private void requireClosed() {
    EdgeTable table = new EdgeTable(points.size());
    IntList balance = new IntList();
    for (Kept region : kept) {
      cancellation.check();
      int[] edges = region.edges();
      for (int i = 0; i < edges.length; i += 2) {
        int edge = table.add(edges[i], edges[i + 1]);
        if (edge == balance.size()) {
          balance.add(0);
        }
        int way = Integer.signum(edges[i] - edges[i + 1]);
        balance.set(edge, balance.get(edge) + (region.flipped() ? -way : way));
      }
    }
    for (int edge = 0; edge < balance.size(); edge++) {
      if (balance.get(edge) != 0) {
        throw new TopologyException("the surface is open");
      }
    }
  }

  private BoundaryRep boundary() {
    int[] numbers = new int[points.size()];
    IntList used = new IntList();
    List<PlanarFace> faces = new ArrayList<>(kept.size());
    for (Kept region : kept) {
      cancellation.check();
      OverlayFace face = region.source();
      int[] triangles = renumbered(region.triangles(), 3, region.flipped(), numbers, used);
      if (triangles.length > 0) {
        faces.add(
            new PlanarFace(
                region.flipped() ? face.plane.flipped() : face.plane,
                renumbered(region.edges(), 2, region.flipped(), numbers, used),
                triangles,
                face.face.attributes().moved(face.operand.pose, region.flipped())));
      }
    }
    double[] coordinates = new double[3 * used.size()];
    Arrays.setAll(coordinates, i -> points.coordinate(used.get(i / 3), i % 3));
    return new BoundaryRep(coordinates, faces);
  }

  /** Edges or triangles in the result's own points, without those that welding has collapsed. */
  private static int[] renumbered(
      int[] given, int corners, boolean flipped, int[] numbers, IntList used) {
    int[] result = new int[given.length];
    int count = 0;
    for (int i = 0; i < given.length; i += corners) {
      int last = given[i + corners - 1];
      if (given[i] == given[i + 1] || given[i] == last || given[i + corners - 2] == last) {
        continue;
      }
      for (int k = 0; k < corners; k++) {
        int point = given[flipped ? i + corners - 1 - k : i + k];
        if (numbers[point] == 0) {
          used.add(point);
          numbers[point] = used.size();
        }
        result[count++] = numbers[point] - 1;
      }
    }
    return count == result.length ? result : Arrays.copyOf(result, count);
  }
}
