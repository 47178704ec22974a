package org.psml.engine.routes;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import org.psml.engine.base.Cancellation;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Element;

/** Marks the heights that solids take in every cell that they reach into. */
final class Rasteriser {
  /** The steepest ramp, as rise over run: 45 degrees. */
  private static final double STEEPEST = 1.001;

  private final Grid grid;
  private final SpanColumns columns;
  private final int segments;
  private final Cancellation cancellation;
  private final Cache<Solid, Mesh> meshes =
      Caffeine.newBuilder().executor(Runnable::run).maximumSize(4096).build();

  /** A triangle, with x and z in cells, and its parts in a row and in a cell. */
  private final double[] triangle = new double[9];

  private final double[] half = new double[24];
  private final double[] strip = new double[24];
  private final double[] piece = new double[24];

  Rasteriser(Grid grid, SpanColumns columns, int segments, Cancellation cancellation) {
    this.grid = grid;
    this.columns = columns;
    this.segments = segments;
    this.cancellation = cancellation;
  }

  void add(Element element) {
    cancellation.check();
    Bounds box = Bounds.centred(element.solid().size()).placed(element.pose());
    Vec3 size = box.size();
    if (element.solid().volume() >= (1 - 1e-7) * size.x() * size.y() * size.z()
        && element.solid().volume() > 0) {
      addBox(box);
      return;
    }
    Mesh mesh = meshes.get(element.solid(), solid -> solid.mesh(segments, cancellation));
    Pose pose = element.pose();
    double[] points = mesh.pointsAt(Pose.of(pose.rotation(), pose.origin().minus(grid.origin())));
    // Either side of an open surface may be its top.
    boolean isOpen = element.solid().volume() == 0;
    for (int t = 0; t < mesh.triangleCount(); t++) {
      cancellation.check();
      for (int k = 0; k < 3; k++) {
        int at = 3 * mesh.corners()[9 * t + 3 * k];
        triangle[3 * k] = points[at] / grid.cell();
        triangle[3 * k + 1] = points[at + 1];
        triangle[3 * k + 2] = points[at + 2] / grid.cell();
      }
      addTriangle(slopeOf(pose.rotation().apply(mesh.twiceArea(t)), isOpen));
    }
  }

  private static byte slopeOf(Vec3 normal, boolean isOpen) {
    double run = Math.sqrt(normal.x() * normal.x() + normal.z() * normal.z());
    if (!(run <= STEEPEST * Math.abs(normal.y())) || normal.y() == 0) {
      return SpanColumns.TOO_STEEP;
    }
    return normal.y() < 0 && !isOpen
        ? SpanColumns.INSIDE
        : (byte) Math.ceil(100 * run / Math.abs(normal.y()) - 1e-6);
  }

  private void addBox(Bounds box) {
    float low = (float) (box.minY() - grid.origin().y());
    float high = (float) (box.maxY() - grid.origin().y());
    int first = grid.column(box.minX());
    int last = grid.column(box.maxX());
    for (int row = grid.row(box.minZ()); row <= grid.row(box.maxZ()); row++) {
      for (int column = first; column <= last; column++) {
        columns.add(row * grid.across() + column, low, high, (byte) 0);
      }
    }
  }

  private void addTriangle(byte slope) {
    int lastRow = (int) Math.min(grid.rows() - 1, extreme(triangle, 3, 2, 1));
    for (int row = (int) Math.max(0, extreme(triangle, 3, 2, -1)); row <= lastRow; row++) {
      int inRow = between(triangle, 3, 2, row, strip);
      int last = (int) Math.min(grid.across() - 1, extreme(strip, inRow, 0, 1));
      for (int column = (int) Math.max(0, extreme(strip, inRow, 0, -1)); column <= last; column++) {
        int corners = between(strip, inRow, 0, column, piece);
        if (corners > 0) {
          columns.add(
              row * grid.across() + column,
              (float) extreme(piece, corners, 1, -1),
              (float) extreme(piece, corners, 1, 1),
              slope);
        }
      }
    }
  }

  /** The greatest coordinate of a polygon along an axis, or with a sign of −1 the least. */
  private static double extreme(double[] polygon, int corners, int axis, int sign) {
    double most = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < corners; k++) {
      double value = sign * polygon[3 * k + axis];
      most = value > most ? value : most;
    }
    return sign * most;
  }

  /** Clips a polygon to one cell's width along an axis, and returns its corners. */
  private int between(double[] polygon, int corners, int axis, int from, double[] out) {
    return clip(half, clip(polygon, corners, axis, from, 1, half), axis, from + 1, -1, out);
  }

  private static int clip(double[] in, int corners, int axis, int level, int sign, double[] out) {
    int size = 0;
    for (int k = 0, before = 3 * corners - 3; k < 3 * corners; before = k, k += 3) {
      double start = sign * (in[before + axis] - level);
      double end = sign * (in[k + axis] - level);
      if (start * end < 0) {
        double share = start / (start - end);
        for (int c = 0; c < 3; c++) {
          out[size++] = in[before + c] + share * (in[k + c] - in[before + c]);
        }
      }
      if (end >= 0) {
        out[size++] = in[k];
        out[size++] = in[k + 1];
        out[size++] = in[k + 2];
      }
    }
    return size / 3;
  }
}
