package org.psml.engine.csg;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Digest;
import org.psml.engine.base.Hasher;
import org.psml.engine.csg.overlay.Operation;
import org.psml.engine.csg.plan.BatchSolver;
import org.psml.engine.csg.plan.PosedSolid;
import org.psml.engine.csg.plan.RecordedOperation;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.Solid;

/**
 * A region of space in its own frame: a solid, and what has been done to it since.
 *
 * <p>Operations are only recorded, so a plate that is drilled a hundred times is meshed once. The
 * record is a list that shares its past with earlier bodies but does not hold on to them, for each
 * may carry a large finished mesh.
 */
public final class CsgBody {
  public static final CsgBody EMPTY =
      new CsgBody(null, null, Digest.of("empty"), Bounds.EMPTY, false);

  private record History(RecordedOperation last, @Nullable History earlier) {}

  private record CachedResult(int segments, boolean onlyMeasures, Optional<PosedSolid> result) {}

  private final @Nullable Solid origin;
  private final @Nullable History history;
  private final Bounds bounds;
  private final boolean hasUnion;
  private volatile @Nullable CachedResult cached;

  /** That of a plain solid is found when it is needed, since most are never cut. */
  private @Nullable Digest digest;

  private CsgBody(
      @Nullable Solid origin,
      @Nullable History history,
      @Nullable Digest digest,
      Bounds bounds,
      boolean hasUnion) {
    this.origin = origin;
    this.history = history;
    this.digest = digest;
    this.bounds = bounds;
    this.hasUnion = hasUnion;
  }

  public static CsgBody of(Solid solid) {
    return new CsgBody(solid, null, null, Bounds.centred(solid.size()), false);
  }

  /** Adds all that tells this body from any other. Takes constant time. */
  public void addTo(Hasher hasher) {
    hasher.add(digest());
  }

  CsgBody then(RecordedOperation operation) {
    Hasher hasher = new Hasher().add(digest());
    operation.addTo(hasher);
    Bounds box =
        switch (operation.operation()) {
          case UNION -> bounds.union(operation.bounds());
          case DIFFERENCE -> bounds;
          case INTERSECTION -> bounds.intersection(operation.bounds());
        };
    boolean added = hasUnion || operation.operation() == Operation.UNION;
    return new CsgBody(origin, new History(operation, history), hasher.digest(), box, added);
  }

  /** The solid that the body began as; null if it began empty. */
  @Nullable Solid origin() {
    return origin;
  }

  /** A solid, in this frame, that holds all of the body; null if none is known. */
  @Nullable Solid envelope() {
    return hasUnion ? null : origin;
  }

  /** What was done to the origin, first things first. */
  private List<RecordedOperation> steps() {
    List<RecordedOperation> steps = new ArrayList<>();
    for (History at = history; at != null; at = at.earlier()) {
      steps.add(at.last());
    }
    Collections.reverse(steps);
    return steps;
  }

  Digest digest() {
    Digest known = digest;
    if (known == null) {
      Hasher hasher = new Hasher();
      Objects.requireNonNull(origin).addTo(hasher);
      known = hasher.digest();
      digest = known;
    }
    return known;
  }

  /** A box that holds the body, not always tightly. */
  Bounds bounds() {
    return bounds;
  }

  boolean hasSteps() {
    return history != null;
  }

  /** A body that is the same as this one within a box: the origin, if nothing was done there. */
  CsgBody simplifiedWithin(Bounds box) {
    if (history == null || origin == null) {
      return this;
    }
    for (History at = history; at != null; at = at.earlier()) {
      if (at.last().operation() == Operation.INTERSECTION || at.last().reaches(box)) {
        return this;
      }
    }
    return of(origin);
  }

  /** The finished solid, which is computed only if it is not remembered for these segments. */
  Optional<PosedSolid> evaluate(BatchSolver solver, int segments, boolean onlyMeasures) {
    solver.cancellation().check();
    CachedResult known = cached;
    if (known == null || known.segments() != segments || known.onlyMeasures() != onlyMeasures) {
      known =
          new CachedResult(segments, onlyMeasures, solver.evaluate(origin, steps(), onlyMeasures));
      cached = known;
    }
    return known.result();
  }
}
