package org.psml.engine.csg.brep;

import org.psml.engine.geometry.math.Pose;

/**
 * Sees that a face of one solid and a face of another lie apart, because one is all on one side of
 * the other's plane. Of faces on curved surfaces whose boxes meet, most do.
 */
public final class PlaneSeparation {
  /** The corners of a face with more edges are not gone through. */
  private static final int MOST_EDGES = 8;

  private final BoundaryRep first;
  private final BoundaryRep second;
  private final Pose pose;
  private final double margin;

  /** The last face of the first solid that was asked about, in the frame of the second. */
  private int placed = -1;

  private FacePlane plane = new FacePlane(0, 0, 0, 0);
  private final double[] corners = new double[3 * MOST_EDGES];
  private int cornerCount;

  /**
   * For two solids.
   *
   * @param pose of the first in the frame of the second
   * @param margin by which faces must miss each other
   */
  public PlaneSeparation(BoundaryRep first, BoundaryRep second, Pose pose, double margin) {
    this.first = first;
    this.second = second;
    this.pose = pose;
    this.margin = margin;
  }

  /** False if it cannot tell. It is quickest when asked about one first face in a row. */
  public boolean areApart(int firstFace, int secondFace) {
    if (firstFace != placed) {
      place(firstFace);
    }
    return secondMissesFirstPlane(secondFace) || firstMisses(second.faces().plane(secondFace));
  }

  private void place(int face) {
    FaceTable faces = first.faces();
    placed = face;
    plane = faces.plane(face).moved(pose);
    int from = faces.edgeStart(face);
    int count = (faces.edgeStart(face + 1) - from) / 2;
    cornerCount = count > MOST_EDGES ? 0 : count;
    double[] points = first.points();
    for (int i = 0; i < cornerCount; i++) {
      int at = 3 * faces.edges()[from + 2 * i];
      corners[3 * i] = pose.outerX(points[at], points[at + 1], points[at + 2]);
      corners[3 * i + 1] = pose.outerY(points[at], points[at + 1], points[at + 2]);
      corners[3 * i + 2] = pose.outerZ(points[at], points[at + 1], points[at + 2]);
    }
  }

  private boolean secondMissesFirstPlane(int face) {
    FaceTable faces = second.faces();
    int from = faces.edgeStart(face);
    int count = (faces.edgeStart(face + 1) - from) / 2;
    int sides = 0;
    for (int i = 0; i < count && count <= MOST_EDGES; i++) {
      sides += side(plane.height(second.points(), faces.edges()[from + 2 * i]));
    }
    return Math.abs(sides) == count;
  }

  private boolean firstMisses(FacePlane other) {
    int sides = 0;
    for (int i = 0; i < cornerCount; i++) {
      sides += side(other.height(corners, i));
    }
    return cornerCount > 0 && Math.abs(sides) == cornerCount;
  }

  private int side(double height) {
    return (height > margin ? 1 : 0) - (height < -margin ? 1 : 0);
  }
}
