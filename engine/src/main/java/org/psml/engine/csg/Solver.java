package org.psml.engine.csg;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Digest;
import org.psml.engine.base.Hasher;
import org.psml.engine.geometry.CoatedMesh;
import org.psml.engine.geometry.GeometryException;

/**
 * Settles bodies, batch by batch, through the cache.
 *
 * <p>An overlay is consistent when every gap is either well below its tolerance or well above. A
 * gap of just about the tolerance can be taken for closed at one face and open at the next; the
 * result is then not closed, and is thrown away. The same gap is clear-cut at another tolerance, so
 * the solver tries several, in a fixed order.
 */
final class Solver {
  /**
   * One try at an overlay.
   *
   * @param factor on the usual tolerance
   * @param tangled whether an operand's own faces may cross, as those of imported meshes do
   */
  private record Attempt(double factor, boolean tangled) {}

  private static final List<Attempt> ATTEMPTS =
      List.of(
          new Attempt(1, false),
          new Attempt(8, false),
          new Attempt(1.0 / 32, false),
          new Attempt(1.0 / 1024, false),
          new Attempt(1, true),
          new Attempt(64, false),
          new Attempt(1.0 / 32768, false),
          new Attempt(512, false),
          new Attempt(1.0 / 32, true),
          new Attempt(64, true));

  private final Booleans store;
  private final int segments;
  private final Cancellation cancellation;

  Solver(Booleans store, int segments, Cancellation cancellation) {
    this.store = store;
    this.segments = segments;
    this.cancellation = cancellation;
  }

  Optional<Part> settle(Body body) {
    cancellation.check();
    return body.settled(segments, () -> solve(body));
  }

  private Optional<Part> solve(Body body) {
    Optional<Part> origin = Optional.ofNullable(body.origin()).map(Part::of);
    List<Batch> batches = Batch.plan(body.steps(), cancellation);
    List<Digest> keys = new ArrayList<>();
    Digest key = keyOf(origin.map(Part::digest).orElse(Body.EMPTY.digest()));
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
    return result.equals(origin) ? origin : result;
  }

  private Optional<Part> apply(Batch batch, @Nullable Part base, Digest key) {
    int count = batch.entries().size();
    if (base == null) {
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
    store.count(count);
    return overlay(batch, base, key);
  }

  private Optional<Part> overlay(Batch batch, Part base, Digest key) {
    List<Batch.Entry> entries = new ArrayList<>();
    entries.add(new Batch.Entry(Operation.UNION, base));
    entries.addAll(batch.entries());
    double smallest = Double.POSITIVE_INFINITY;
    double largest = 0;
    for (Batch.Entry entry : entries) {
      smallest = Math.min(smallest, Precision.size(entry.part().ownBounds()));
      largest = Math.max(largest, Precision.size(entry.part().ownBounds()));
    }
    for (Attempt attempt : ATTEMPTS) {
      double tolerance = attempt.factor() * Precision.of(smallest, largest);
      List<Member> members = new ArrayList<>();
      for (Batch.Entry entry : entries) {
        members.add(new Member(entry, facesOf(entry.part()), tolerance));
      }
      try {
        return new Overlay(members, tolerance, attempt.tangled(), cancellation).result(key);
      } catch (Unresolved fault) {
        cancellation.check();
      }
    }
    return inHalves(batch, base, key);
  }

  /** Fewer parts at a time make fewer near misses. */
  private Optional<Part> inHalves(Batch batch, Part base, Digest key) {
    int count = batch.entries().size();
    if (count == 1 || batch.intersects()) {
      throw new GeometryException(
          "this Boolean gives no closed solid: surfaces lie too nearly on each other,"
              + " or a mesh is turned inside out in places");
    }
    Batch first = batch.range(0, count / 2);
    Part half = overlay(first, base, first.after(key)).orElse(null);
    return apply(batch.range(count / 2, count), half, key);
  }

  Polyhedron facesOf(Part part) {
    Polyhedron faces = part.faces();
    if (faces != null) {
      return faces;
    }
    Digest key = keyOf(part.digest());
    faces = store.operands().getIfPresent(key);
    if (faces == null) {
      faces = Faceting.facet(CoatedMesh.of(part.solid(), segments), part.digest(), cancellation);
      store.operands().put(key, faces);
    }
    return faces;
  }

  private Digest keyOf(Digest solid) {
    return new Hasher().add(solid).add((long) segments).digest();
  }
}
