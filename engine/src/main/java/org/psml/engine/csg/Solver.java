package org.psml.engine.csg;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Digest;
import org.psml.engine.geometry.CoatedMesh;
import org.psml.engine.geometry.Solid;

/** Settles bodies, batch by batch, through the cache. */
final class Solver {
  private final Booleans store;
  private final int segments;
  private final Cancellation cancellation;

  Solver(Booleans store, int segments, Cancellation cancellation) {
    this.store = store;
    this.segments = segments;
    this.cancellation = cancellation;
  }

  Cancellation cancellation() {
    return cancellation;
  }

  /** A solver for work that may be asked for after this run has ended. */
  Solver detached() {
    return new Solver(store, segments, new Cancellation());
  }

  Optional<Part> settle(Body body) {
    cancellation.check();
    return body.settled(
        segments,
        () ->
            solve(
                Optional.ofNullable(body.origin()).map(solid -> Part.of(solid, segments)),
                Batch.plan(body.steps(), cancellation)));
  }

  /** Applies batches to a part in its own frame, going on from the last result that is known. */
  Optional<Part> solve(Optional<Part> origin, List<Batch> batches) {
    List<Digest> keys = new ArrayList<>();
    Digest key = origin.map(Part::digest).orElse(Body.EMPTY.digest());
    for (Batch batch : batches) {
      key = batch.after(key);
      keys.add(key);
    }
    Optional<Part> result = origin;
    int done = batches.size();
    for (; done > 0; done--) {
      Optional<Part> known = store.results().getIfPresent(keys.get(done - 1));
      if (known != null) {
        result = known;
        break;
      }
    }
    for (; done < batches.size(); done++) {
      result = apply(batches.get(done), result.orElse(null), keys.get(done));
      store.results().put(keys.get(done), result);
    }
    // The cache may hold an equal solid from an earlier run; the caller is owed its own.
    boolean unchanged = origin.isPresent() && result.filter(origin.get()::isSameAs).isPresent();
    return unchanged ? origin : result;
  }

  /** The result of one batch on a part, or on nothing. */
  Optional<Part> apply(Batch batch, @Nullable Part base, Digest key) {
    if (base != null) {
      Part measured = Ledger.measure(batch, base, key, this);
      return measured != null ? Optional.of(measured) : overlay(batch, base, key);
    }
    int count = batch.entries().size();
    for (int i = 0; i < count; i++) {
      Batch.Entry entry = batch.entries().get(i);
      if (entry.operation() == Operation.UNION) {
        return i + 1 == count
            ? Optional.of(entry.part())
            : apply(batch.range(i + 1, count), entry.part(), key);
      }
    }
    return Optional.empty();
  }

  Optional<Part> overlay(Batch batch, Part base, Digest key) {
    store.count(batch.entries().size());
    return Attempts.overlay(batch, base, key, this);
  }

  /** The faces of a solid's mesh. */
  Polyhedron facet(Solid solid, Digest digest, int sides) {
    Polyhedron faces = store.operands().getIfPresent(digest);
    if (faces == null) {
      faces = Faceting.facet(CoatedMesh.of(solid, sides), digest, cancellation);
      store.operands().put(digest, faces);
    }
    return faces;
  }
}
