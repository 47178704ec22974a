package org.psml.engine.statics.solver;

import java.util.Arrays;
import java.util.List;
import org.psml.engine.geometry.TextureAxes;
import org.psml.engine.geometry.math.Vec3;

/**
 * The matrix A that turns contact forces into the force and the moment on each body.
 *
 * <p>Each corner of a face has a cone of three unknowns (x0, x1, x2), which stand for the force x0
 * n + friction (x1 u + x2 v). Coulomb's law is then x0 ≥ |(x1, x2)|. With glue, each corner has a
 * second cone that pulls. Moments are taken about a body's centroid, and divided by its size.
 */
final class EquilibriumMatrix {
  private static final int SIDE = BlockCholesky.SIDE;

  final Structure structure;

  /** For each face its first cone, and at the end their number. Those that press come first. */
  final int[] firstCone;

  private final BlockCholesky normal;

  /** For each unknown, its force and its moment about the first corner of its face. */
  private final double[] columns;

  /** For each side of a face: its body, and the way from that one's centroid to the corner. */
  private final int[] bodies;

  private final double[] arms;
  private final double[] inverseSizes;

  EquilibriumMatrix(Structure structure, double friction, boolean glued, BlockCholesky normal) {
    this.structure = structure;
    this.normal = normal;
    List<Structure.Face> faces = structure.faces();
    firstCone = new int[faces.size() + 1];
    for (int f = 0; f < faces.size(); f++) {
      firstCone[f + 1] = firstCone[f] + (glued ? 2 : 1) * faces.get(f).corners().size();
    }
    inverseSizes = structure.bodies().stream().mapToDouble(body -> 1 / body.size()).toArray();
    columns = new double[3 * SIDE * cones()];
    bodies = new int[2 * faces.size()];
    arms = new double[3 * bodies.length];
    for (int f = 0; f < faces.size(); f++) {
      add(f, faces.get(f), friction);
    }
  }

  private void add(int f, Structure.Face face, double friction) {
    List<Vec3> corners = face.corners();
    TextureAxes along = TextureAxes.facing(face.normal());
    for (int k = 0; k < firstCone[f + 1] - firstCone[f]; k++) {
      boolean pulls = k >= corners.size();
      Vec3 offset = corners.get(k % corners.size()).minus(corners.get(0));
      double grip = pulls ? 1 : friction;
      int at = 3 * SIDE * (firstCone[f] + k);
      for (Vec3 force :
          List.of(
              face.normal().times(pulls ? -1 : 1), along.u().times(grip), along.v().times(grip))) {
        force.putIn(columns, at);
        offset.cross(force).putIn(columns, at + 3);
        at += SIDE;
      }
    }
    bodies[2 * f] = face.from();
    bodies[2 * f + 1] = face.to();
    for (int side = 2 * f; side < 2 * f + 2; side++) {
      if (bodies[side] >= 0) {
        corners.get(0).minus(structure.bodies().get(bodies[side]).centroid()).putIn(arms, 3 * side);
      }
    }
  }

  int cones() {
    return firstCone[firstCone.length - 1];
  }

  /** The force of a face on its second body, and the moment about its first corner. */
  void resultant(int face, double[] x, double[] wrench) {
    Arrays.fill(wrench, 0);
    for (int i = 3 * firstCone[face]; i < 3 * firstCone[face + 1]; i++) {
      for (int c = 0; c < SIDE; c++) {
        wrench[c] += columns[SIDE * i + c] * x[i];
      }
    }
  }

  /** A x. */
  double[] times(double[] x) {
    double[] sums = new double[SIDE * inverseSizes.length];
    double[] wrench = new double[SIDE];
    for (int f = 0; 2 * f < bodies.length; f++) {
      resultant(f, x, wrench);
      for (int side = 2 * f; side < 2 * f + 2; side++) {
        if (bodies[side] >= 0) {
          addToBody(side, wrench, 0, 1, sums, SIDE * bodies[side], 1);
        }
      }
    }
    return sums;
  }

  /** Adds a wrench about a face's corner, as it acts on the body on one side. */
  private void addToBody(int side, double[] in, int from, int step, double[] out, int to, int gap) {
    double sign = side % 2 == 0 ? -1 : 1;
    double scale = sign * inverseSizes[bodies[side]];
    double fx = in[from];
    double fy = in[from + step];
    double fz = in[from + 2 * step];
    int a = 3 * side;
    out[to] += sign * fx;
    out[to + gap] += sign * fy;
    out[to + 2 * gap] += sign * fz;
    out[to + 3 * gap] += scale * (in[from + 3 * step] + arms[a + 1] * fz - arms[a + 2] * fy);
    out[to + 4 * gap] += scale * (in[from + 4 * step] + arms[a + 2] * fx - arms[a] * fz);
    out[to + 5 * gap] += scale * (in[from + 5 * step] + arms[a] * fy - arms[a + 1] * fx);
  }

  /** Aᵀ y: for motions of the bodies, how each corner opens and slides. */
  double[] transposeTimes(double[] y) {
    double[] result = new double[3 * cones()];
    double[] motion = new double[SIDE];
    for (int f = 0; 2 * f < bodies.length; f++) {
      Arrays.fill(motion, 0);
      addMotion(2 * f, y, motion);
      addMotion(2 * f + 1, y, motion);
      for (int i = 3 * firstCone[f]; i < 3 * firstCone[f + 1]; i++) {
        double sum = 0;
        for (int c = 0; c < SIDE; c++) {
          sum += columns[SIDE * i + c] * motion[c];
        }
        result[i] = sum;
      }
    }
    return result;
  }

  private void addMotion(int side, double[] y, double[] motion) {
    if (bodies[side] >= 0) {
      int at = SIDE * bodies[side];
      int a = 3 * side;
      double sign = side % 2 == 0 ? -1 : 1;
      double scale = sign * inverseSizes[bodies[side]];
      double wx = scale * y[at + 3];
      double wy = scale * y[at + 4];
      double wz = scale * y[at + 5];
      motion[0] += sign * y[at] + wy * arms[a + 2] - wz * arms[a + 1];
      motion[1] += sign * y[at + 1] + wz * arms[a] - wx * arms[a + 2];
      motion[2] += sign * y[at + 2] + wx * arms[a + 1] - wy * arms[a];
      motion[3] += wx;
      motion[4] += wy;
      motion[5] += wz;
    }
  }

  /** Factorises A D Aᵀ, where D has a block R Rᵀ for each cone; the columns of each R are given. */
  void factorise(double[] roots) {
    Arrays.fill(normal.values, 0);
    double[] stiffness = new double[BlockCholesky.BLOCK];
    double[] half = new double[BlockCholesky.BLOCK];
    for (int f = 0; 2 * f < bodies.length; f++) {
      stiffnessOf(f, roots, stiffness, half);
      for (int row = 2 * f; row < 2 * f + 2; row++) {
        if (bodies[row] >= 0) {
          Arrays.fill(half, 0);
          for (int c = 0; c < SIDE; c++) {
            addToBody(row, stiffness, c, SIDE, half, c, SIDE);
          }
          addBlock(row, 2 * f, half);
          addBlock(row, 2 * f + 1, half);
        }
      }
    }
    normal.factorise();
  }

  private void stiffnessOf(int face, double[] roots, double[] stiffness, double[] wrench) {
    Arrays.fill(stiffness, 0);
    for (int i = 3 * firstCone[face]; i < 3 * firstCone[face + 1]; i++) {
      int at = 3 * SIDE * (i / 3);
      for (int c = 0; c < SIDE; c++) {
        wrench[c] =
            columns[at + c] * roots[3 * i]
                + columns[at + SIDE + c] * roots[3 * i + 1]
                + columns[at + 2 * SIDE + c] * roots[3 * i + 2];
      }
      for (int r = 0; r < SIDE; r++) {
        for (int c = 0; c < SIDE; c++) {
          stiffness[SIDE * r + c] += wrench[r] * wrench[c];
        }
      }
    }
  }

  private void addBlock(int row, int column, double[] half) {
    int block = bodies[column] < 0 ? -1 : normal.offset(bodies[row], bodies[column]);
    for (int r = 0; block >= 0 && r < SIDE; r++) {
      addToBody(column, half, SIDE * r, 1, normal.values, block + SIDE * r, 1);
    }
  }

  /** Solves with the matrix that was last factorised. */
  double[] solve(double[] rightSide) {
    return normal.solve(rightSide);
  }
}
