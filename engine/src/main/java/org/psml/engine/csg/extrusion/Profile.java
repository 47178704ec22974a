package org.psml.engine.csg.extrusion;

import org.jspecify.annotations.Nullable;
import org.psml.engine.csg.brep.FaceTable;
import org.psml.engine.csg.overlay.Overlay;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.mesh.index.IntList;

/**
 * An operand that is two flat ends and upright walls, as seen along its axis. Each wall is an edge,
 * with the solid on its left.
 */
final class Profile {
  /** Less than this share of a normal along the axis, or across it, is rounding. */
  private static final double ROUNDING = 1e-12;

  final Overlay.Input input;

  /** Where it ends along the axis, and a face of each end. */
  double low = Double.POSITIVE_INFINITY;

  double high = Double.NEGATIVE_INFINITY;
  int lowFace = -1;
  int highFace = -1;

  /** For each wall: its face, and the operand's points at the high end that it runs between. */
  final IntList walls;

  /** The operand's points: across the axis to the right, across it upward, and along it. */
  final double[] points;

  private final FaceTable faces;
  private final double slack;

  private Profile(Overlay.Input input, int axis, double slack) {
    this.input = input;
    this.slack = slack;
    faces = input.faces().faces();
    walls = new IntList(3 * faces.size());
    points = new double[input.faces().points().length];
    double[] own = input.faces().points();
    Pose pose = input.pose();
    int placeOfX = 2 - axis;
    int placeOfY = (placeOfX + 1) % 3;
    int placeOfZ = (placeOfX + 2) % 3;
    for (int i = 0; i < points.length; i += 3) {
      points[i + placeOfX] = pose.outerX(own[i], own[i + 1], own[i + 2]);
      points[i + placeOfY] = pose.outerY(own[i], own[i + 1], own[i + 2]);
      points[i + placeOfZ] = pose.outerZ(own[i], own[i + 1], own[i + 2]);
      low = Math.min(low, points[i + 2]);
      high = Math.max(high, points[i + 2]);
    }
  }

  /** Whether each face looks along an axis of the overlay, or square to it. */
  static boolean isAligned(Overlay.Input input, int axis) {
    Vec3 along = direction(input, axis);
    FaceTable faces = input.faces().faces();
    for (int face = 0; face < faces.size(); face++) {
      double share = Math.abs(faces.facing(face, along));
      if (share > ROUNDING && share < 1 - ROUNDING) {
        return false;
      }
    }
    return true;
  }

  private static Vec3 direction(Overlay.Input input, int axis) {
    Vec3 unit = new Vec3(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0);
    return input.pose().rotation().inverse().apply(unit);
  }

  /**
   * The profile of an operand that is aligned; null if it has steps, or if an end has several
   * looks.
   *
   * @param slack how far a point may be from where an extrusion has it
   */
  static @Nullable Profile of(Overlay.Input input, int axis, double slack) {
    Profile profile = new Profile(input, axis, slack);
    Vec3 along = direction(input, axis);
    for (int face = 0; face < profile.faces.size(); face++) {
      double share = profile.faces.facing(face, along);
      if (!(Math.abs(share) < 0.5 ? profile.addWall(face) : profile.addEnd(face, share > 0))) {
        return null;
      }
    }
    return profile.lowFace >= 0 && profile.highFace >= 0 ? profile : null;
  }

  private boolean addEnd(int face, boolean isHigh) {
    int known = isHigh ? highFace : lowFace;
    if (isHigh) {
      highFace = face;
    } else {
      lowFace = face;
    }
    return isAt(faces.edges()[faces.edgeStart(face)], isHigh ? high : low)
        && (known < 0 || faces.lookAlike(face, known));
  }

  /** A wall has an edge at each end, and two upright ones between them. */
  private boolean addWall(int face) {
    int[] edges = faces.edges();
    int upright = 0;
    int before = walls.size();
    for (int i = faces.edgeStart(face); i < faces.edgeStart(face + 1); i += 2) {
      int from = edges[i];
      int to = edges[i + 1];
      boolean startsHigh = isAt(from, high);
      if (!startsHigh && !isAt(from, low)) {
        return false;
      }
      if (startsHigh != isAt(to, high)) {
        upright += isOver(from, to) ? 1 : 3;
      } else if (startsHigh) {
        walls.add(face, to, from);
      }
    }
    return upright == 2 && walls.size() > before;
  }

  private boolean isAt(int point, double level) {
    return Math.abs(points[3 * point + 2] - level) <= slack;
  }

  private boolean isOver(int a, int b) {
    return Math.abs(points[3 * a] - points[3 * b]) <= slack
        && Math.abs(points[3 * a + 1] - points[3 * b + 1]) <= slack;
  }
}
