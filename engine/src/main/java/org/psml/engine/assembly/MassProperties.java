package org.psml.engine.assembly;

import java.util.Arrays;
import java.util.List;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Rotation;
import org.psml.engine.geometry.math.Vec3;

/** The volume, centroid and principal axes of some solids of density 1. */
public final class MassProperties {
  private static final int JACOBI_SWEEPS = 12;

  /**
   * The result.
   *
   * @param frame at the centroid, along the principal axes
   * @param moments of inertia about those axes
   */
  public record Principal(double volume, Pose frame, Vec3 moments) {}

  private double volume;
  private Vec3 first = Vec3.ZERO;
  private final double[][] second = new double[3][3];

  /** Adds a solid. Its mesh gives the distribution, and its exact volume the amount. */
  public void add(Mesh mesh, Pose pose, double exactVolume) {
    double weight = exactVolume / mesh.volume();
    int[] corners = mesh.corners();
    for (int at = 0; at < corners.length; at += 9) {
      Vec3 a = pose.apply(mesh.point(corners[at]));
      Vec3 b = pose.apply(mesh.point(corners[at + 3]));
      Vec3 c = pose.apply(mesh.point(corners[at + 6]));
      Vec3 sum = a.plus(b).plus(c);
      double tetrahedron = weight * a.dot(b.cross(c)) / 6;
      volume += tetrahedron;
      first = first.plus(sum.times(tetrahedron / 4));
      for (Vec3 point : List.of(a, b, c, sum)) {
        addProduct(second, point, tetrahedron / 20);
      }
    }
  }

  private static void addProduct(double[][] matrix, Vec3 vector, double factor) {
    double[] v = {vector.x(), vector.y(), vector.z()};
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 3; j++) {
        matrix[i][j] += factor * v[i] * v[j];
      }
    }
  }

  public Vec3 centroid() {
    return first.times(1 / volume);
  }

  public Principal principal() {
    Vec3 centroid = centroid();
    double[][] spread = Arrays.stream(second).map(double[]::clone).toArray(double[][]::new);
    addProduct(spread, centroid, -volume);
    double[][] axes = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
    for (int sweep = 0; sweep < 3 * JACOBI_SWEEPS; sweep++) {
      rotateAway(spread, axes, sweep % 3, (sweep + 1) % 3);
    }
    Rotation turn =
        new Rotation(
            axes[0][0],
            axes[0][1],
            axes[0][2],
            axes[1][0],
            axes[1][1],
            axes[1][2],
            axes[2][0],
            axes[2][1],
            axes[2][2]);
    Vec3 moments =
        new Vec3(
            spread[1][1] + spread[2][2], spread[0][0] + spread[2][2], spread[0][0] + spread[1][1]);
    return new Principal(volume, Pose.of(turn, centroid), moments);
  }

  /** One step of Jacobi's method: turns the axes so that entry p, q of a symmetric matrix is 0. */
  private static void rotateAway(double[][] matrix, double[][] axes, int p, int q) {
    if (Math.abs(matrix[p][q]) <= 1e-9 * (matrix[p][p] + matrix[q][q])) {
      return;
    }
    double angle = StrictMath.atan2(2 * matrix[p][q], matrix[p][p] - matrix[q][q]) / 2;
    double cos = StrictMath.cos(angle);
    double sin = StrictMath.sin(angle);
    for (double[][] turned : List.of(matrix, axes)) {
      for (double[] row : turned) {
        double atP = row[p];
        row[p] = cos * atP + sin * row[q];
        row[q] = cos * row[q] - sin * atP;
      }
    }
    for (int column = 0; column < 3; column++) {
      double atP = matrix[p][column];
      matrix[p][column] = cos * atP + sin * matrix[q][column];
      matrix[q][column] = cos * matrix[q][column] - sin * atP;
    }
  }
}
