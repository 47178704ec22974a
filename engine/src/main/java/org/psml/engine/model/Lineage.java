package org.psml.engine.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One node or terminal of a model, with its ancestors.
 *
 * @param trail the part indices that lead to it from the root; a leaf stands for its terminal
 * @param branches the nodes on the way, from below the root to itself or to its holder
 * @param element null if it is a node that holds more than its own shape
 */
public record Lineage(List<Integer> trail, List<Branch> branches, @Nullable Element element) {
  /** Follows a trail, at most as far as a terminal. Empty if the model has no such part. */
  public static Optional<Lineage> of(Model model, List<Integer> trail) {
    List<Branch> branches = new ArrayList<>();
    Branch branch = model.root();
    for (int index : trail) {
      if (index >= branch.node().partCount()) {
        return Optional.empty();
      }
      if (branch.node().part(index) instanceof Terminal) {
        return ending(trail.subList(0, branches.size() + 1), branches, branch.element(index));
      }
      branch = branch.child(index);
      branches.add(branch);
      if (branch.node().isLeaf()) {
        return ending(trail.subList(0, branches.size()), branches, branch.element(0));
      }
    }
    return ending(trail, branches, null);
  }

  private static Optional<Lineage> ending(
      List<Integer> trail, List<Branch> branches, @Nullable Element element) {
    return branches.isEmpty()
        ? Optional.empty()
        : Optional.of(new Lineage(List.copyOf(trail), List.copyOf(branches), element));
  }

  /** The node itself, or the one that holds the terminal. */
  public Branch last() {
    return branches.get(branches.size() - 1);
  }

  public String name() {
    return last().node().name();
  }

  /** What is at the same place of another model, if it has the same name. */
  public Optional<Lineage> in(Model other) {
    return of(other, trail).filter(found -> found.name().equals(name()));
  }
}
