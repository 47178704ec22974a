package org.psml.engine.csg;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Digest;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.GeometryException;
import org.psml.engine.geometry.MeshSolid;
import org.psml.engine.geometry.Placed;
import org.psml.engine.geometry.Pose;
import org.psml.engine.geometry.Solid;

/**
 * Does the Booleans of one run. Any method may throw {@link GeometryException} for a Boolean that
 * cannot be done, and {@link CancellationException} once the run is cancelled.
 */
public final class Kernel {
  private final Solver solver;
  private final Scout scout;
  private final Cancellation cancellation;

  Kernel(Solver solver, int segments) {
    this.solver = solver;
    scout = new Scout(solver, segments);
    cancellation = solver.cancellation();
  }

  /**
   * Applies the union of {@code bs} to each of {@code as}. The work is left for {@link #settle}.
   *
   * @return a body for each of {@code as}, in that one's own frame: the very same body if it is
   *     plainly untouched, and {@link Body#EMPTY} if plainly nothing is left
   */
  public List<Body> apply(List<Operand> as, Operation operation, List<Operand> bs) {
    bs.forEach(b -> Part.requireClosed(b.body().origin()));
    boolean adds = operation == Operation.UNION;
    BoxTree index = !adds && as.size() > 1 ? index(bs) : null;
    List<Body> results = new ArrayList<>(as.size());
    for (Operand a : as) {
      Part.requireClosed(a.body().origin());
      results.add(apply(a, operation, adds ? bs : near(a, bs, index)));
    }
    return results;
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

  private Body apply(Operand a, Operation operation, List<Operand> bs) {
    cancellation.check();
    boolean adds = operation == Operation.UNION;
    List<Part> parts = new ArrayList<>();
    for (Operand b : bs) {
      Part part = solver.settle(b.body()).orElse(null);
      if (part == null) {
        continue;
      }
      part = part.moved(a.poseOf(b));
      Scout.Finding finding = adds ? Scout.Finding.UNKNOWN : scout.look(a.body(), part);
      if (finding == Scout.Finding.WITHIN) {
        return operation == Operation.INTERSECTION ? a.body() : Body.EMPTY;
      }
      if (finding == Scout.Finding.UNKNOWN) {
        parts.add(part);
      }
    }
    if (parts.isEmpty()) {
      return operation == Operation.INTERSECTION ? Body.EMPTY : a.body();
    }
    return a.body().then(new Step(operation, parts));
  }

  /**
   * The finished solid, with its pose in the body's frame; empty if nothing is left. A solid that
   * has come through unchanged is the very same object. Any other is a {@link MeshSolid}, centred
   * on its tight box in the body's axes. Its size and volume are known; work on its mesh may be
   * left until the mesh is asked for, or {@link #settleAll} is called.
   */
  public Optional<Placed> settle(Body body) {
    Solid origin = body.origin();
    if (origin instanceof MeshSolid mesh && !mesh.isClosed()) {
      return Optional.of(new Placed(origin, Pose.IDENTITY));
    }
    return solver.settle(body).map(Part::placed);
  }

  /**
   * Does what {@link #settle} does for many bodies, on all cores. For bodies that may be cut again
   * before anyone draws them.
   */
  public void measureAll(List<Body> bodies) {
    forAll(bodies, solver::settle);
  }

  /** Like {@link #measureAll}, and leaves no work on the meshes that could fail or take long. */
  public void settleAll(List<Body> bodies) {
    forAll(
        bodies,
        body -> solver.settle(body).filter(Part::isResult).ifPresent(part -> part.faces(solver)));
  }

  private static void forAll(List<Body> bodies, Consumer<Body> work) {
    List<Body> worked = bodies.stream().filter(Body::hasSteps).toList();
    Map<Digest, Body> distinct = new LinkedHashMap<>();
    worked.forEach(body -> distinct.putIfAbsent(body.digest(), body));
    if (distinct.size() > 1) {
      List.copyOf(distinct.values()).parallelStream().forEach(body -> attempt(work, body));
    }
    worked.forEach(work);
  }

  private static void attempt(Consumer<Body> work, Body body) {
    try {
      work.accept(body);
    } catch (GeometryException | CancellationException fault) {
      // It comes again on the calling thread, where the first in order is the one thrown.
    }
  }

  /** About how much memory a body's finished solid holds, once its mesh has been made too. */
  public long bytesOf(Body body) {
    return body.hasSteps()
        ? solver.settle(body).map(part -> 2 * part.boundary().bytes()).orElse(0L)
        : 0;
  }

  /** Whether the two share volume. Touching is not enough. */
  public boolean intersects(Operand a, Operand b) {
    Body near = a.body().asSeenIn(b.body().bounds().placed(a.poseOf(b)));
    Body shared =
        apply(List.of(new Operand(near, a.pose())), Operation.INTERSECTION, List.of(b)).get(0);
    return solver.settle(shared).isPresent();
  }
}
