package org.psml.engine.derive;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.psml.engine.base.Site;
import org.psml.engine.code.Fault;
import org.psml.engine.code.Machine;
import org.psml.engine.code.Shape;
import org.psml.engine.model.Node;
import org.psml.engine.model.ShapePath;

/** Answers queries, and removes what they find. */
final class Queries implements Machine.Shapes {
  private static final int STEPS_PER_QUERY = 25;
  private static final int MOST_PATHS_KEPT = 1000;

  private final Run run;
  private final Combiner combiner;
  private final Map<String, ShapePath> paths = new HashMap<>();

  Queries(Run run) {
    this.run = run;
    this.combiner = new Combiner(run);
  }

  /** What a search found, and the node from which it started. */
  private record Results(Place anchor, List<Search.Find> finds) {}

  private Results search(String text, Search.Goal goal, Site site) {
    try {
      if (paths.size() > MOST_PATHS_KEPT) {
        paths.clear();
      }
      ShapePath path = paths.computeIfAbsent(text, ShapePath::new);
      Place start = run.place.method;
      while (path.fromRoot() && start.above != null) {
        start = start.above;
      }
      run.recorder.touched(start.serial);
      Search search = new Search(path, goal, start);
      run.budget.spend(STEPS_PER_QUERY + 2L * search.finds().size(), site);
      return new Results(start, search.finds());
    } catch (ShapePath.Invalid invalid) {
      throw new Fault(site, String.valueOf(invalid.getMessage()));
    }
  }

  @Override
  public List<Shape> instances(String path, Site site) {
    Results results = search(path, Search.Goal.NODES, site);
    List<Shape> shapes = new ArrayList<>();
    for (Search.Find find : results.finds()) {
      shapes.add(
          new ShapeValue(
              run,
              find.node(),
              results.anchor(),
              find.pose(),
              new Matter(find.node().shape),
              false));
    }
    return shapes;
  }

  @Override
  public List<Shape> terminals(String path, Site site) {
    Results results = search(path, Search.Goal.TERMINALS, site);
    Matter.settleAll(
        results.finds().stream()
            .map(find -> requireNonNull(find.matter()))
            .filter(Matter::isInDoubt)
            .toList());
    List<Shape> shapes = new ArrayList<>();
    for (Search.Find find : results.finds()) {
      Matter matter = requireNonNull(find.matter());
      if (!matter.isEmpty()) {
        shapes.add(new ShapeValue(run, find.node(), results.anchor(), find.pose(), matter, true));
      }
    }
    return shapes;
  }

  @Override
  public void remove(String path, Site site) {
    Set<Draft> parents = new LinkedHashSet<>();
    for (Search.Find find : search(path, Search.Goal.TOPMOST_NODES, site).finds()) {
      Draft node = find.node();
      node.removed = true;
      parents.add(requireNonNull(node.parent));
      if (!(node.parent instanceof Place parent && node.equals(parent.running))) {
        run.budget.removeTerminals(empty(node)); // one still at work is emptied when it ends
      }
    }
    parents.forEach(Draft::dropRemoved);
  }

  /** Empties the terminals of a removed node, and returns how many it had. */
  static long empty(Draft draft) {
    long count = 0;
    for (int i = 0; i < draft.count(); i++) {
      Live live = draft.live(i);
      if (live instanceof Draft child) {
        count += empty(child);
      } else if (live instanceof Matter matter) {
        count += matter.remove() ? 1 : 0;
      } else {
        count += draft.part(i) instanceof Node node ? node.terminalCount() : 1;
      }
    }
    return count;
  }

  @Override
  public void remove(Shape terminal, Site site) {
    ShapeValue shape = (ShapeValue) terminal;
    if (!shape.isTerminal) {
      throw new Fault(
          site,
          "'" + shape.name() + "' is a copy, so it cannot be removed",
          "terminals(path) gives shapes that can, and remove(path) deletes whole nodes");
    }
    shape.remove();
  }

  @Override
  public List<Shape> combine(List<Shape> shapes, String operator, List<Shape> others, Site site) {
    return combiner.combine(values(shapes), operator, values(others), site);
  }

  @Override
  public boolean intersects(Shape one, Shape other, Site site) {
    return combiner.intersects((ShapeValue) one, (ShapeValue) other, site);
  }

  private static List<ShapeValue> values(List<Shape> shapes) {
    return shapes.stream().map(ShapeValue.class::cast).toList();
  }
}
