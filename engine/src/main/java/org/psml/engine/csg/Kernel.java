package org.psml.engine.csg;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Digest;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.GeometryException;
import org.psml.engine.geometry.Hollow;
import org.psml.engine.geometry.MeshSolid;
import org.psml.engine.geometry.Placed;
import org.psml.engine.geometry.Pose;
import org.psml.engine.geometry.Solid;

/**
 * Does the Booleans of one run. Any method may throw {@link GeometryException} for a Boolean that
 * cannot be done, and {@link java.util.concurrent.CancellationException} once the run is cancelled.
 */
public final class Kernel {
  private final Solver solver;
  private final int segments;
  private final Cancellation cancellation;

  Kernel(Solver solver, int segments, Cancellation cancellation) {
    this.solver = solver;
    this.segments = segments;
    this.cancellation = cancellation;
  }

  /**
   * Applies the union of {@code bs} to each of {@code as}. The work is left for {@link #settle}.
   *
   * @return a body for each of {@code as}, in that one's own frame: the very same body if it is
   *     plainly untouched, and {@link Body#EMPTY} if plainly nothing is left
   */
  public List<Body> apply(List<Operand> as, Operation operation, List<Operand> bs) {
    double[] boxes = new double[6 * bs.size()];
    for (int i = 0; i < bs.size(); i++) {
      Part.requireClosed(bs.get(i).body().origin());
      BoxTree.put(boxes, i, bs.get(i).bounds());
    }
    boolean indexed = operation != Operation.UNION && as.size() > 1;
    BoxTree index = indexed ? new BoxTree(boxes, cancellation) : null;
    List<Body> results = new ArrayList<>(as.size());
    for (Operand a : as) {
      Part.requireClosed(a.body().origin());
      results.add(apply(a, operation, index == null ? bs : near(a, bs, index)));
    }
    return results;
  }

  private static List<Operand> near(Operand a, List<Operand> bs, BoxTree index) {
    IntList found = new IntList();
    index.find(a.bounds(), found);
    found.sort();
    List<Operand> near = new ArrayList<>(found.size());
    for (int i = 0; i < found.size(); i++) {
      near.add(bs.get(found.get(i)));
    }
    return near;
  }

  private Body apply(Operand a, Operation operation, List<Operand> bs) {
    cancellation.check();
    List<Part> parts = new ArrayList<>();
    Bounds box = a.bounds();
    for (Operand b : bs) {
      boolean adds = operation == Operation.UNION;
      if (adds || box.overlaps(b.bounds())) {
        Part part = solver.settle(b.body()).map(own -> own.moved(a.poseOf(b))).orElse(null);
        if (part != null && (adds || mayOverlap(a.body(), part))) {
          parts.add(part);
        }
      }
    }
    if (parts.isEmpty()) {
      return operation == Operation.INTERSECTION ? Body.EMPTY : a.body();
    }
    return a.body().then(new Step(operation, parts));
  }

  /** False if the two plainly share no volume. */
  private boolean mayOverlap(Body body, Part part) {
    Bounds box = body.bounds();
    Bounds inner = box.grown(-Precision.between(box, part.ownBounds()));
    Pose back = part.frame().inverse();
    if (inner.isEmpty()) {
      inner = box;
    }
    if (!inner.overlaps(part.bounds()) || !inner.placed(back).overlaps(part.ownBounds())) {
      return false;
    }
    Solid envelope = body.envelope();
    return envelope == null
        || !(isInHollow(part, envelope, part.frame())
            || (Hollow.existsIn(part.solid())
                && isInHollow(Part.of(envelope), part.solid(), back)));
  }

  private boolean isInHollow(Part part, Solid ring, Pose pose) {
    return Hollow.existsIn(ring) && Hollow.holds(ring, solver.facesOf(part).points(), pose);
  }

  /**
   * The finished solid, with its pose in the body's frame; empty if nothing is left. A solid that
   * has come through unchanged is the very same object. Any other is a {@link MeshSolid}, centred
   * on its tight box in the body's axes.
   */
  public Optional<Placed> settle(Body body) {
    Solid origin = body.origin();
    if (origin instanceof MeshSolid mesh && !mesh.isClosed()) {
      return Optional.of(new Placed(origin, Pose.IDENTITY));
    }
    return solver.settle(body).map(Part::placed);
  }

  /** Settles many bodies on all cores, so that {@link #settle} has their results at hand. */
  public void settleAll(List<Body> bodies) {
    Map<Digest, Body> distinct = new LinkedHashMap<>();
    for (Body body : bodies) {
      if (!body.isSettled(segments)) {
        distinct.putIfAbsent(body.digest(), body);
      }
    }
    if (distinct.size() > 1) {
      List.copyOf(distinct.values()).parallelStream().forEach(this::trySettling);
    }
    for (Body body : bodies) {
      if (!body.isSettled(segments)) {
        solver.settle(body);
      }
    }
  }

  private void trySettling(Body body) {
    try {
      solver.settle(body);
    } catch (GeometryException | CancellationException fault) {
      // It comes again on the calling thread, where the first in order is the one thrown.
    }
  }

  /** About how much memory a body's finished solid holds, once its mesh has been made too. */
  public long bytesOf(Body body) {
    Polyhedron faces = solver.settle(body).map(Part::faces).orElse(null);
    return faces == null ? 0 : 2 * faces.bytes();
  }

  /** Whether the two share volume. Touching is not enough. */
  public boolean intersects(Operand a, Operand b) {
    Body shared = apply(List.of(a), Operation.INTERSECTION, List.of(b)).get(0);
    if (shared.bounds().isEmpty()) {
      return false;
    }
    return solver.settle(shared).isPresent();
  }
}
