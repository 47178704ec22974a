package org.psml.app.benchmark;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.psml.engine.base.Cancellation;
import org.psml.engine.geometry.TextureAxes;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Model;
import org.psml.engine.project.Engine;
import org.psml.engine.quantity.LengthUnit;
import org.psml.engine.statics.Statics;
import org.psml.engine.statics.StaticsOptions;
import org.psml.engine.statics.StaticsResult;
import org.psml.engine.statics.solver.Structure;

/** The tilt of bonded walls, beside OR-Tools' GLOP on the same blocks and contacts. */
final class StaticsBenchmark {
  private static final StaticsOptions TILTED =
      new StaticsOptions(0.6, Set.of(), 90.0, LengthUnit.M);

  private StaticsBenchmark() {}

  /** The argument is how many seconds the peer may take. */
  public static void main(String[] args) throws IOException {
    Loader.loadNativeLibraries();
    int patience = args.length > 0 ? Integer.parseInt(args[0]) : 600;
    Model vault = Timing.example("buttressed-vault/ButtressedVault.psm", "bays", "4");
    System.out.printf(
        "the vault in four bays, at rest: %.0f ms%n",
        Timing.millis(
            () -> Statics.analyse(vault, StaticsOptions.DEFAULT, new Cancellation(), share -> {})));
    System.out.println("blocks  rest ms  with tilt ms  degrees  peer ms  degrees  ratio");
    for (int length : new int[] {3, 20}) {
      Model wall = wall(length);
      StaticsResult[] result = new StaticsResult[1];
      double rest =
          Timing.millis(
              () -> Statics.analyse(wall, StaticsOptions.DEFAULT, new Cancellation(), share -> {}));
      double ours =
          Timing.millis(
              () -> result[0] = Statics.analyse(wall, TILTED, new Cancellation(), share -> {}));
      MPSolver solver = MPSolver.createSolver("GLOP");
      MPVariable tangent = state(Statics.structures(wall, TILTED).get(0), solver);
      solver.setTimeLimit(1000L * patience);
      long start = System.nanoTime();
      MPSolver.ResultStatus status = solver.solve();
      double peer = (System.nanoTime() - start) / 1e6;
      String answer =
          status == MPSolver.ResultStatus.OPTIMAL
              ? "%.3f".formatted(Math.toDegrees(Math.atan(tangent.solutionValue())))
              : status.name();
      System.out.printf(
          "%6d %8.0f %13.0f %8.3f %8.0f %8s %6.3f%n",
          result[0].blocks().size(),
          rest,
          ours,
          result[0].tiltDegrees(),
          peer,
          answer,
          ours / peer);
    }
  }

  private static Model wall(int length) {
    try (Engine engine = new Engine()) {
      String rules =
          "all::I(box, {%d, 5, 0.24}) repeat(y, {0.1}){layer}; layer::repeat(x, {0.5}, split_index %% 2 == 0 ? 0 : 0.25){terminal};";
      return engine.run(Timing.request("", rules.formatted(length)), new Cancellation()).model();
    }
  }

  /**
   * States the largest tilt as a linear program, and returns its tangent. The peer has the lighter
   * task: friction is a pyramid of four edges, contacts come ready, and it finds no forces at rest.
   */
  private static MPVariable state(Structure structure, MPSolver solver) {
    double mean =
        structure.bodies().stream().mapToDouble(Structure.Body::weight).average().orElseThrow();
    MPVariable tangent = solver.makeNumVar(0, 10, "tangent");
    List<MPConstraint> rows = new ArrayList<>();
    for (Structure.Body body : structure.bodies()) {
      for (int k = 0; k < 6; k++) {
        double held = k == 1 ? body.weight() / mean : 0;
        rows.add(solver.makeConstraint(held, held));
      }
      rows.get(rows.size() - 4).setCoefficient(tangent, body.weight() / mean);
    }
    for (Structure.Face face : structure.faces()) {
      TextureAxes along = TextureAxes.facing(face.normal());
      for (Vec3 corner : face.corners()) {
        for (Vec3 side : List.of(along.u(), along.v(), along.u().times(-1), along.v().times(-1))) {
          MPVariable amount = solver.makeNumVar(0, Double.POSITIVE_INFINITY, "");
          Vec3 force = face.normal().plus(side.times(TILTED.friction()));
          enter(amount, force, corner, face.to(), structure, rows);
          enter(amount, force.times(-1), corner, face.from(), structure, rows);
        }
      }
    }
    solver.objective().setCoefficient(tangent, 1);
    solver.objective().setMaximization();
    return tangent;
  }

  /** What is only rounding is left out, since it would fill the peer's matrix. */
  private static void enter(
      MPVariable amount,
      Vec3 force,
      Vec3 at,
      int body,
      Structure structure,
      List<MPConstraint> rows) {
    if (body != Structure.SUPPORT) {
      double[] wrench = new double[6];
      force.putIn(wrench, 0);
      at.minus(structure.bodies().get(body).centroid()).cross(force).putIn(wrench, 3);
      for (int k = 0; k < 6; k++) {
        if (Math.abs(wrench[k]) > 1e-9) {
          rows.get(6 * body + k).setCoefficient(amount, Math.rint(wrench[k] * 1e9) / 1e9);
        }
      }
    }
  }
}
