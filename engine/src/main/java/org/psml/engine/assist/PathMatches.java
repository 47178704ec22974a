package org.psml.engine.assist;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.psml.engine.assist.resolve.SymbolResolver;
import org.psml.engine.assist.resolve.Workspace;
import org.psml.engine.assist.tokens.ResolvedName;
import org.psml.engine.assist.tokens.SyntaxContext;
import org.psml.engine.assist.tokens.TokenizedSource;
import org.psml.engine.model.Model;
import org.psml.engine.model.Node;
import org.psml.engine.model.ShapePath;

/** Says which nodes of the last model a query's path matches. */
final class PathMatches {
  /** It runs at each key on the UI thread, so it looks at no more parts of the tree than this. */
  private static final int MAX_PARTS = 100_000;

  private static final int MAX_NAMES = 12;

  /** The progress of a search that has not reached the method in which the query stands. */
  private static final int OUTSIDE = -1;

  /** A node that occurs {@code copies} times, with the path's progress below it. */
  private record Visit(Node node, int progress, long copies) {}

  private final ShapePath path;
  private final String method;
  private final Map<String, Long> counts = new TreeMap<>();
  private boolean isComplete = true;

  private PathMatches(ShapePath path, String method) {
    this.path = path;
    this.method = method;
  }

  /** A sentence on the path at an offset; empty if there is no query's path there. */
  static Optional<String> at(TokenizedSource source, int offset, Workspace workspace) {
    int token = source.quotesAt(offset);
    if (token < 0
        || !source.isModel()
        || SyntaxContext.after(source, token - 1) != SyntaxContext.QUERY
        || source.is(token + 1, "+")) {
      return Optional.empty();
    }
    try {
      ShapePath path = new ShapePath(source.name(token).replace("\\\\", "\\"));
      PathMatches matches =
          new PathMatches(path, path.fromRoot() ? "" : methodWithRules(source, token));
      Model model = workspace.outcome == null ? null : workspace.outcome.model();
      if (model != null) {
        matches.search(model.root().node());
      }
      return Optional.of(
          matches.counts.isEmpty()
              ? matches.describeNames(source, workspace)
              : matches.describeCounts());
    } catch (ShapePath.Invalid invalid) {
      return Optional.of("Not a path: " + invalid.getMessage());
    }
  }

  /**
   * The method whose nodes a query searches. Empty for the whole model: in {@code main}, and in a
   * method without rules, which searches the node of whatever called it.
   */
  private static String methodWithRules(TokenizedSource source, int token) {
    int body = source.enclosing(token);
    while (source.enclosing(source.enclosing(body)) >= 0) {
      body = source.enclosing(body);
    }
    int name = source.partner(body - 1) - 1;
    boolean holdsRules = IntStream.range(body + 1, source.endOf(body)).anyMatch(source::isRules);
    return holdsRules && name >= 0 && !source.is(name, "main") ? source.name(name) : "";
  }

  /**
   * Breadth first, so that a search that is cut short has seen the upper levels of the whole model.
   */
  private void search(Node root) {
    Deque<Visit> queue =
        new ArrayDeque<>(
            List.of(new Visit(root, method.isEmpty() ? path.below(root.name(), 0) : OUTSIDE, 1)));
    int parts = 0;
    while (!queue.isEmpty()) {
      Visit visit = queue.remove();
      int count = Math.min(visit.node.partCount(), MAX_PARTS - parts);
      isComplete &= count == visit.node.partCount();
      parts += count;
      Map<Node, Long> children = new LinkedHashMap<>();
      for (int i = 0; i < count; i++) {
        if (visit.node.part(i) instanceof Node child) {
          children.merge(child, visit.copies, Long::sum);
        }
      }
      children.forEach(
          (child, copies) -> {
            int progress = count(child.name(), visit.progress, copies);
            if (!child.isLeaf() && child.mayName(path::endsIn)) {
              queue.add(new Visit(child, progress, copies));
            }
          });
    }
  }

  /** Counts nodes if they match, and returns the progress below them. */
  private int count(String name, int progress, long copies) {
    if (progress == OUTSIDE) {
      return name.equals(method) ? path.below(name, 0) : OUTSIDE;
    }
    if (path.matches(name, progress)) {
      counts.merge(name, copies, Long::sum);
    }
    return path.below(name, progress);
  }

  private String describeCounts() {
    List<String> names =
        counts.entrySet().stream()
            .map(one -> String.format(Locale.ROOT, "%s (%,d)", one.getKey(), one.getValue()))
            .toList();
    return (isComplete ? "Matches " : "Matches at least ") + shortList(names);
  }

  /** The model lacks the nodes that {@code remove} took, and those of rules that have not run. */
  private String describeNames(TokenizedSource source, Workspace workspace) {
    List<String> names =
        new CompletionCandidates(new SymbolResolver(source, workspace))
            .nodeNames()
            .map(ResolvedName::name)
            .filter(path::endsIn)
            .distinct()
            .sorted()
            .toList();
    if (names.isEmpty()) {
      return "Matches no rule or method";
    }
    return "Its last step fits "
        + shortList(names)
        + (isComplete ? "; no such node is in the last model" : "");
  }

  private static String shortList(List<String> names) {
    return names.size() <= MAX_NAMES
        ? String.join(", ", names)
        : String.join(", ", names.subList(0, MAX_NAMES))
            + " and "
            + (names.size() - MAX_NAMES)
            + " more";
  }
}
