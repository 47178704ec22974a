package org.psml.engine.csg;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Digest;
import org.psml.engine.base.Hasher;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.Solid;

/**
 * A region of space in its own frame: a solid, and what has been done to it since.
 *
 * <p>Operations are only recorded, so a plate that is drilled a hundred times is meshed once. The
 * record is a list that shares its past with earlier bodies but does not hold on to them, for each
 * may carry a large settled mesh.
 */
public final class Body {
  public static final Body EMPTY = new Body(null, null, Digest.of("empty"), Bounds.EMPTY, false);

  private record History(Step last, @Nullable History earlier) {}

  private record Memo(int segments, Optional<Part> result) {}

  private final @Nullable Solid origin;
  private final @Nullable History history;
  private final Digest digest;
  private final Bounds bounds;
  private final boolean grown;
  private volatile @Nullable Memo memo;

  private Body(
      @Nullable Solid origin,
      @Nullable History history,
      Digest digest,
      Bounds bounds,
      boolean grown) {
    this.origin = origin;
    this.history = history;
    this.digest = digest;
    this.bounds = bounds;
    this.grown = grown;
  }

  public static Body of(Solid solid) {
    Hasher hasher = new Hasher();
    solid.addTo(hasher);
    return new Body(solid, null, hasher.digest(), Bounds.centred(solid.size()), false);
  }

  /** Adds all that tells this body from any other. Takes constant time. */
  public void addTo(Hasher hasher) {
    hasher.add(digest);
  }

  Body then(Step step) {
    Hasher hasher = new Hasher().add(digest);
    step.addTo(hasher);
    Bounds box =
        switch (step.operation()) {
          case UNION -> bounds.union(step.bounds());
          case DIFFERENCE -> bounds;
          case INTERSECTION -> bounds.intersection(step.bounds());
        };
    boolean added = grown || step.operation() == Operation.UNION;
    return new Body(origin, new History(step, history), hasher.digest(), box, added);
  }

  /** The solid that the body began as; null if it began empty. */
  @Nullable Solid origin() {
    return origin;
  }

  /** A solid, in this frame, that holds all of the body; null if none is known. */
  @Nullable Solid envelope() {
    return grown ? null : origin;
  }

  /** What was done to the origin, first things first. */
  List<Step> steps() {
    List<Step> steps = new ArrayList<>();
    for (History at = history; at != null; at = at.earlier()) {
      steps.add(at.last());
    }
    Collections.reverse(steps);
    return steps;
  }

  Digest digest() {
    return digest;
  }

  /** A box that holds the body, not always tightly. */
  Bounds bounds() {
    return bounds;
  }

  boolean hasSteps() {
    return history != null;
  }

  /** A body that is the same as this one within a box: the origin, if nothing was done there. */
  Body asSeenIn(Bounds box) {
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

  /** The result of the work, which is done only if it is not remembered for these segments. */
  Optional<Part> settled(int segments, Supplier<Optional<Part>> work) {
    Memo known = memo;
    if (known == null || known.segments() != segments) {
      known = new Memo(segments, work.get());
      memo = known;
    }
    return known.result();
  }
}
