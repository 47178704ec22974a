package org.psml.ui.viewport;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psml.engine.model.Branch;
import org.psml.engine.model.Element;
import org.psml.engine.model.Node;

/** Neighbours in the tree that are meshed together: few enough to mesh again in a moment. */
record Parcel(List<Run> runs) {
  static final int MOST_ELEMENTS = 600;

  /** From this size on a subtree is packed by itself, so that its neighbours' edits pass it by. */
  private static final int LARGE = MOST_ELEMENTS / 3;

  /** Packs all elements of a tree. Recurses by its depth. */
  static List<Parcel> pack(Branch root) {
    Packer packer = new Packer();
    packer.visit(root, null);
    packer.seal();
    return packer.parcels;
  }

  List<Element> elements() {
    List<Element> elements = new ArrayList<>();
    runs.forEach(run -> run.forEach(elements::add));
    return elements;
  }

  private static final class Packer {
    final List<Parcel> parcels = new ArrayList<>();
    final List<Run> open = new ArrayList<>();
    int count;

    void visit(Branch branch, Run.@Nullable Way way) {
      Node node = branch.node();
      int from = 0;
      int size = 0;
      for (int i = 0; i < node.partCount(); i++) {
        int terminals = Run.terminals(node.part(i));
        if (terminals >= LARGE || size + terminals > MOST_ELEMENTS) {
          add(branch, way, from, i, size);
          from = i;
          size = 0;
        }
        if (terminals > MOST_ELEMENTS) {
          visit(branch.child(i), new Run.Way(i, way));
          from = i + 1;
        } else if (terminals >= LARGE) {
          add(branch, way, i, i + 1, terminals);
          from = i + 1;
        } else {
          size += terminals;
        }
      }
      add(branch, way, from, node.partCount(), size);
    }

    void add(Branch branch, Run.@Nullable Way way, int from, int to, int size) {
      if (size == 0) {
        return;
      }
      if (size >= LARGE) {
        seal();
      }
      open.add(new Run(branch, way, from, to));
      count += size;
      if (count >= LARGE) {
        seal();
      }
    }

    void seal() {
      if (!open.isEmpty()) {
        parcels.add(new Parcel(List.copyOf(open)));
      }
      open.clear();
      count = 0;
    }
  }
}
