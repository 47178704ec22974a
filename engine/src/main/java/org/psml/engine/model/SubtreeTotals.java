package org.psml.engine.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Hasher;
import org.psml.engine.geometry.Solid;

/** The counts and volumes of one subtree, by name. Never changed once {@link #of} has made it. */
final class SubtreeTotals {
  /** The figures of one name. */
  record Sums(
      String name,
      long solids,
      double solidVolume,
      long voids,
      double voidVolume,
      long groups,
      double groupVolume) {}

  /** The places of those figures in a name's row. Counts are exact in a double. */
  private static final int SOLIDS = 0;

  private static final int SOLID_VOLUME = 1;
  private static final int VOIDS = 2;
  private static final int VOID_VOLUME = 3;
  private static final int GROUPS = 4;
  private static final int GROUP_VOLUME = 5;
  private static final int ROW = 6;

  /** Up to this many names are searched one by one. */
  private static final int FEW = 24;

  /** A parent mostly adds this few names to those of a child. */
  private static final int SPARE = 2;

  private static final String[] NO_NAMES = {};
  private static final double[] NO_FIGURES = {};

  private String[] names = NO_NAMES;
  private double[] figures = NO_FIGURES;
  private int count;

  /** Of more than a few names: a hash table of one more than the place of each. */
  private int @Nullable [] places;

  private double solidVolume;

  private SubtreeTotals() {}

  /** Recurses only until it meets nodes that keep a tally, and those are never far. */
  static SubtreeTotals of(Node node) {
    SubtreeTotals kept = node.totals();
    return kept != null ? kept : sum(node);
  }

  private static SubtreeTotals sum(Node node) {
    SubtreeTotals totals = new SubtreeTotals();
    boolean isGroup = false;
    for (int i = 0; i < node.partCount(); i++) {
      Part part = node.part(i);
      if (part instanceof Node child) {
        isGroup = true;
        if (child.isLeaf()) {
          totals.addTerminal(child.name(), child.shape(), node.makesVoid() || child.makesVoid());
        } else if (child.partCount() == 0) {
          totals.placeOf(child.name(), 0);
        } else if (child.partCount() == 1 && child.part(0) instanceof Terminal only) {
          totals.addTerminal(child.name(), only.solid(), node.makesVoid() || child.makesVoid());
        } else {
          totals = totals.with(child, node.makesVoid());
        }
      } else {
        totals.addTerminal(node.name(), ((Terminal) part).solid(), node.makesVoid());
      }
    }
    int row =
        ROW * totals.placeOf(node.name(), 0); // also without figures, so that every name is listed
    if (isGroup) {
      totals.figures[row + GROUPS]++;
      // This replaces the volume of namesakes below, so that each terminal counts once.
      totals.figures[row + GROUP_VOLUME] = totals.solidVolume;
    }
    return totals;
  }

  /** This tally with a child's. One that was made just now need not be copied into an empty one. */
  private SubtreeTotals with(Node child, boolean asVoid) {
    SubtreeTotals kept = child.totals();
    SubtreeTotals below = kept != null ? kept : sum(child);
    if (count == 0 && kept == null && !asVoid) {
      return below;
    }
    add(below, asVoid);
    return this;
  }

  /** The figures below a root, which itself is no group. */
  static List<Sums> below(Node root) {
    SubtreeTotals kept = root.totals();
    if (kept != null && !root.makesVoid()) {
      List<Sums> all = kept.byName();
      Sums own = all.remove(kept.find(root.name()));
      if (own.groups() == 1 && own.solids() + own.voids() == 0) {
        return all; // it has neither terminals nor namesakes
      }
    }
    SubtreeTotals totals = new SubtreeTotals();
    for (int i = 0; i < root.partCount(); i++) {
      if (root.part(i) instanceof Node child) {
        totals.add(of(child), false);
      }
    }
    return totals.byName();
  }

  /** In the order in which the names first occur. */
  List<Sums> byName() {
    List<Sums> all = new ArrayList<>(count);
    for (int i = 0, row = 0; i < count; i++, row += ROW) {
      all.add(
          new Sums(
              names[i],
              (long) figures[row + SOLIDS],
              figures[row + SOLID_VOLUME],
              (long) figures[row + VOIDS],
              figures[row + VOID_VOLUME],
              (long) figures[row + GROUPS],
              figures[row + GROUP_VOLUME]));
    }
    return all;
  }

  boolean has(String name) {
    return find(name) >= 0;
  }

  boolean hasAny(Predicate<String> test) {
    for (int i = 0; i < count; i++) {
      if (test.test(names[i])) {
        return true;
      }
    }
    return false;
  }

  private int find(String name) {
    if (places != null) {
      return places[slotOf(name, places)] - 1;
    }
    int hash = name.hashCode();
    for (int i = 0; i < count; i++) {
      if (names[i].hashCode() == hash && names[i].equals(name)) {
        return i;
      }
    }
    return -1;
  }

  private int slotOf(String name, int[] table) {
    int slot = (int) Hasher.mix(name.hashCode()) & (table.length - 1);
    while (table[slot] != 0 && !names[table[slot] - 1].equals(name)) {
      slot = (slot + 1) & (table.length - 1);
    }
    return slot;
  }

  /** Like siblings list their names in like order, so the guess is mostly right. */
  private int placeOf(String name, int guess) {
    int place = guess < count && names[guess].equals(name) ? guess : find(name);
    return place >= 0 ? place : append(name);
  }

  private int append(String name) {
    if (count == names.length) {
      names = Arrays.copyOf(names, count + count / 2 + 2 * SPARE);
      figures = Arrays.copyOf(figures, ROW * names.length);
    }
    names[count++] = name;
    if (places != null && 2 * count <= places.length) {
      places[slotOf(name, places)] = count;
    } else if (count > FEW) {
      places = new int[4 * Integer.highestOneBit(count)];
      for (int i = 0; i < count; i++) {
        places[slotOf(names[i], places)] = i + 1;
      }
    }
    return count - 1;
  }

  private void addTerminal(String label, Solid solid, boolean isVoid) {
    int row = ROW * placeOf(label, 0);
    double volume = solid.volume();
    figures[row + (isVoid ? VOIDS : SOLIDS)]++;
    figures[row + (isVoid ? VOID_VOLUME : SOLID_VOLUME)] += volume;
    solidVolume += isVoid ? 0 : volume;
  }

  private void add(SubtreeTotals other, boolean asVoid) {
    if (count == 0 && !asVoid) {
      names = Arrays.copyOf(other.names, other.count + SPARE);
      figures = Arrays.copyOf(other.figures, ROW * names.length);
      places = other.places == null ? null : other.places.clone();
      count = other.count;
      solidVolume = other.solidVolume;
      return;
    }
    double[] given = other.figures;
    for (int i = 0, place = -1; i < other.count; i++) {
      place = placeOf(other.names[i], place + 1);
      int from = ROW * i;
      int to = ROW * place;
      figures[to + GROUPS] += given[from + GROUPS];
      figures[to + VOIDS] += given[from + VOIDS];
      figures[to + VOID_VOLUME] += given[from + VOID_VOLUME];
      figures[to + (asVoid ? VOIDS : SOLIDS)] += given[from + SOLIDS];
      figures[to + (asVoid ? VOID_VOLUME : SOLID_VOLUME)] += given[from + SOLID_VOLUME];
      figures[to + GROUP_VOLUME] += asVoid ? 0 : given[from + GROUP_VOLUME];
    }
    solidVolume += asVoid ? 0 : other.solidVolume;
  }
}
