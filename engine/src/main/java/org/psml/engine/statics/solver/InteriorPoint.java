package org.psml.engine.statics.solver;

/**
 * Mehrotra's predictor-corrector method on a {@link ConeProgram}, from a start that need not be in
 * balance. The caller takes the steps, and decides when there have been enough.
 *
 * <p>x holds the forces. Of the dual unknowns, y is the bodies' motion with its sign turned, and z
 * is how the corners open. The column of s is dense, so it is added by Sherman and Morrison's
 * formula.
 */
final class InteriorPoint {
  /** How much of the way to a cone's boundary a step goes. */
  private static final double DAMPING = 0.98;

  private static final int MOST_REFINEMENTS = 3;

  final double[] x;
  final double[] y;
  final double[] z;
  double s;

  private final ConeProgram program;
  private final EquilibriumMatrix matrix;
  private final double[] weights;
  private double[] unbalanced;

  /** Starts at some forces within their cones, where each cone has x ∘ z = mu. */
  InteriorPoint(ConeProgram program, double[] start, double mu, double[] weights) {
    this.program = program;
    this.weights = weights;
    matrix = program.matrix();
    x = start.clone();
    y = new double[program.load().length];
    z = new double[x.length];
    for (int i = 0; i < x.length; i += 3) {
      double scale = mu / ConeScaling.determinant(x, i);
      z[i] = scale * x[i];
      z[i + 1] = -scale * x[i + 1];
      z[i + 2] = -scale * x[i + 2];
    }
    unbalanced = remainder(program.load(), x, s);
  }

  /** The duality gap: once in balance, the objective is within this of its least. */
  double gap() {
    return dot(x, z);
  }

  /** The most that any body is out of balance, as a share of its weight. */
  double imbalance() {
    return worst(unbalanced);
  }

  private double worst(double[] wrenches) {
    double worst = 0;
    for (int i = 0; i < wrenches.length; i++) {
      worst = Math.max(worst, Math.abs(wrenches[i]) / weights[i / BlockCholesky.SIDE]);
    }
    return worst;
  }

  private double[] remainder(double[] wanted, double[] forces, double shifted) {
    double[] rest = matrix.times(forces);
    for (int i = 0; i < rest.length; i++) {
      rest[i] = wanted[i] - rest[i] - shifted * program.shift()[i];
    }
    return rest;
  }

  /** Takes a step, and returns the share of the Newton step that it was; 0 if none is possible. */
  double step() {
    NewtonSystem system = new NewtonSystem();
    Direction predictor = system.direction(new double[x.length], 0);
    double shrunk = 1 - Math.min(1, predictor.longest());
    double target = Math.max(1e-4, shrunk * shrunk * shrunk) * gap() / matrix.cones();
    Direction way =
        system.direction(
            system.scaling.correction(target, predictor.dx, predictor.dz), MOST_REFINEMENTS);
    double length = Math.min(1, DAMPING * way.longest());
    if (!(length > 0)) {
      return 0;
    }
    add(x, length, way.dx);
    add(y, length, way.dy);
    add(z, length, way.dz);
    s += length * way.ds;
    unbalanced = remainder(program.load(), x, s);
    return length;
  }

  private final class Direction {
    double[] dx = {};
    final double[] dy = new double[y.length];
    final double[] dz = new double[x.length];
    double ds;

    double longest() {
      return Math.min(ConeScaling.longestStep(x, dx), ConeScaling.longestStep(z, dz));
    }
  }

  /** The linearised conditions at the present point, factorised. */
  private final class NewtonSystem {
    final ConeScaling scaling = new ConeScaling(x, z, program.compliance());

    /** The gradient of the objective less Aᵀ y, which z should equal. */
    private final double[] gradient = matrix.transposeTimes(y);

    private final double[] solvedShift;

    NewtonSystem() {
      for (int i = 0; i < x.length; i++) {
        double cost = i % 3 == 0 ? program.cost()[i / 3] : 0;
        gradient[i] = program.compliance()[i / 3] * x[i] + cost - gradient[i];
      }
      matrix.factorise(scaling.roots);
      boolean hasShift = dot(program.shift(), program.shift()) > 0;
      solvedShift = hasShift ? matrix.solve(program.shift()) : program.shift();
    }

    Direction direction(double[] correction, int refinements) {
      add(correction, -1, gradient);
      Direction way = new Direction();
      way.dx = scaling.weighted(correction);
      way.ds = 2 - s + dot(program.shift(), y) / program.reward();
      double enough = Math.max(1e-9, 1e-3 * imbalance());
      for (int round = 0; round <= refinements; round++) {
        double[] rest = remainder(unbalanced, way.dx, way.ds);
        if (round > 0 && worst(rest) < enough) {
          break;
        }
        balance(rest, way);
      }
      for (int i = 0; i < x.length; i++) {
        way.dz[i] += program.compliance()[i / 3] * way.dx[i] + gradient[i] - z[i];
      }
      return way;
    }

    /** Adds to a direction what takes up some unbalanced loads. */
    private void balance(double[] rest, Direction way) {
      double[] dy = matrix.solve(rest);
      double ds = dot(program.shift(), dy) / (program.reward() + dot(program.shift(), solvedShift));
      add(dy, -ds, solvedShift);
      double[] closing = matrix.transposeTimes(dy);
      add(way.dx, 1, scaling.weighted(closing));
      add(way.dy, 1, dy);
      add(way.dz, -1, closing);
      way.ds += ds;
    }
  }

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  static void add(double[] target, double factor, double[] addend) {
    for (int i = 0; i < target.length; i++) {
      target[i] += factor * addend[i];
    }
  }
}
