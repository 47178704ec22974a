package org.psml.engine.csg.brep;

import java.util.ArrayList;
import java.util.List;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.mesh.index.IntList;

/** A solid that is two flat ends and upright walls, along one axis of its own frame. */
public final class ExtrudedForm {
  /** Less than this share of a normal, or of the solid's size, is rounding. */
  private static final double ROUNDING = 1e-13;

  private final double[] points;
  private final FaceTable faces;
  private final int axis;
  private final double low;
  private final double high;
  private final double slack;
  private final IntList walls;
  private int lowFace = -1;
  private int highFace = -1;

  private ExtrudedForm(BoundaryRep solid, int axis) {
    this.axis = axis;
    points = solid.points();
    faces = solid.faces();
    Bounds box = solid.bounds();
    low = FacePlane.component(new Vec3(box.minX(), box.minY(), box.minZ()), axis);
    high = FacePlane.component(new Vec3(box.maxX(), box.maxY(), box.maxZ()), axis);
    slack = ROUNDING * Precision.size(box);
    walls = new IntList(3 * faces.size());
  }

  /** The forms of a solid along x, y and z. There is none if an end has steps or several looks. */
  static List<ExtrudedForm> allOf(BoundaryRep solid) {
    List<ExtrudedForm> forms = new ArrayList<>(0);
    for (int axis = 0; axis < 3; axis++) {
      ExtrudedForm form = isAligned(solid.faces(), axis) ? new ExtrudedForm(solid, axis) : null;
      if (form != null && form.addFaces()) {
        forms.add(form);
      }
    }
    return List.copyOf(forms);
  }

  public int axis() {
    return axis;
  }

  /**
   * For each wall: its face, and the points at the high end that it runs between. Seen from that
   * end, the solid lies on the left. Nobody may change the list.
   */
  public IntList walls() {
    return walls;
  }

  /** A face of the high end, or of the low one. */
  public int endFace(boolean isHigh) {
    return isHigh ? highFace : lowFace;
  }

  private static boolean isAligned(FaceTable faces, int axis) {
    for (int face = 0; face < faces.size(); face++) {
      double share = Math.abs(faces.facing(face, axis));
      if (share > ROUNDING && share < 1 - ROUNDING) {
        return false;
      }
    }
    return true;
  }

  private boolean addFaces() {
    for (int face = 0; face < faces.size(); face++) {
      double share = faces.facing(face, axis);
      if (!(Math.abs(share) < 0.5 ? addWall(face) : addEnd(face, share > 0))) {
        return false;
      }
    }
    return lowFace >= 0 && highFace >= 0;
  }

  private boolean addEnd(int face, boolean isHigh) {
    int known = endFace(isHigh);
    if (isHigh) {
      highFace = face;
    } else {
      lowFace = face;
    }
    for (int i = faces.edgeStart(face); i < faces.edgeStart(face + 1); i += 2) {
      if (!isAt(faces.edges()[i], axis, isHigh ? high : low)) {
        return false;
      }
    }
    return known < 0 || faces.lookAlike(face, known);
  }

  /** A wall has edges along both ends, and two upright ones between them. */
  private boolean addWall(int face) {
    int[] edges = faces.edges();
    int upright = 0;
    int before = walls.size();
    for (int i = faces.edgeStart(face); i < faces.edgeStart(face + 1); i += 2) {
      int from = edges[i];
      int to = edges[i + 1];
      boolean startsHigh = isAt(from, axis, high);
      boolean rises = startsHigh != isAt(to, axis, high);
      if (!(startsHigh || isAt(from, axis, low)) || (rises && !isOver(from, to))) {
        return false;
      }
      upright += rises ? 1 : 0;
      if (startsHigh && !rises) {
        walls.add(face, to, from);
      }
    }
    return upright == 2 && walls.size() > before;
  }

  private boolean isAt(int point, int along, double place) {
    return Math.abs(points[3 * point + along] - place) <= slack;
  }

  private boolean isOver(int a, int b) {
    int right = (axis + 1) % 3;
    int up = (axis + 2) % 3;
    return isAt(a, right, points[3 * b + right]) && isAt(a, up, points[3 * b + up]);
  }
}
