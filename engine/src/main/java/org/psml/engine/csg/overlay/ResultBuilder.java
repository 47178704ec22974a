package org.psml.engine.csg.overlay;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.LargeArrays;
import org.psml.engine.csg.brep.BoundaryRep;
import org.psml.engine.csg.brep.FaceCopier;
import org.psml.engine.csg.brep.FaceTable;
import org.psml.engine.geometry.math.PointWelder;
import org.psml.engine.geometry.mesh.index.IntList;

/** Gathers the faces that an overlay keeps into a solid, and checks that it is one. */
final class ResultBuilder {
  private final PointWelder points;
  private final FaceTable faces;
  private final Cancellation cancellation;
  private final double[] coordinates;
  private int pointCount;

  /** For each point of the overlay, one more than its number in the result; 0 if it has none. */
  private final int[] numbers;

  /** The operand whose faces are being added. */
  private OverlayOperand operand;

  private FaceCopier copier;

  private ResultBuilder(
      List<KeptRegions> regions,
      List<ClearFaces> clear,
      OverlayOperand first,
      PointWelder points,
      Cancellation cancellation) {
    this.points = points;
    this.cancellation = cancellation;
    int faceCount = 0;
    int edgeCount = 0;
    int triangleCount = 0;
    int mostPoints = points.size();
    for (KeptRegions kept : regions) {
      faceCount += kept.faces.size();
      edgeCount += kept.edges.size() / 2;
      triangleCount += kept.triangles.size() / 3;
    }
    for (ClearFaces kept : clear) {
      faceCount += kept.kept().size();
      edgeCount += kept.edgeCount();
      triangleCount += kept.triangleCount();
      mostPoints += kept.points().size();
    }
    faces = new FaceTable(faceCount, edgeCount, triangleCount, cancellation);
    coordinates = LargeArrays.doubles(3 * mostPoints, cancellation);
    numbers = new int[points.size()];
    operand = first;
    copier = new FaceCopier(first.solid.faces(), first.pose, faces);
  }

  /**
   * The solid, if anything thicker than the tolerance is left.
   *
   * @throws TopologyException if the faces do not bound one
   */
  static Optional<Overlay.Result> build(
      List<KeptRegions> regions,
      List<ClearFaces> clear,
      PointWelder points,
      double tolerance,
      Cancellation cancellation) {
    OverlayOperand first = anyKept(regions, clear);
    if (first == null) {
      return Optional.empty();
    }
    if (first.operation == Operation.UNION && isAllOf(first, regions, clear)) {
      return Optional.of(new Overlay.Result(first.solid, first.number));
    }
    ResultBuilder builder = new ResultBuilder(regions, clear, first, points, cancellation);
    clear.forEach(builder::add);
    regions.forEach(builder::add);
    if (!builder.faces.isClosed()) {
      throw new TopologyException("the surface is open");
    }
    BoundaryRep solid =
        new BoundaryRep(
            LargeArrays.copyOf(builder.coordinates, 3 * builder.pointCount, cancellation),
            builder.faces,
            cancellation);
    if (solid.faces().size() == 0 || Math.abs(solid.volume()) <= tolerance * solid.area() / 2) {
      return Optional.empty();
    }
    if (!(solid.volume() > 0)) {
      throw new TopologyException("the result is inside out");
    }
    return Optional.of(new Overlay.Result(solid, -1));
  }

  private static @Nullable OverlayOperand anyKept(
      List<KeptRegions> regions, List<ClearFaces> clear) {
    for (KeptRegions kept : regions) {
      if (!kept.faces.isEmpty()) {
        return kept.faces.get(0).operand;
      }
    }
    return clear.isEmpty() ? null : clear.get(0).operand();
  }

  /** Whether what is kept is this operand's surface, whole and with nothing else. */
  private static boolean isAllOf(
      OverlayOperand operand, List<KeptRegions> regions, List<ClearFaces> clear) {
    int intact = 0;
    for (ClearFaces kept : clear) {
      if (!kept.operand().equals(operand)) {
        return false;
      }
      intact += kept.kept().size();
    }
    for (KeptRegions kept : regions) {
      for (OverlayFace face : kept.faces) {
        if (!face.operand.equals(operand)) {
          return false;
        }
      }
      for (OverlayFace face : kept.intact) {
        intact += face.operand.equals(operand) ? 1 : 0;
      }
    }
    return intact == operand.solid.faces().size();
  }

  private void add(KeptRegions kept) {
    for (int region = 0; region < kept.faces.size(); region++) {
      cancellation.check();
      OverlayFace face = kept.faces.get(region);
      int flip = kept.isFlipped(region) ? 1 : 0;
      for (int i = kept.edgeStart(region); i < kept.edgeStart(region + 1); i += 2) {
        faces.addEdge(number(kept.edges.get(i + flip)), number(kept.edges.get(i + 1 - flip)));
      }
      IntList corners = kept.triangles;
      for (int i = kept.triangleStart(region); i < kept.triangleStart(region + 1); i += 3) {
        cancellation.check();
        faces.addTriangle(
            number(corners.get(i)),
            number(corners.get(i + 1 + flip)),
            number(corners.get(i + 2 - flip)));
      }
      turnTo(face.operand);
      copier.endFace(face.face, flip == 1);
    }
  }

  private void add(ClearFaces clear) {
    turnTo(clear.operand());
    int[] ownNumbers = new int[operand.solid.points().length / 3];
    for (int i = 0; i < clear.points().size(); i++) {
      cancellation.check();
      int point = clear.points().get(i);
      ownNumbers[point] =
          operand.numberOf(point) >= 0 ? number(operand.numberOf(point)) : own(point);
    }
    for (int i = 0; i < clear.kept().size(); i++) {
      cancellation.check();
      copier.copy(clear.kept().get(i) / 2, clear.kept().get(i) % 2 == 1, ownNumbers);
    }
  }

  private void turnTo(OverlayOperand next) {
    if (!next.equals(operand)) {
      operand = next;
      copier = new FaceCopier(next.solid.faces(), next.pose, faces);
    }
  }

  private int number(int point) {
    if (numbers[point] == 0) {
      points.get(point).putIn(coordinates, 3 * pointCount);
      numbers[point] = ++pointCount;
    }
    return numbers[point] - 1;
  }

  /** Adds a point that only clear faces of the operand have. */
  private int own(int point) {
    operand.pose.apply(operand.solid.point(point)).putIn(coordinates, 3 * pointCount);
    return pointCount++;
  }
}
