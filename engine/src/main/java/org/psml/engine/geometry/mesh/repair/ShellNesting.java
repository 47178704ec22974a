package org.psml.engine.geometry.mesh.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Cancellation;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.Vec3;

/**
 * Decides what each shell is: the outside of a solid, the wall of a cavity, or hidden in a solid.
 *
 * <p>A shell within a solid is a cavity if the file had it facing against that solid's own shell.
 */
final class ShellNesting {
  /**
   * A finer shell is not searched for places where it crosses itself, which would take too long.
   */
  private static final int MOST_SEARCHED = 200_000;

  private static final int PROBES = 24;

  private enum Role {
    SOLID,
    CAVITY,
    HIDDEN
  }

  private final TriangleTable table;
  private final Cancellation cancellation;
  private final List<Shell> shells;
  private final Role[] roles;
  private final BitSet touching;
  private final double tolerance;
  private @Nullable ShellIndex index;

  ShellNesting(
      TriangleTable table, List<Shell> found, double tolerance, Cancellation cancellation) {
    this.table = table;
    this.tolerance = tolerance;
    this.cancellation = cancellation;
    shells = withoutCopies(table, found);
    roles = new Role[shells.size()];
    for (int i = 0; i < roles.length; i++) {
      roles[i] = roleOf(i);
    }
    touching = shells.size() > 1 ? index().touching(tolerance) : new BitSet();
  }

  /** The first of each set of equal shells, the largest first. */
  private static List<Shell> withoutCopies(TriangleTable table, List<Shell> found) {
    Map<Bounds, List<Shell>> byBox = new LinkedHashMap<>();
    for (Shell shell : found) {
      List<Shell> alike = byBox.computeIfAbsent(shell.bounds.grown(0), box -> new ArrayList<>());
      if (alike.stream()
          .noneMatch(
              other ->
                  Math.abs(other.volume - shell.volume) < 1e-3 * shell.volume
                      && table.placesHash(other.triangles) == table.placesHash(shell.triangles))) {
        alike.add(shell);
      }
    }
    return byBox.values().stream()
        .flatMap(List::stream)
        .sorted(Comparator.comparingDouble(shell -> -shell.volume))
        .toList();
  }

  private ShellIndex index() {
    if (index == null) {
      index = new ShellIndex(table, shells, cancellation);
    }
    return index;
  }

  private Role roleOf(int number) {
    int outer = smallestAround(number);
    if (outer < 0 || roles[outer] == Role.CAVITY) {
      return Role.SOLID;
    }
    return roles[outer] == Role.SOLID && shells.get(outer).wasInward != shells.get(number).wasInward
        ? Role.CAVITY
        : Role.HIDDEN;
  }

  /** The smallest of the larger shells that holds all of one; -1 if none does. */
  private int smallestAround(int number) {
    if (number == 0) {
      return -1;
    }
    Shell shell = shells.get(number);
    int[] triangles = shell.triangles;
    double depth = 1e-6 * shell.size();
    Set<Integer> around = new HashSet<>(index().around(table.probe(triangles[0], -depth)));
    around.removeIf(
        other -> other >= number || !holds(shells.get(other).bounds.grown(depth), shell.bounds));
    for (int i = 1; i < triangles.length && !around.isEmpty(); i += 1 + triangles.length / PROBES) {
      around.retainAll(index().around(table.probe(triangles[i], -depth)));
    }
    return around.stream().max(Comparator.naturalOrder()).orElse(-1);
  }

  private static boolean holds(Bounds outer, Bounds inner) {
    return outer.union(inner).equals(outer);
  }

  /** Whether the shells may share space, so that their volumes cannot simply be added. */
  boolean mayOverlap() {
    Predicate<Shell> searched = shell -> shell.triangles.length <= MOST_SEARCHED;
    return !touching.isEmpty()
        || shells.stream().anyMatch(shell -> shell.isCompound)
        || (shells.stream().anyMatch(searched) && index().anyCrossesItself(searched, tolerance));
  }

  /** Whether a point lies within a solid, and not in a cavity of it. */
  boolean isInside(Vec3 point) {
    return index().around(point).stream().mapToInt(i -> roles[i] == Role.CAVITY ? -1 : 1).sum() > 0;
  }

  /**
   * Turns the walls of cavities inward, and returns the triangles that count. Only {@link
   * #mayOverlap} may be asked afterwards.
   */
  BitSet finish() {
    BitSet kept = new BitSet();
    for (int i = 0; i < roles.length; i++) {
      if (roles[i] == Role.CAVITY) {
        Arrays.stream(shells.get(i).triangles).forEach(table::flip);
      }
      // One that meets another may reach out between the probes.
      if (roles[i] != Role.HIDDEN || touching.get(i)) {
        Arrays.stream(shells.get(i).triangles).forEach(kept::set);
      }
    }
    return kept;
  }
}
