package org.psml.engine.csg;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.psml.engine.base.Digest;
import org.psml.engine.geometry.GeometryException;

/**
 * Works out a batch, trying again as long as the result is not closed.
 *
 * <p>An overlay is consistent when every gap is either well below its tolerance or well above. A
 * gap of just about the tolerance can be taken for closed at one face and open at the next. The
 * same gap is clear-cut at another tolerance, so several are tried, in a fixed order.
 */
final class Attempts {
  /**
   * One try at an overlay.
   *
   * @param factor on the usual tolerance
   * @param tangled whether an operand's own faces may cross, as those of imported meshes do
   */
  private record Attempt(double factor, boolean tangled) {}

  private static final List<Attempt> IN_ORDER =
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
          new Attempt(1.0 / 5, false),
          new Attempt(3, false),
          new Attempt(24, false),
          new Attempt(180, true));

  private Attempts() {}

  /** The result, named by the key if it is a new solid. */
  static Optional<Part> overlay(Batch batch, Part base, Digest key, Solver solver) {
    List<Batch.Entry> entries = new ArrayList<>();
    entries.add(new Batch.Entry(Operation.UNION, base));
    entries.addAll(batch.entries());
    double smallest = Double.POSITIVE_INFINITY;
    double largest = 0;
    for (Batch.Entry entry : entries) {
      smallest = Math.min(smallest, Precision.size(entry.part().ownBounds()));
      largest = Math.max(largest, Precision.size(entry.part().ownBounds()));
    }
    for (Attempt attempt : IN_ORDER) {
      double tolerance = attempt.factor() * Precision.of(smallest, largest);
      List<Member> members = new ArrayList<>();
      for (Batch.Entry entry : entries) {
        members.add(new Member(entry, entry.part().faces(solver), tolerance));
      }
      try {
        return new Overlay(members, tolerance, attempt.tangled(), solver.cancellation())
            .result(key);
      } catch (Unresolved fault) {
        solver.cancellation().check();
      }
    }
    return inHalves(batch, base, key, solver);
  }

  /** Fewer parts at a time make fewer near misses. */
  private static Optional<Part> inHalves(Batch batch, Part base, Digest key, Solver solver) {
    int count = batch.entries().size();
    if (count == 1 || batch.intersects()) {
      throw new GeometryException(
          "this Boolean gives no closed solid: surfaces lie too nearly on each other,"
              + " or a mesh is turned inside out in places");
    }
    Batch first = batch.range(0, count / 2);
    Part half = overlay(first, base, first.after(key), solver).orElse(null);
    return solver.apply(batch.range(count / 2, count), half, key);
  }
}
