package org.psml.engine.statics.solver;

/**
 * The Nesterov–Todd scaling of three-dimensional second-order cones: for each cone the matrix W
 * with W z = W⁻¹ x = λ. It is kept as eigenvalues and eigenvectors, which have closed forms, since
 * W itself loses its small eigenvalue to rounding near the boundary.
 *
 * <p>The eigenvectors are (1, u)/√2, (1, −u)/√2 and (0, u⊥), for a unit vector u of the plane.
 */
final class ConeScaling {
  private static final double HALF_ROOT = Math.sqrt(0.5);

  /** For each cone the three columns of R, where R Rᵀ = D = (q I + W⁻²)⁻¹. */
  final double[] roots;

  private final double[] eigenvalues;
  private final double[] turns;
  private final double[] lambda;
  private final double[] lambdaDeterminants;

  ConeScaling(double[] x, double[] z, double[] compliance) {
    roots = new double[3 * x.length];
    eigenvalues = new double[x.length];
    turns = new double[x.length];
    lambda = new double[x.length];
    lambdaDeterminants = new double[compliance.length];
    for (int cone = 0; cone < compliance.length; cone++) {
      scale(cone, x, z, compliance[cone]);
    }
  }

  private void scale(int cone, double[] x, double[] z, double compliance) {
    int i = 3 * cone;
    double ofX = Math.sqrt(determinant(x, i));
    double ofZ = Math.sqrt(determinant(z, i));
    double product = x[i] * z[i] + x[i + 1] * z[i + 1] + x[i + 2] * z[i + 2];
    double twiceGamma = Math.sqrt(2 + 2 * product / (ofX * ofZ));
    double w0 = (x[i] / ofX + z[i] / ofZ) / twiceGamma;
    double w1 = (x[i + 1] / ofX - z[i + 1] / ofZ) / twiceGamma;
    double w2 = (x[i + 2] / ofX - z[i + 2] / ofZ) / twiceGamma;
    double across = Math.sqrt(w1 * w1 + w2 * w2);
    double eta = Math.sqrt(ofX / ofZ);
    eigenvalues[i] = eta * (w0 + across);
    eigenvalues[i + 1] = eta / (w0 + across);
    eigenvalues[i + 2] = eta;
    double cos = across > 1e-100 ? w1 / across : 1;
    double sin = across > 1e-100 ? w2 / across : 0;
    turns[i] = cos;
    turns[i + 1] = sin;
    lambdaDeterminants[cone] = ofX * ofZ;
    apply(i, false, z, i, lambda, i);
    for (int k = 0; k < 3; k++) {
      double omega = eigenvalues[i + k];
      double root = omega / Math.sqrt(compliance * omega * omega + 1);
      double half = k == 1 ? -HALF_ROOT * root : HALF_ROOT * root;
      int at = 3 * (i + k);
      roots[at] = k == 2 ? 0 : HALF_ROOT * root;
      roots[at + 1] = k == 2 ? -sin * root : cos * half;
      roots[at + 2] = k == 2 ? cos * root : sin * half;
    }
  }

  /** x0² − |x1|², kept above what rounding could make of it. */
  static double determinant(double[] x, int i) {
    double across = Math.sqrt(x[i + 1] * x[i + 1] + x[i + 2] * x[i + 2]);
    return Math.max(x[i] - across, 1e-15 * x[i]) * (x[i] + across);
  }

  /** Multiplies three numbers by the W of the cone that begins at {@code i}, or by its inverse. */
  private void apply(int i, boolean inverse, double[] in, int from, double[] out, int to) {
    double cos = turns[i];
    double sin = turns[i + 1];
    double along = cos * in[from + 1] + sin * in[from + 2];
    double plus = (in[from] + along) / 2;
    double minus = (in[from] - along) / 2;
    double side = cos * in[from + 2] - sin * in[from + 1];
    plus = inverse ? plus / eigenvalues[i] : plus * eigenvalues[i];
    minus = inverse ? minus / eigenvalues[i + 1] : minus * eigenvalues[i + 1];
    side = inverse ? side / eigenvalues[i + 2] : side * eigenvalues[i + 2];
    out[to] = plus + minus;
    out[to + 1] = cos * (plus - minus) - sin * side;
    out[to + 2] = sin * (plus - minus) + cos * side;
  }

  /** D v. */
  double[] weighted(double[] v) {
    double[] result = new double[v.length];
    for (int i = 0; i < v.length; i += 3) {
      for (int at = 3 * i; at < 3 * i + 9; at += 3) {
        double part = roots[at] * v[i] + roots[at + 1] * v[i + 1] + roots[at + 2] * v[i + 2];
        result[i] += part * roots[at];
        result[i + 1] += part * roots[at + 1];
        result[i + 2] += part * roots[at + 2];
      }
    }
    return result;
  }

  /**
   * What Mehrotra's corrector adds to the right side: W⁻¹ t, where λ ∘ t = target e − (W⁻¹ dx) ∘ (W
   * dz), and a ∘ b = (a · b, a0 b1 + b0 a1) is the cone's Jordan product.
   */
  double[] correction(double target, double[] dx, double[] dz) {
    double[] result = new double[dx.length];
    double[] a = new double[3];
    double[] b = new double[3];
    for (int i = 0; i < dx.length; i += 3) {
      apply(i, true, dx, i, a, 0);
      apply(i, false, dz, i, b, 0);
      double d0 = target - (a[0] * b[0] + a[1] * b[1] + a[2] * b[2]);
      double d1 = -(a[0] * b[1] + b[0] * a[1]);
      double d2 = -(a[0] * b[2] + b[0] * a[2]);
      a[0] = (lambda[i] * d0 - lambda[i + 1] * d1 - lambda[i + 2] * d2) / lambdaDeterminants[i / 3];
      a[1] = (d1 - a[0] * lambda[i + 1]) / lambda[i];
      a[2] = (d2 - a[0] * lambda[i + 2]) / lambda[i];
      apply(i, true, a, 0, result, i);
    }
    return result;
  }

  /** The longest step along a direction that stays within all cones; it may be infinite. */
  static double longestStep(double[] x, double[] d) {
    double inverse = 0;
    for (int i = 0; i < x.length; i += 3) {
      double a = d[i] * d[i] - d[i + 1] * d[i + 1] - d[i + 2] * d[i + 2];
      double b = x[i] * d[i] - x[i + 1] * d[i + 1] - x[i + 2] * d[i + 2];
      double c = determinant(x, i);
      inverse = Math.max(inverse, (Math.sqrt(Math.max(0, b * b - a * c)) - b) / c);
    }
    return 1 / inverse;
  }
}
