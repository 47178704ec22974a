package org.psml.engine.csg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Digest;
import org.psml.engine.geometry.Welder;

/** Gathers the regions that an overlay keeps into a solid, and checks that it is one. */
final class Assembly {
  /**
   * Faces are made only at the end, for most overlays turn out to change nothing or leave nothing.
   */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Kept(Patch patch, int[] edges, int[] triangles, boolean flipped) {}

  private final Welder points;
  private final double tolerance;
  private final Cancellation cancellation;
  private final List<Kept> kept = new ArrayList<>();
  private final BitSet intact = new BitSet();

  Assembly(Welder points, double tolerance, Cancellation cancellation) {
    this.points = points;
    this.tolerance = tolerance;
    this.cancellation = cancellation;
  }

  void add(Patch patch, int[] edges, int[] triangles, Verdict verdict) {
    if (verdict != Verdict.DROP && triangles.length > 0) {
      kept.add(new Kept(patch, edges, triangles, verdict == Verdict.FLIP));
    }
  }

  /** Notes that all of a face stays as it was. */
  void countIntact(Patch patch) {
    intact.set(patch.rank);
  }

  /**
   * The solid, if anything thicker than the tolerance is left.
   *
   * @throws Unresolved if the regions do not bound one
   */
  Optional<Part> finish(Digest digest) {
    if (kept.isEmpty()) {
      return Optional.empty();
    }
    Member first = kept.get(0).patch().member;
    if (first.operation == Operation.UNION && isAllOf(first)) {
      return Optional.of(first.part);
    }
    requireClosed();
    Polyhedron solid = polyhedron();

    if (Math.abs(solid.volume()) <= tolerance * solid.area() / 2) {
      return Optional.empty();
    }
    if (!(solid.volume() > 0)) {
      throw new Unresolved("the result is inside out");
    }
    return Optional.of(Part.bounded(solid, digest));
  }

  /** Whether the regions kept are this member's surface, whole and with nothing else. */
  private boolean isAllOf(Member member) {
    int rank = member.patches.get(0).rank;
    return kept.get(kept.size() - 1).patch().member.equals(member)
        && intact.nextClearBit(rank) - rank >= member.solid.faces().size()
        && member.patches.size() == member.solid.faces().size();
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
        throw new Unresolved("the surface is open");
      }
    }
  }

  private Polyhedron polyhedron() {
    int[] numbers = new int[points.size()];
    IntList used = new IntList();
    List<Face> faces = new ArrayList<>(kept.size());
    for (Kept region : kept) {
      cancellation.check();
      Patch patch = region.patch();
      int[] triangles = renumbered(region.triangles(), 3, region.flipped(), numbers, used);
      if (triangles.length > 0) {
        faces.add(
            new Face(
                region.flipped() ? patch.plane.flipped() : patch.plane,
                renumbered(region.edges(), 2, region.flipped(), numbers, used),
                triangles,
                patch.face.skin().moved(patch.member.pose, region.flipped())));
      }
    }
    double[] coordinates = new double[3 * used.size()];
    Arrays.setAll(coordinates, i -> points.coordinate(used.get(i / 3), i % 3));
    return new Polyhedron(coordinates, faces);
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
