package org.psml.engine.geometry.mesh.repair;

import java.util.ArrayList;
import java.util.List;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Wording;
import org.psml.engine.geometry.GeometryException;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.mesh.PackedColour;
import org.psml.engine.geometry.mesh.index.IntList;

/**
 * Loose polygons, as files hold them. Points, normals, texture coordinates and styles are numbered
 * from 0, and a polygon may name those that are added after it.
 */
public final class PolygonSoup {
  /** In place of a normal, a texture coordinate, a colour or a style. */
  public static final int NONE = -1;

  public static final int MOST_TRIANGLES = 10_000_000;

  private static final int CORNER = 4;
  private static final int POLYGON = 3;

  private final VectorList points;
  private final VectorList normals;
  private final VectorList uvs;
  private final IntList pointColours = new IntList();
  private final List<FaceStyle> styles = new ArrayList<>();

  /** For each corner: its point, normal, texture coordinate and colour. */
  private final IntList corners;

  /** For each polygon: the number of its corners, its style, and 1 if it is smooth. */
  private final IntList polygons;

  private int finishedCorners;
  private int triangleCount;

  public PolygonSoup(Cancellation cancellation) {
    points = new VectorList(cancellation);
    normals = new VectorList(cancellation);
    uvs = new VectorList(cancellation);
    corners = new IntList(0, cancellation);
    polygons = new IntList(0, cancellation);
  }

  /** Throws, with a reason for the user, if a file holds too many points or triangles. */
  public static void checkSize(long pointCount, long triangleCount) {
    if (triangleCount > MOST_TRIANGLES || pointCount > 3L * MOST_TRIANGLES) {
      throw new GeometryException(
          "it has more than "
              + Wording.count(MOST_TRIANGLES, "triangle")
              + " or "
              + Wording.count(3L * MOST_TRIANGLES, "point"));
    }
  }

  public int addPoint(double x, double y, double z) {
    checkSize(points.size() + 1L, 0);
    return points.add(x, y, z);
  }

  /** Gives a point a {@link PackedColour}, for the corners that have none of their own. */
  public void setColour(int point, int colour) {
    while (pointColours.size() <= point) {
      pointColours.add(PackedColour.WHITE);
    }
    pointColours.set(point, colour);
  }

  /** Adds a normal of any length. One that is 0 or not a number is made anew. */
  public int addNormal(double x, double y, double z) {
    return normals.add(x, y, z);
  }

  /** Adds a texture coordinate, with v running upward. What is not a number counts as 0. */
  public int addUv(double u, double v) {
    return uvs.add(Double.isFinite(u) ? u : 0, Double.isFinite(v) ? v : 0, 0);
  }

  public int addStyle(FaceStyle style) {
    styles.add(style);
    return styles.size() - 1;
  }

  public int pointCount() {
    return points.size();
  }

  public int normalCount() {
    return normals.size();
  }

  public int uvCount() {
    return uvs.size();
  }

  /** Adds a corner to the polygon in progress. All but the point may be {@link #NONE}. */
  public void addCorner(int point, int normal, int uv, int colour) {
    corners.add(point, normal);
    corners.add(uv, colour);
  }

  /**
   * Ends a polygon, which may be concave and need not be quite flat.
   *
   * @param smooth whether normals that are made up may round off its edges
   */
  public void endPolygon(int style, boolean smooth) {
    int count = corners.size() / CORNER - finishedCorners;
    polygons.add(count, style, smooth ? 1 : 0);
    finishedCorners += count;
    triangleCount += Math.max(0, count - 2);
    checkSize(0, triangleCount);
  }

  TriangleTable triangulate(Cancellation cancellation) {
    TriangleTable table = new TriangleTable(points, normals, uvs, triangleCount, cancellation);
    int first = 0;
    for (int at = 0; at < polygons.size(); at += POLYGON) {
      cancellation.check();
      FaceStyle style =
          polygons.get(at + 1) == NONE ? FaceStyle.NONE : styles.get(polygons.get(at + 1));
      if (polygons.get(at) == 3) {
        table.add(
            usableCorner(first++, style),
            usableCorner(first++, style),
            usableCorner(first++, style),
            style.material(),
            polygons.get(at + 2) == 1);
        continue;
      }
      TriangleTable.Corner[] polygon = new TriangleTable.Corner[polygons.get(at)];
      List<Vec3> outline = new ArrayList<>(polygon.length);
      for (int i = 0; i < polygon.length; i++) {
        polygon[i] = corner(first++, style);
        outline.add(usablePoint(polygon[i].point()));
      }
      int[] ears = polygon.length < 3 ? new int[0] : EarClipper.triangulate(outline, cancellation);
      for (int i = 0; i < ears.length; i += 3) {
        table.add(
            polygon[ears[i]],
            polygon[ears[i + 1]],
            polygon[ears[i + 2]],
            style.material(),
            polygons.get(at + 2) == 1);
      }
    }
    return table;
  }

  /** Some programs number normals and texture coordinates although they write none. */
  private TriangleTable.Corner corner(int index, FaceStyle style) {
    int point = corners.get(CORNER * index);
    int normal = normals.size() == 0 ? NONE : corners.get(CORNER * index + 1);
    int uv = uvs.size() == 0 ? NONE : corners.get(CORNER * index + 2);
    int colour = corners.get(CORNER * index + 3);
    if (colour == NONE) {
      colour = point < pointColours.size() ? pointColours.get(point) : PackedColour.WHITE;
    }
    if (uv != NONE && style.movesTexture()) {
      uv = uvs.add(style.moved(uvs.get(uv)));
    }
    return new TriangleTable.Corner(
        point, normal, uv, style.showsColours() ? colour : PackedColour.WHITE);
  }

  private TriangleTable.Corner usableCorner(int index, FaceStyle style) {
    TriangleTable.Corner corner = corner(index, style);
    var unused = usablePoint(corner.point());
    return corner;
  }

  private Vec3 usablePoint(int index) {
    Vec3 point = points.get(index);
    if (!(point.length() < 1e31)) {
      throw new GeometryException(
          "a corner of a face has a coordinate that is not a usable number");
    }
    return point;
  }
}
