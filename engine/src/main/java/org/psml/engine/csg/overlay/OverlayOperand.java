package org.psml.engine.csg.overlay;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psml.engine.csg.brep.BoundaryRep;
import org.psml.engine.csg.brep.PlanarFace;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.PointWelder;
import org.psml.engine.geometry.math.Pose;

/** One operand's part in one overlay. */
final class OverlayOperand {
  final Operation operation;
  final int number;
  final BoundaryRep solid;
  final Pose pose;
  final Pose inverse;

  /** In the overlay's frame, with room for the tolerance. */
  final Bounds bounds;

  /** The faces that are near enough to matter. */
  final List<OverlayFace> faces = new ArrayList<>();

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
    byFace = new OverlayFace[solid.faces().size()];
    pointNumbers = new int[solid.points().length / 3];
  }

  /** Brings a face into the overlay. */
  OverlayFace addFace(int face, int rank, PointWelder points) {
    PlanarFace source = solid.faces().get(face);
    OverlayFace overlayFace =
        new OverlayFace(this, source, rank, renumber(source.edges(), points), points);
    byFace[face] = overlayFace;
    faces.add(overlayFace);
    return overlayFace;
  }

  @Nullable OverlayFace faceAt(int face) {
    return byFace[face];
  }

  /** The overlay's numbers for some of this solid's points. */
  int[] renumber(int[] own, PointWelder points) {
    int[] numbers = new int[own.length];
    for (int i = 0; i < own.length; i++) {
      if (pointNumbers[own[i]] == 0) {
        pointNumbers[own[i]] = 1 + points.add(pose.apply(solid.point(own[i])));
      }
      numbers[i] = pointNumbers[own[i]] - 1;
    }
    return numbers;
  }
}
