package org.psml.engine.statics.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.IntPredicate;
import org.psml.engine.base.AnalysisException;
import org.psml.engine.base.Cancellation;
import org.psml.engine.geometry.math.Vec3;

/**
 * Whether a connected structure stands, and how far its ground can tilt.
 *
 * <p>It stands if any contact forces within the friction cones balance every body (Heyman's safe
 * theorem). There are usually many, so each program also minimises the energy that the joints would
 * store if they were springs. That makes the answer unique and smooth, and keeps forces that only
 * wedge the bodies against each other finite. Beside tension or tilt, that energy counts for next
 * to nothing.
 */
public final class LimitAnalysis {
  private static final int SIDE = BlockCholesky.SIDE;
  private static final int MOST_STEPS = 100;

  /** The share of its weight by which a body may be out of balance. */
  private static final double BALANCED = 1e-6;

  /** How many times tension and tilt outweigh the energy. */
  private static final double DOMINANCE = 1e5;

  /** An energy of so many times that of glued joints suggests that there is no balance. */
  private static final double HOPELESS = 1e3;

  private final Structure structure;
  private final double friction;
  private final double meanWeight;

  /** Relative to the mean; a crumb is held to the balance of a small stone. */
  private final double[] weights;

  private final BlockCholesky normal;
  private final EquilibriumMatrix matrix;
  private final double[] compliance;
  private final double[] load;

  /** Throws {@link org.psml.engine.base.AnalysisException} if the structure is too dense. */
  public LimitAnalysis(Structure structure, double friction, Cancellation cancellation) {
    this.structure = structure;
    this.friction = friction;
    List<Structure.Body> bodies = structure.bodies();
    meanWeight = bodies.stream().mapToDouble(Structure.Body::weight).average().orElseThrow();
    weights = bodies.stream().mapToDouble(b -> Math.max(1e-4, b.weight() / meanWeight)).toArray();
    normal = new BlockCholesky(structure.neighbours(), cancellation);
    matrix = new EquilibriumMatrix(structure, friction, false, normal);
    compliance = complianceIn(matrix);
    load = loadFor(new Vec3(0, -1, 0));
  }

  /** What the contacts must give each body to hold it against a gravity. */
  private double[] loadFor(Vec3 gravity) {
    double[] wanted = new double[SIDE * weights.length];
    for (int i = 0; i < weights.length; i++) {
      gravity.times(-structure.bodies().get(i).weight() / meanWeight).putIn(wanted, SIDE * i);
    }
    return wanted;
  }

  /** A corner is as stiff as its share of the face is large. */
  private double[] complianceIn(EquilibriumMatrix cones) {
    List<Structure.Face> faces = structure.faces();
    double mean = faces.stream().mapToDouble(Structure.Face::area).average().orElseThrow();
    double[] result = new double[cones.cones()];
    for (int f = 0; f < faces.size(); f++) {
      double softness = faces.get(f).corners().size() * Math.min(1e4, mean / faces.get(f).area());
      Arrays.fill(result, cones.firstCone[f], cones.firstCone[f + 1], softness);
    }
    return result;
  }

  /** The forces at rest; or if there are none, the least tension that would make some. */
  public Equilibrium atRest(DoubleConsumer progress) {
    double[] motion = glued(load);
    double energy = InteriorPoint.dot(load, motion);
    double[] start = startFor(motion);
    ConeProgram program =
        new ConeProgram(
            matrix, compliance, new double[compliance.length], load, new double[load.length], 1);
    InteriorPoint point =
        new InteriorPoint(program, start, energyOf(start) / compliance.length, weights);
    for (int step = 1; step <= MOST_STEPS / 2; step++) {
      double length = point.step();
      progress.accept(step / (step + 15.0));
      if (point.imbalance() < BALANCED && point.gap() < 1e-3 * energyOf(point.x)) {
        return new Equilibrium(
            true,
            forces(matrix, point.x, cone -> false),
            Collections.nCopies(weights.length, Equilibrium.Motion.NONE));
      }
      if (length < 1e-3 || InteriorPoint.dot(load, point.y) > HOPELESS * energy) {
        break;
      }
    }
    double price = DOMINANCE * Arrays.stream(motion).map(Math::abs).max().orElseThrow();
    return leastTension(start, price, share -> progress.accept(0.5 + share / 2));
  }

  /** How the bodies would give under a load if the joints were springs that could pull. */
  private double[] glued(double[] wanted) {
    double[] roots = new double[9 * compliance.length];
    for (int i = 0; i < 3 * compliance.length; i++) {
      roots[3 * i + i % 3] = 1 / Math.sqrt(compliance[i / 3]);
    }
    matrix.factorise(roots);
    return matrix.solve(wanted);
  }

  /** Plain pressures that are well above the forces of a motion, face by face. */
  private double[] startFor(double[] motion) {
    double[] closing = matrix.transposeTimes(motion);
    double[] start = new double[closing.length];
    for (int f = 0; f < structure.faces().size(); f++) {
      Structure.Face face = structure.faces().get(f);
      double most = 0;
      for (int cone = matrix.firstCone[f]; cone < matrix.firstCone[f + 1]; cone++) {
        most = Math.max(most, Vec3.at(closing, 3 * cone).length() / compliance[cone]);
      }
      double lighter = Math.min(weightOf(face.from()), weightOf(face.to()));
      for (int cone = matrix.firstCone[f]; cone < matrix.firstCone[f + 1]; cone++) {
        start[3 * cone] = 2 * most + lighter / face.corners().size();
      }
    }
    return start;
  }

  private double weightOf(int body) {
    return body == Structure.SUPPORT ? Double.POSITIVE_INFINITY : weights[body];
  }

  private double energyOf(double[] x) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += compliance[i / 3] * x[i] * x[i];
    }
    return sum;
  }

  /**
   * In the dual program no corner may open by more than the price of tension. Those that reach it
   * need glue, and the motion is the mechanism. Springs alone give far less than that.
   */
  private Equilibrium leastTension(double[] pressures, double price, DoubleConsumer progress) {
    EquilibriumMatrix cones = new EquilibriumMatrix(structure, friction, true, normal);
    double[] cost = new double[cones.cones()];
    double[] start = new double[3 * cost.length];
    double usual = Arrays.stream(pressures).sum() / compliance.length;
    for (int f = 0; f < structure.faces().size(); f++) {
      int corners = structure.faces().get(f).corners().size();
      for (int k = 0; k < corners; k++) {
        int cone = cones.firstCone[f] + k;
        start[3 * cone] = usual + pressures[3 * matrix.firstCone[f]];
        start[3 * (cone + corners)] = usual;
        cost[cone + corners] = price;
      }
    }
    ConeProgram program =
        new ConeProgram(cones, complianceIn(cones), cost, load, new double[load.length], 1);
    InteriorPoint point = new InteriorPoint(program, start, price * usual, weights);
    double first = point.gap();
    double fine = 1e-5 * price * Arrays.stream(weights).min().orElseThrow();
    for (int step = 0; step < MOST_STEPS; step++) {
      double enough = Math.max(fine, 1e-6 * InteriorPoint.dot(load, point.y));
      progress.accept(shareDone(first, point.gap(), enough));
      if ((point.gap() < enough && point.imbalance() < 1e-3) || point.step() < 1e-6) {
        break;
      }
    }
    List<Equilibrium.FaceForce> forces =
        forces(cones, point.x, cone -> cost[cone] > 0 && isActive(point, cone, price));
    boolean stands = forces.stream().allMatch(force -> force.tension() == 0);
    if (stands && !(point.imbalance() < 1e-3)) {
      throw new AnalysisException(
          "the forces could not be found to the precision of the arithmetic");
    }
    return new Equilibrium(stands, forces, motions(point.y, stands ? Double.MAX_VALUE : price));
  }

  /** Glue is in use where its reduced price has reached the boundary of its cone. */
  private static boolean isActive(InteriorPoint point, int cone, double price) {
    int i = 3 * cone;
    return point.z[i] - Math.hypot(point.z[i + 1], point.z[i + 2]) < 1e-3 * price;
  }

  private static double shareDone(double first, double gap, double enough) {
    return gap > enough ? Math.max(0, Math.log(first / gap) / Math.log(first / enough)) : 1;
  }

  private List<Equilibrium.FaceForce> forces(
      EquilibriumMatrix cones, double[] x, IntPredicate pulls) {
    List<Equilibrium.FaceForce> forces = new ArrayList<>();
    double[] wrench = new double[SIDE];
    for (int f = 0; f < structure.faces().size(); f++) {
      cones.resultant(f, x, wrench);
      double tension = 0;
      for (int cone = cones.firstCone[f]; cone < cones.firstCone[f + 1]; cone++) {
        tension += pulls.test(cone) ? x[3 * cone] : 0;
      }
      forces.add(
          new Equilibrium.FaceForce(
              Vec3.at(wrench, 0).times(meanWeight),
              Vec3.at(wrench, 3).times(meanWeight),
              tension * meanWeight));
    }
    return forces;
  }

  private List<Equilibrium.Motion> motions(double[] y, double price) {
    List<Equilibrium.Motion> motions = new ArrayList<>();
    for (int i = 0; i < weights.length; i++) {
      Vec3 velocity = Vec3.at(y, SIDE * i).times(-1 / price);
      Vec3 turn = Vec3.at(y, SIDE * i + 3).times(-1 / price);
      motions.add(
          velocity.length() + turn.length() < 0.01
              ? Equilibrium.Motion.NONE
              : new Equilibrium.Motion(velocity, turn.times(1 / structure.bodies().get(i).size())));
    }
    return motions;
  }

  /**
   * For a structure that stands, the radians by which its ground can tilt down toward a level unit
   * vector; a right angle at most. Gravity is (1 − s) down + s sideways, and s is raised.
   */
  public double tilt(Vec3 toward, DoubleConsumer progress) {
    double[] sideways = loadFor(toward);
    double[] motion = glued(load);
    double reward =
        DOMINANCE
            * (InteriorPoint.dot(load, motion)
                + InteriorPoint.dot(sideways, matrix.solve(sideways)));
    double[] shift = load.clone();
    InteriorPoint.add(shift, -1, sideways);
    ConeProgram program =
        new ConeProgram(matrix, compliance, new double[compliance.length], load, shift, reward);
    InteriorPoint point =
        new InteriorPoint(program, startFor(motion), reward / compliance.length, weights);
    double enough = 1e-6 * reward;
    double best = 0;
    for (int step = 0; step < MOST_STEPS && best < 1 && point.step() > 1e-6; step++) {
      progress.accept(shareDone(reward, point.gap(), enough));
      if (point.imbalance() < 10 * BALANCED) {
        best = Math.max(best, point.s);
        if (point.gap() < enough) {
          break;
        }
      }
    }
    return StrictMath.atan2(Math.min(1, best), 1 - Math.min(1, best));
  }
}
