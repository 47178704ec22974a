package org.psml.engine.derive.tree;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.CodeSite;
import org.psml.engine.base.Hasher;
import org.psml.engine.code.value.ModelRuntimeError;
import org.psml.engine.csg.BooleanKernel;
import org.psml.engine.csg.CsgBody;
import org.psml.engine.geometry.GeometryException;
import org.psml.engine.geometry.PlacedSolid;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.math.Pose;

/**
 * The geometry behind a shape value. A terminal's can change; a copy's never does.
 *
 * <p>A Boolean is only noted here. It is worked out when code asks for the result or the node is
 * frozen, so many cuts into one solid make one mesh, and many solids can be done side by side.
 */
public final class MutableGeometry implements MutablePart {
  /** The latest Boolean, with what is needed to work it out and to say where it failed. */
  private record Pending(BooleanKernel kernel, CodeSite site) {}

  private final @Nullable Solid original;
  private @Nullable CsgBody body;
  private @Nullable PlacedSolid placed;
  private @Nullable Pending latest;
  private long estimatedFaces;
  private boolean settled = true;
  private boolean mayBeEmpty;
  private boolean removed;

  public MutableGeometry(Solid solid) {
    this.original = solid;
    this.placed = new PlacedSolid(solid, Pose.IDENTITY);
  }

  /** The result of a Boolean on a copy. */
  public MutableGeometry(CsgBody result, long faces, BooleanKernel kernel, CodeSite site) {
    this.original = null;
    setResult(result, faces, true, kernel, site);
  }

  public CsgBody body() {
    if (body == null) {
      body = CsgBody.of(requireNonNull(original));
    }
    return body;
  }

  public void setResult(
      CsgBody result, long faces, boolean shrinks, BooleanKernel kernel, CodeSite site) {
    if (!removed && !result.equals(body)) {
      body = result;
      estimatedFaces = faces;
      latest = new Pending(kernel, site);
      settled = false;
      mayBeEmpty = shrinks;
    }
  }

  /** About how many faces its Booleans give it; 0 if there were none. */
  public long estimatedFaces() {
    return estimatedFaces;
  }

  /** The solid, in the frame that it had at first; null if nothing is left. */
  public @Nullable PlacedSolid placed() {
    if (!settled && latest != null) {
      settle(latest, latest.kernel()::measure);
    }
    return placed;
  }

  private void settle(Pending pending, Function<CsgBody, Optional<PlacedSolid>> work) {
    try {
      placed = work.apply(body()).orElse(null);
    } catch (GeometryException fault) {
      throw new ModelRuntimeError(pending.site(), String.valueOf(fault.getMessage()));
    }
    settled = true;
  }

  /** Whether only working out its Booleans can tell if anything is left. */
  public boolean mayHaveVanished() {
    return mayBeEmpty && !settled;
  }

  public boolean isEmpty() {
    return mayBeEmpty && placed() == null;
  }

  /** Whether all its Booleans so far have been worked out. */
  public boolean isSettled() {
    return settled;
  }

  /** The solid that it began as; null for the result of a Boolean on a copy. */
  public @Nullable Solid original() {
    return original;
  }

  boolean isChanged() {
    return removed || latest != null;
  }

  /** Makes it empty for good; returns whether this is the first time. */
  public boolean remove() {
    boolean first = !removed;
    body = CsgBody.EMPTY;
    estimatedFaces = 0;
    placed = null;
    latest = null;
    settled = true;
    mayBeEmpty = true;
    removed = true;
    return first;
  }

  /** Works out the Booleans of many at once, and returns the memory that their meshes take. */
  public static long settleAll(List<MutableGeometry> geometries) {
    List<MutableGeometry> changed =
        geometries.stream().filter(geometry -> geometry.latest != null).toList();
    if (changed.isEmpty()) {
      return 0;
    }
    BooleanKernel kernel = requireNonNull(changed.get(0).latest).kernel();
    try {
      kernel.evaluateAll(changed.stream().map(MutableGeometry::body).toList());
    } catch (GeometryException fault) {
      // It comes again below, at the Boolean that it belongs to.
    }
    long bytes = 0;
    for (MutableGeometry geometry : changed) {
      geometry.settle(requireNonNull(geometry.latest), kernel::evaluate);
      bytes += kernel.bytesOf(geometry.body());
    }
    return bytes;
  }

  public void addTo(Hasher hasher) {
    hasher.add(isChanged());
    if (isChanged()) {
      body().addTo(hasher);
    } else {
      requireNonNull(original).addTo(hasher);
    }
  }
}
