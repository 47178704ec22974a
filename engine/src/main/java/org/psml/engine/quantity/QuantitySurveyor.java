package org.psml.engine.quantity;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.psml.engine.base.Cancellation;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.measure.Footprint;
import org.psml.engine.model.Branch;
import org.psml.engine.model.Element;
import org.psml.engine.model.Model;
import org.psml.engine.model.Node;

/**
 * Takes the quantities of one model after another. It remembers subtrees for as long as they live,
 * so after an edit it measures only what changed. For one thread at a time.
 */
public final class QuantitySurveyor {
  private static final int LEAST_TERMINALS_KEPT = 24;

  /** A slider that turns a part would otherwise leave a sum for each angle. */
  private static final int MOST_SETTINGS_KEPT = 64;

  /** All that the sums of a node depend on, besides the node. */
  private record Setting(Item inherited, Vec3 up) {
    static Setting of(Branch branch) {
      return new Setting(
          Item.of("", branch.isVoid(), branch.material()),
          Footprint.upIn(branch.pose().rotation()));
    }
  }

  private record Sight(Solid solid, Vec3 up) {}

  private static final class Level {
    final Branch branch;
    final Map<Item, Measures> sums = new LinkedHashMap<>();
    int next;

    Level(Branch branch) {
      this.branch = branch;
    }

    void add(Item item, Measures measures) {
      sums.merge(item, measures, Measures::plus);
    }
  }

  private final Cache<Node, Map<Setting, Map<Item, Measures>>> subtrees =
      Caffeine.newBuilder().executor(Runnable::run).weakKeys().build();
  private final Cache<Sight, Measures> solids =
      Caffeine.newBuilder().executor(Runnable::run).weakValues().build();
  private long measured;

  public Quantities survey(Model model, LengthUnit unit, Cancellation cancellation) {
    measured = 0;
    Map<Item, Measures> items = new LinkedHashMap<>();
    sums(model.root(), cancellation)
        .forEach((item, bare) -> items.put(item, item.priced(bare, unit)));
    return new Quantities(Collections.unmodifiableMap(items), unit);
  }

  /** How many terminals the last survey had to look at. */
  public long measured() {
    return measured;
  }

  /** On a stack of its own, since a tree may be deeper than a thread's. */
  private Map<Item, Measures> sums(Branch root, Cancellation cancellation) {
    Deque<Level> levels = new ArrayDeque<>(List.of(new Level(root)));
    while (true) {
      cancellation.check();
      Level level = levels.element();
      Node node = level.branch.node();
      int index = level.next++;
      if (index == node.partCount()) {
        remember(levels.pop());
        if (levels.isEmpty()) {
          return level.sums;
        }
        level.sums.forEach(levels.element()::add);
      } else if (node.part(index) instanceof Node child) {
        Branch branch = level.branch.child(index);
        Map<Item, Measures> known =
            child.terminalCount() < LEAST_TERMINALS_KEPT
                ? null
                : kept(child).get(Setting.of(branch));
        if (known != null) {
          known.forEach(level::add);
        } else if (child.isLeaf()) {
          add(branch.element(0), level);
        } else {
          levels.push(new Level(branch));
        }
      } else {
        add(level.branch.element(index), level);
      }
    }
  }

  private Map<Setting, Map<Item, Measures>> kept(Node node) {
    return subtrees.get(node, unused -> new HashMap<>());
  }

  private void remember(Level level) {
    if (level.branch.node().terminalCount() >= LEAST_TERMINALS_KEPT) {
      Map<Setting, Map<Item, Measures>> kept = kept(level.branch.node());
      if (kept.size() == MOST_SETTINGS_KEPT) {
        kept.clear();
      }
      kept.put(Setting.of(level.branch), level.sums);
    }
  }

  private void add(Element element, Level level) {
    measured++;
    Sight sight = new Sight(element.solid(), Footprint.upIn(element.pose().rotation()));
    boolean hasFormula = sight.solid().exactFootprint(sight.up()).isPresent();
    level.add(
        Item.of(element.label(), element.isVoid(), element.material()),
        hasFormula ? measure(sight) : solids.get(sight, QuantitySurveyor::measure));
  }

  private static Measures measure(Sight sight) {
    Solid solid = sight.solid();
    return new Measures(1, solid.volume(), solid.area(), Footprint.of(solid, sight.up()), 0, 0);
  }
}
