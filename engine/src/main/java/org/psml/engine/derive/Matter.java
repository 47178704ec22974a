package org.psml.engine.derive;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Hasher;
import org.psml.engine.base.Site;
import org.psml.engine.csg.Body;
import org.psml.engine.csg.Kernel;
import org.psml.engine.geometry.GeometryException;
import org.psml.engine.geometry.Placed;
import org.psml.engine.geometry.Pose;
import org.psml.engine.geometry.Solid;

/**
 * The geometry behind a shape value. A terminal's can change; a copy's never does.
 *
 * <p>A Boolean is only noted here. It is worked out when code asks for the result or the node is
 * frozen, so many cuts into one solid make one mesh, and many solids can be done side by side.
 */
final class Matter implements Live {
  /** The latest Boolean, with what is needed to work it out and to say where it failed. */
  private record Pending(Kernel kernel, Site site) {}

  private final @Nullable Solid original;
  private @Nullable Body body;
  private @Nullable Placed placed;
  private @Nullable Pending latest;
  private boolean settled = true;
  private boolean mayBeEmpty;
  private boolean removed;

  Matter(Solid solid) {
    this.original = solid;
    this.placed = new Placed(solid, Pose.IDENTITY);
  }

  /** The result of a Boolean on a copy. */
  Matter(Body result, Kernel kernel, Site site) {
    this.original = null;
    become(result, true, kernel, site);
  }

  Body body() {
    if (body == null) {
      body = Body.of(requireNonNull(original));
    }
    return body;
  }

  void become(Body result, boolean shrinks, Kernel kernel, Site site) {
    if (!removed && !result.equals(body)) {
      body = result;
      latest = new Pending(kernel, site);
      settled = false;
      mayBeEmpty = shrinks;
    }
  }

  /** The solid, in the frame that it had at first; null if nothing is left. */
  @Nullable Placed placed() {
    if (!settled && latest != null) {
      try {
        placed = latest.kernel().settle(body()).orElse(null);
      } catch (GeometryException fault) {
        throw Combiner.failure(latest.site(), fault);
      }
      settled = true;
    }
    return placed;
  }

  /** Whether only working out its Booleans can tell if anything is left. */
  boolean isInDoubt() {
    return mayBeEmpty && !settled;
  }

  boolean isEmpty() {
    return mayBeEmpty && placed() == null;
  }

  boolean isChanged() {
    return removed || latest != null;
  }

  /** Makes it empty for good; returns whether this is the first time. */
  boolean remove() {
    boolean first = !removed;
    body = Body.EMPTY;
    placed = null;
    latest = null;
    settled = true;
    mayBeEmpty = true;
    removed = true;
    return first;
  }

  /** Works out the Booleans of many at once, and returns the memory that their meshes take. */
  static long settleAll(List<Matter> matters) {
    List<Matter> changed = matters.stream().filter(matter -> matter.latest != null).toList();
    if (changed.isEmpty()) {
      return 0;
    }
    Kernel kernel = requireNonNull(changed.get(0).latest).kernel();
    try {
      kernel.settleAll(changed.stream().map(Matter::body).toList());
    } catch (GeometryException fault) {
      changed.forEach(Matter::placed); // throws it again, at the Boolean that it belongs to
    }
    return changed.stream().mapToLong(matter -> kernel.bytesOf(matter.body())).sum();
  }

  void addTo(Hasher hasher) {
    hasher.add(isChanged());
    if (isChanged()) {
      body().addTo(hasher);
    } else {
      requireNonNull(original).addTo(hasher);
    }
  }
}
