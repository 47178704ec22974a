package org.psml.engine.csg;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Chunks;
import org.psml.engine.base.Digest;
import org.psml.engine.csg.overlay.Operation;
import org.psml.engine.csg.plan.BatchSolver;
import org.psml.engine.csg.plan.ContainmentTest;
import org.psml.engine.csg.plan.PosedSolid;
import org.psml.engine.csg.plan.RecordedOperation;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.GeometryException;
import org.psml.engine.geometry.PlacedSolid;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.mesh.MeshSolid;
import org.psml.engine.geometry.mesh.index.BoxTree;
import org.psml.engine.geometry.mesh.index.IntList;
import org.psml.engine.geometry.primitive.Primitive;

/**
 * Does the Booleans of one run. Any method may throw {@link GeometryException} for a Boolean that
 * cannot be done, and {@link CancellationException} once the run is cancelled.
 */
public final class BooleanKernel {
  /** Testing one operand against its cutters takes far less time than waking a core. */
  private static final int OPERANDS_PER_CHUNK = 128;

  private final BatchSolver solver;
  private final ContainmentTest containment;
  private final int segments;
  private final Cancellation cancellation;

  BooleanKernel(BatchSolver solver, int segments) {
    this.solver = solver;
    this.segments = segments;
    containment = new ContainmentTest(solver, segments);
    cancellation = solver.cancellation();
  }

  /**
   * Applies the union of {@code bs} to each of {@code as}. The work is left for {@link #evaluate}.
   *
   * @return a body for each of {@code as}, in that one's own frame: the very same body if it is
   *     plainly untouched, and {@link CsgBody#EMPTY} if plainly nothing is left
   */
  public List<CsgBody> apply(List<Operand> as, Operation operation, List<Operand> bs) {
    bs.forEach(b -> PosedSolid.requireInside(b.body().origin()));
    boolean adds = operation == Operation.UNION;
    BoxTree index = !adds && as.size() > 1 ? index(bs) : null;
    as.forEach(a -> PosedSolid.requireInside(a.body().origin()));
    return Chunks.each(
        as, OPERANDS_PER_CHUNK, a -> apply(a, operation, adds ? bs : near(a, bs, index)));
  }

  private BoxTree index(List<Operand> operands) {
    double[] boxes = new double[6 * operands.size()];
    for (int i = 0; i < operands.size(); i++) {
      BoxTree.put(boxes, i, operands.get(i).bounds());
    }
    return new BoxTree(boxes, cancellation);
  }

  private static List<Operand> near(Operand a, List<Operand> bs, @Nullable BoxTree index) {
    IntList found = new IntList();
    Bounds box = a.bounds();
    if (index != null) {
      index.find(box, found);
    }
    for (int i = 0; index == null && i < bs.size(); i++) {
      if (box.overlaps(bs.get(i).bounds())) {
        found.add(i);
      }
    }
    found.sort();
    List<Operand> near = new ArrayList<>(found.size());
    for (int i = 0; i < found.size(); i++) {
      near.add(bs.get(found.get(i)));
    }
    return near;
  }

  /** Null unless the operand is a primitive to which nothing was done. */
  public @Nullable PrimitiveCutter primitiveCutter(Operand operand) {
    return !operand.body().hasSteps() && operand.body().origin() instanceof Primitive primitive
        ? new PrimitiveCutter(PosedSolid.of(primitive, segments), operand.pose(), solver)
        : null;
  }

  private CsgBody apply(Operand a, Operation operation, List<Operand> bs) {
    cancellation.check();
    boolean adds = operation == Operation.UNION;
    List<PosedSolid> parts = new ArrayList<>();
    for (Operand b : bs) {
      PosedSolid solid = solve(b.body()).orElse(null);
      if (solid == null) {
        continue;
      }
      solid = solid.moved(a.poseOf(b)).withPoseError(a.poseErrorOf(b));
      ContainmentTest.Relation relation =
          adds
              ? ContainmentTest.Relation.UNKNOWN
              : containment.classify(a.body().bounds(), a.body().envelope(), solid);
      if (relation == ContainmentTest.Relation.WITHIN) {
        return operation == Operation.INTERSECTION ? a.body() : CsgBody.EMPTY;
      }
      if (relation == ContainmentTest.Relation.UNKNOWN) {
        parts.add(solid);
      }
    }
    if (parts.isEmpty()) {
      return operation == Operation.INTERSECTION ? CsgBody.EMPTY : a.body();
    }
    if (operation == Operation.DIFFERENCE
        && parts.size() > 1
        && containment.isWithinStack(a.body().bounds(), parts)) {
      return CsgBody.EMPTY;
    }
    return a.body().then(new RecordedOperation(operation, parts));
  }

  /**
   * The finished solid, with its pose in the body's frame; empty if nothing is left. A solid that
   * has come through unchanged is the very same object. Any other is a {@link MeshSolid}, centred
   * on its tight box in the body's axes. Its mesh is made when it is asked for.
   */
  public Optional<PlacedSolid> evaluate(CsgBody body) {
    return evaluate(body, false);
  }

  /** The same for code that asks about a solid between cuts, which seldom needs its faces. */
  public Optional<PlacedSolid> measure(CsgBody body) {
    return evaluate(body, true);
  }

  private Optional<PlacedSolid> evaluate(CsgBody body, boolean onlyMeasures) {
    Solid origin = body.origin();
    if (origin instanceof MeshSolid mesh && !mesh.hasInside()) {
      return Optional.of(new PlacedSolid(origin, Pose.IDENTITY));
    }
    return body.evaluate(solver, segments, onlyMeasures).map(PosedSolid::placed);
  }

  /** Evaluates many bodies on all cores. */
  public void evaluateAll(List<CsgBody> bodies) {
    List<CsgBody> worked = bodies.stream().filter(CsgBody::hasSteps).toList();
    Map<Digest, CsgBody> distinct = new LinkedHashMap<>();
    worked.forEach(body -> distinct.putIfAbsent(body.digest(), body));
    if (distinct.size() > 1) {
      Chunks.each(List.copyOf(distinct.values()), 1, this::tryToSolve);
    }
    worked.forEach(this::solve);
  }

  private Optional<PosedSolid> solve(CsgBody body) {
    return body.evaluate(solver, segments, false);
  }

  private Optional<PosedSolid> tryToSolve(CsgBody body) {
    try {
      return solve(body);
    } catch (GeometryException | CancellationException fault) {
      // It comes again on the calling thread, where the first in order is the one thrown.
      return Optional.empty();
    }
  }

  /** About how much memory a body's finished solid holds, once its mesh has been made too. */
  public long bytesOf(CsgBody body) {
    return body.hasSteps() ? solve(body).map(solid -> 2 * solid.boundary().bytes()).orElse(0L) : 0;
  }

  /** Whether the two share volume. Touching is not enough. */
  public boolean intersects(Operand a, Operand b) {
    CsgBody near = a.body().simplifiedWithin(b.body().bounds().placed(a.poseOf(b)));
    CsgBody shared =
        apply(List.of(new Operand(near, a.pose())), Operation.INTERSECTION, List.of(b)).get(0);
    return solve(shared).isPresent();
  }
}
