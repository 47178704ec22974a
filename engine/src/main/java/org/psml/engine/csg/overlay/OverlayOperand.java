package org.psml.engine.csg.overlay;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Cancellation;
import org.psml.engine.csg.brep.BoundaryRep;
import org.psml.engine.csg.brep.FaceTable;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.PointWelder;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.mesh.index.IntList;

/** One operand's part in one overlay. */
final class OverlayOperand {
  final Operation operation;
  final int number;
  final BoundaryRep solid;
  final Pose pose;
  final Pose inverse;

  /** In the overlay's frame, with room for the tolerance. */
  final Bounds bounds;

  /** The faces that another operand's may meet. */
  final List<OverlayFace> faces = new ArrayList<>();

  /** The numbers of the faces that may bound the result, but that nothing comes near. */
  final IntList clearFaces;

  private final boolean[] isNear;
  private final @Nullable OverlayFace[] byFace;

  /** One more than the overlay's number for each point, or 0 until it is needed. */
  private final int[] pointNumbers;

  OverlayOperand(Overlay.Input input, int number, double tolerance) {
    this.number = number;
    solid = input.faces();
    operation = input.operation();
    pose = input.pose();
    inverse = pose.inverse();
    bounds = solid.bounds().placed(pose).grown(Overlay.MARGIN * tolerance);
    isNear = new boolean[solid.faces().size()];
    clearFaces = new IntList(isNear.length);
    byFace = new OverlayFace[isNear.length];
    pointNumbers = new int[solid.points().length / 3];
  }

  /** Notes that another face comes near one; returns 1 if none had, and else 0. */
  int markNear(int face) {
    int added = isNear[face] ? 0 : 1;
    isNear[face] = true;
    return added;
  }

  /**
   * Goes through the faces that reach into a box: brings the near ones into the overlay, or all if
   * it is thorough, and lists the others as clear.
   */
  void addFaces(
      Bounds scene,
      boolean thorough,
      List<OverlayFace> all,
      PointWelder points,
      Cancellation cancellation) {
    boolean isWithin = scene.union(bounds).equals(scene);
    boolean[] counts =
        isWithin ? isNear : solid.index(cancellation).overlapping(scene.placed(inverse));
    for (int face = 0; face < isNear.length; face++) {
      if (!isWithin && !counts[face]) {
        continue;
      }
      cancellation.check();
      if (thorough || isNear[face]) {
        all.add(addFace(face, all.size(), points));
      } else {
        clearFaces.add(face);
      }
    }
  }

  private OverlayFace addFace(int face, int rank, PointWelder points) {
    FaceTable table = solid.faces();
    int[] outline =
        renumber(table.edges(), table.edgeStart(face), table.edgeStart(face + 1), points);
    OverlayFace overlayFace = new OverlayFace(this, face, rank, outline, points);
    byFace[face] = overlayFace;
    faces.add(overlayFace);
    return overlayFace;
  }

  @Nullable OverlayFace faceAt(int face) {
    return byFace[face];
  }

  /** A face's triangles in the overlay's points. */
  int[] trianglesOf(int face, PointWelder points) {
    FaceTable table = solid.faces();
    return renumber(
        table.triangles(), table.triangleStart(face), table.triangleStart(face + 1), points);
  }

  /** The overlay's number for one of this solid's points; -1 if only clear faces have it. */
  int numberOf(int point) {
    return pointNumbers[point] - 1;
  }

  private int[] renumber(int[] own, int from, int to, PointWelder points) {
    int[] numbers = new int[to - from];
    for (int i = from; i < to; i++) {
      if (pointNumbers[own[i]] == 0) {
        pointNumbers[own[i]] = 1 + points.add(pose.apply(solid.point(own[i])));
      }
      numbers[i - from] = pointNumbers[own[i]] - 1;
    }
    return numbers;
  }
}
