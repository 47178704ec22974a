package org.psml.engine.derive.query;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.CodeSite;
import org.psml.engine.code.ExecutionContext;
import org.psml.engine.code.value.ModelRuntimeError;
import org.psml.engine.code.value.Shape;
import org.psml.engine.derive.context.DerivationContext;
import org.psml.engine.derive.tree.ActiveNode;
import org.psml.engine.derive.tree.MutableGeometry;
import org.psml.engine.derive.tree.MutableNode;
import org.psml.engine.derive.tree.MutablePart;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.model.Node;
import org.psml.engine.model.ShapePath;

/** Answers queries, and removes what they find. */
public final class QueryEvaluator implements ExecutionContext.ShapeQueries {
  private static final int STEPS_PER_QUERY = 25;
  private static final int WORK_PER_VISIT = 60;
  private static final int MOST_PATHS_KEPT = 1000;

  private final DerivationContext context;
  private final BooleanEvaluator evaluator;
  private final Map<String, ShapePath> paths = new HashMap<>();

  public QueryEvaluator(DerivationContext context) {
    this.context = context;
    this.evaluator = new BooleanEvaluator(context);
  }

  /** What a search found, and the node from which it started. */
  private record Results(ActiveNode anchor, List<TreeSearch.Match> matches) {}

  private Results search(@Nullable Shape below, String text, TreeSearch.Goal goal, CodeSite site) {
    return search(below, text, goal, List.of(), site);
  }

  /** Given cutters, it may leave out terminals that they miss, and delete those that they cover. */
  private Results search(
      @Nullable Shape below,
      String text,
      TreeSearch.Goal goal,
      List<ShapeValue> cutters,
      CodeSite site) {
    try {
      if (paths.size() > MOST_PATHS_KEPT) {
        paths.clear();
      }
      ShapePath path = paths.computeIfAbsent(text, ShapePath::new);
      ShapeValue from = path.fromRoot() ? null : (ShapeValue) below;
      ActiveNode start = from == null ? context.activeNode.method : from.anchor();
      while (path.fromRoot() && start.activeParent != null) {
        start = start.activeParent;
      }
      context.recorder.touched(start.serial);
      TreeSearch search =
          from == null
              ? new TreeSearch(path, goal, filterOf(cutters, start), start, Pose.IDENTITY, false)
              : new TreeSearch(path, goal, null, from.node(), from.nodePose(), true);
      context.budget.spend(STEPS_PER_QUERY + 2L * search.found().size() + search.filtered(), site);
      context.budget.add(WORK_PER_VISIT * search.visits());
      return new Results(start, search.found());
    } catch (ShapePath.Invalid invalid) {
      throw new ModelRuntimeError(site, String.valueOf(invalid.getMessage()));
    }
  }

  /** Null unless the Boolean will be done in the frame of the search. */
  private @Nullable CutterFilter filterOf(List<ShapeValue> cutters, ActiveNode start) {
    return !cutters.isEmpty()
            && start.equals(context.activeNode)
            && cutters.stream().allMatch(cutter -> cutter.isAnchoredAt(start))
        ? new CutterFilter(cutters, evaluator.kernel(), context.cancellation)
        : null;
  }

  @Override
  public List<Shape> instances(@Nullable Shape below, String path, CodeSite site) {
    Results results = search(below, path, TreeSearch.Goal.NODES, site);
    List<Shape> shapes = new ArrayList<>();
    for (TreeSearch.Match match : results.matches()) {
      shapes.add(
          new ShapeValue(
              context,
              match.node(),
              results.anchor(),
              match.pose(),
              new MutableGeometry(match.node().shape),
              false));
    }
    return shapes;
  }

  @Override
  public List<Shape> terminals(@Nullable Shape below, String path, CodeSite site) {
    return terminalsIn(search(below, path, TreeSearch.Goal.TERMINALS, site));
  }

  @Override
  public void cut(String path, CodeSite pathSite, List<Shape> cutters, CodeSite site) {
    Results near = search(null, path, TreeSearch.Goal.TERMINALS, values(cutters), pathSite);
    combine(terminalsIn(near), "-", cutters, site);
  }

  private List<Shape> terminalsIn(Results results) {
    MutableGeometry.settleAll(
        results.matches().stream()
            .map(match -> requireNonNull(match.geometry()))
            .filter(MutableGeometry::mayHaveVanished)
            .toList());
    List<Shape> shapes = new ArrayList<>();
    for (TreeSearch.Match match : results.matches()) {
      MutableGeometry geometry = requireNonNull(match.geometry());
      if (!geometry.isEmpty()) {
        shapes.add(
            new ShapeValue(context, match.node(), results.anchor(), match.pose(), geometry, true));
      }
    }
    return shapes;
  }

  @Override
  public void remove(String path, CodeSite site) {
    Set<MutableNode> parents = new LinkedHashSet<>();
    for (TreeSearch.Match match :
        search(null, path, TreeSearch.Goal.TOPMOST_NODES, site).matches()) {
      MutableNode node = match.node();
      node.removed = true;
      parents.add(requireNonNull(node.parent));
      if (!(node.parent instanceof ActiveNode parent && node.equals(parent.activeChild))) {
        context.budget.removeTerminals(empty(node)); // one still at work is emptied when it ends
      }
    }
    parents.forEach(MutableNode::dropRemoved);
  }

  /** Empties the terminals of a removed node, and returns how many it had. */
  public static long empty(MutableNode mutableNode) {
    long count = 0;
    for (int i = 0; i < mutableNode.count(); i++) {
      MutablePart part = mutableNode.mutablePart(i);
      if (part instanceof MutableNode child) {
        count += empty(child);
      } else if (part instanceof MutableGeometry geometry) {
        count += geometry.remove() ? 1 : 0;
      } else {
        count += mutableNode.part(i) instanceof Node node ? node.terminalCount() : 1;
      }
    }
    return count;
  }

  @Override
  public void remove(Shape terminal, CodeSite site) {
    ShapeValue shape = (ShapeValue) terminal;
    if (!shape.isTerminal) {
      throw new ModelRuntimeError(
          site,
          "'" + shape.name() + "' is a copy, so it cannot be removed",
          "terminals(path) gives shapes that can, and remove(path) deletes whole nodes");
    }
    shape.remove();
  }

  @Override
  public List<Shape> combine(
      List<Shape> shapes, String operator, List<Shape> others, CodeSite site) {
    return evaluator.combine(values(shapes), operator, values(others), site);
  }

  @Override
  public boolean intersects(Shape one, Shape other, CodeSite site) {
    return evaluator.intersects((ShapeValue) one, (ShapeValue) other, site);
  }

  private static List<ShapeValue> values(List<Shape> shapes) {
    return shapes.stream().map(ShapeValue.class::cast).toList();
  }
}
