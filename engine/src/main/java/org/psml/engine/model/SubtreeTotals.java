package org.psml.engine.model;

import java.util.LinkedHashMap;
import java.util.Map;
import org.psml.engine.geometry.Solid;

/** The counts and volumes of one subtree, by name. Never changed once {@link #of} has made it. */
final class SubtreeTotals {
  /** The figures of one name. */
  static final class Sums {
    long solids;
    double solidVolume;
    long voids;
    double voidVolume;
    long groups;
    double groupVolume;
  }

  private final Map<String, Sums> byName = new LinkedHashMap<>(4);
  private double solidVolume;

  private SubtreeTotals() {}

  /** Recurses only until it meets nodes that keep a tally, and those are never far. */
  static SubtreeTotals of(Node node) {
    SubtreeTotals kept = node.totals();
    if (kept != null) {
      return kept;
    }
    SubtreeTotals totals = new SubtreeTotals();
    boolean isGroup = false;
    for (int i = 0; i < node.partCount(); i++) {
      Part part = node.part(i);
      if (part instanceof Node child) {
        isGroup = true;
        if (child.isLeaf()) {
          totals.addTerminal(child.name(), child.shape(), node.makesVoid() || child.makesVoid());
        } else {
          totals.add(of(child), node.makesVoid());
        }
      } else {
        totals.addTerminal(node.name(), ((Terminal) part).solid(), node.makesVoid());
      }
    }
    Sums sums = totals.sums(node.name()); // also without figures, so that every name is listed
    if (isGroup) {
      sums.groups++;
      sums.groupVolume = totals.solidVolume; // replaces that of namesakes below: each terminal once
    }
    return totals;
  }

  /** The tally of a root, which itself is no group. */
  static SubtreeTotals below(Node root) {
    SubtreeTotals totals = new SubtreeTotals();
    for (int i = 0; i < root.partCount(); i++) {
      if (root.part(i) instanceof Node child) {
        totals.add(of(child), false);
      }
    }
    return totals;
  }

  Map<String, Sums> byName() {
    return byName;
  }

  private Sums sums(String name) {
    return byName.computeIfAbsent(name, unused -> new Sums());
  }

  private void addTerminal(String label, Solid solid, boolean isVoid) {
    Sums sums = sums(label);
    double volume = solid.volume();
    if (isVoid) {
      sums.voids++;
      sums.voidVolume += volume;
    } else {
      sums.solids++;
      sums.solidVolume += volume;
      solidVolume += volume;
    }
  }

  private void add(SubtreeTotals other, boolean asVoid) {
    for (Map.Entry<String, Sums> entry : other.byName.entrySet()) {
      Sums from = entry.getValue();
      Sums to = sums(entry.getKey());
      to.groups += from.groups;
      to.voids += from.voids;
      to.voidVolume += from.voidVolume;
      if (asVoid) {
        to.voids += from.solids;
        to.voidVolume += from.solidVolume;
      } else {
        to.solids += from.solids;
        to.solidVolume += from.solidVolume;
        to.groupVolume += from.groupVolume;
      }
    }
    solidVolume += asVoid ? 0 : other.solidVolume;
  }
}
