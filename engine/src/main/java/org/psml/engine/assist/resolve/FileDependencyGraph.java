package org.psml.engine.assist.resolve;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.psml.engine.assist.tokens.NameKind;
import org.psml.engine.assist.tokens.ResolvedName;
import org.psml.engine.assist.tokens.TokenizedSource;
import org.psml.engine.base.Storage;
import org.psml.engine.project.Outcome;
import org.psml.engine.tune.Lexeme;

/**
 * The files that belong together: those that use one another's classes or attribute files, however
 * indirectly. Two models in one folder that share only standard grammars are apart.
 */
public final class FileDependencyGraph {
  private FileDependencyGraph() {}

  /** The files that are tied to one, itself first, and the standard grammars that they use. */
  public static List<TokenizedSource> connectedFiles(TokenizedSource start, Workspace workspace) {
    Map<Path, Set<Path>> edges = new HashMap<>();
    Deque<Path> unread = new ArrayDeque<>(List.of(start.path()));
    unread.addAll(workspace.filesBelow(workspace.root(start)));
    Outcome outcome = workspace.outcome;
    if (outcome != null) {
      Path main = outcome.request().main();
      outcome.files().stream()
          .filter(workspace::exists)
          .forEach(file -> addEdge(main, file, edges));
      unread.add(main);
    }
    Set<Path> read = new HashSet<>();
    while (!unread.isEmpty()) {
      Path file = unread.remove();
      if (Lexeme.isModelFile(file) && read.add(file)) {
        for (Path used : usedBy(workspace.code(file), workspace)) {
          addEdge(file, used, edges);
          unread.add(used);
        }
      }
    }
    Set<Path> connected = new LinkedHashSet<>();
    for (Deque<Path> next = new ArrayDeque<>(List.of(start.path())); !next.isEmpty(); ) {
      Path file = next.remove();
      if (connected.add(file)) {
        next.addAll(edges.getOrDefault(file, Set.of()));
      }
    }
    return connected.stream().map(workspace::code).toList();
  }

  private static void addEdge(Path user, Path used, Map<Path, Set<Path>> edges) {
    if (Lexeme.isModelFile(used) || Workspace.isAttributeFile(used)) {
      edges.computeIfAbsent(user, unused -> new LinkedHashSet<>()).add(used);
      if (!Storage.isShipped(used)) {
        edges.computeIfAbsent(used, unused -> new LinkedHashSet<>()).add(user);
      }
    }
  }

  private static Set<Path> usedBy(TokenizedSource source, Workspace workspace) {
    Set<Path> used = new LinkedHashSet<>(Workspace.attributeFilesNamedIn(source));
    SymbolResolver resolver = new SymbolResolver(source, workspace);
    for (int i = 0; i < source.size(); i++) {
      if (source.isWord(i)
          && (source.is(i + 1, "(") || source.is(i + 1, ".") || source.enclosing(i) < 0)) {
        resolver
            .resolve(i)
            .filter(one -> one.kind() == NameKind.CLASS)
            .map(ResolvedName::file)
            .ifPresent(used::add);
      }
    }
    return used;
  }
}
