package org.psml.engine.csg;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.Pose;
import org.psml.engine.geometry.Welder;

/** One operand's part in one overlay. */
final class Member {
  final Operation operation;
  final Part part;
  final Polyhedron solid;
  final Pose pose;
  final Pose inverse;

  /** In the overlay's frame, with room for the tolerance. */
  final Bounds bounds;

  /** The faces that are near enough to matter. */
  final List<Patch> patches = new ArrayList<>();

  private final @Nullable Patch[] byFace;

  /** One more than the overlay's number for each point, or 0 until it is needed. */
  private final int[] pointNumbers;

  Member(Batch.Entry entry, Polyhedron solid, double tolerance) {
    this.solid = solid;
    operation = entry.operation();
    part = entry.part();
    pose = part.frame();
    inverse = pose.inverse();
    bounds = solid.bounds().placed(pose).grown(Overlay.MARGIN * tolerance);
    byFace = new Patch[solid.faces().size()];
    pointNumbers = new int[solid.points().length / 3];
  }

  /** Brings a face into the overlay. */
  Patch enter(int face, int rank, Welder points) {
    Face source = solid.faces().get(face);
    Patch patch = new Patch(this, source, rank, renumber(source.edges(), points), points);
    byFace[face] = patch;
    patches.add(patch);
    return patch;
  }

  @Nullable Patch patchOf(int face) {
    return byFace[face];
  }

  /** The overlay's numbers for some of this solid's points. */
  int[] renumber(int[] own, Welder points) {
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
