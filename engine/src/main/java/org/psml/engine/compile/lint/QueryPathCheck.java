package org.psml.engine.compile.lint;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.psml.engine.base.Diagnostic;
import org.psml.engine.base.Span;
import org.psml.engine.base.Storage;
import org.psml.engine.base.Wording;
import org.psml.engine.model.ShapePath;

/**
 * Finds written query paths that nothing in the model can match.
 *
 * <p>It goes by a graph of which name can stand below which. The graph holds more than any run
 * makes, since it ignores conditions and merges equal names, so a warning is never a false alarm.
 */
public final class QueryPathCheck {
  private static final String ROOT = "Axiom";

  private record Query(String path, Span span) {}

  private record State(String name, int progress) {}

  private final Map<String, Set<String>> children = new HashMap<>();
  private final List<Query> queries = new ArrayList<>();

  /** Notes that a symbol or a method can lead to another. */
  public void addEdge(String parent, String child) {
    children.computeIfAbsent(parent, unused -> new HashSet<>()).add(child);
  }

  /**
   * Notes a written path. A standard grammar may ask for names that only some of its users have.
   */
  public void addQuery(String path, Span span) {
    if (!Storage.isShipped(span.source().path())) {
      queries.add(new Query(path, span));
    }
  }

  /** The warnings for a model that starts in one of these methods. */
  public List<Diagnostic> warnings(Set<String> entryPoints) {
    entryPoints.forEach(method -> addEdge(ROOT, method));
    Map<String, Boolean> possible = new HashMap<>();
    return queries.stream()
        .filter(query -> !possible.computeIfAbsent(query.path(), this::canMatch))
        .map(this::warning)
        .toList();
  }

  private boolean canMatch(String text) {
    try {
      ShapePath path = new ShapePath(text);
      Set<State> seen = new HashSet<>();
      Deque<State> waiting = new ArrayDeque<>(List.of(new State(ROOT, 0)));
      while (!waiting.isEmpty()) {
        State state = waiting.remove();
        if (path.matches(state.name(), state.progress())) {
          return true;
        }
        int progress = path.below(state.name(), state.progress());
        for (String child : children.getOrDefault(state.name(), Set.of())) {
          State next = new State(child, progress);
          if (seen.add(next)) {
            waiting.add(next);
          }
        }
      }
      return false;
    } catch (ShapePath.Invalid invalid) {
      return true; // the query reports it when it runs
    }
  }

  private Diagnostic warning(Query query) {
    String message = "nothing in the model can match the path \"" + query.path() + "\"";
    Set<String> names = new TreeSet<>();
    children.values().forEach(names::addAll);
    for (String step : query.path().split("/", -1)) {
      if (!canMatch(step)) {
        String near = Wording.didYouMean(step.replaceAll("^\\^|\\$$", ""), names);
        return Diagnostic.warning(
            query.span(),
            near == null ? message : message + "; " + near,
            "no symbol or method that the model reaches has a name that matches '" + step + "'");
      }
    }
    return Diagnostic.warning(
        query.span(), message, "each name exists, but not one below the other in this order");
  }
}
