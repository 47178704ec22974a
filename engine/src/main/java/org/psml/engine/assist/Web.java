package org.psml.engine.assist;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.psml.engine.base.Storage;
import org.psml.engine.project.Outcome;
import org.psml.engine.tune.Lexeme;

/**
 * The files that belong together: those that use one another's classes or attribute files, however
 * indirectly. Two models in one folder that share only standard grammars are apart.
 */
final class Web {
  private Web() {}

  /** The files that are tied to one, itself first, and the standard grammars that they use. */
  static List<Code> around(Code start, Workspace workspace) {
    Map<Path, Set<Path>> ties = new HashMap<>();
    Deque<Path> unread = new ArrayDeque<>(List.of(start.path()));
    unread.addAll(workspace.filesBelow(workspace.root(start)));
    Outcome outcome = workspace.outcome;
    if (outcome != null) {
      Path main = outcome.request().main();
      outcome.files().stream().filter(workspace::exists).forEach(file -> tie(main, file, ties));
      unread.add(main);
    }
    Set<Path> read = new HashSet<>();
    while (!unread.isEmpty()) {
      Path file = unread.remove();
      if (Lexeme.isModelFile(file) && read.add(file)) {
        for (Path used : usedBy(workspace.code(file), workspace)) {
          tie(file, used, ties);
          unread.add(used);
        }
      }
    }
    Set<Path> web = new LinkedHashSet<>();
    for (Deque<Path> next = new ArrayDeque<>(List.of(start.path())); !next.isEmpty(); ) {
      Path file = next.remove();
      if (web.add(file)) {
        next.addAll(ties.getOrDefault(file, Set.of()));
      }
    }
    return web.stream().map(workspace::code).toList();
  }

  private static void tie(Path user, Path used, Map<Path, Set<Path>> ties) {
    if (Lexeme.isModelFile(used) || Workspace.isAttributeFile(used)) {
      ties.computeIfAbsent(user, unused -> new LinkedHashSet<>()).add(used);
      if (!Storage.isShipped(used)) {
        ties.computeIfAbsent(used, unused -> new LinkedHashSet<>()).add(user);
      }
    }
  }

  private static Set<Path> usedBy(Code code, Workspace workspace) {
    Set<Path> used = new LinkedHashSet<>(Workspace.attributeFilesNamedIn(code));
    Resolver resolver = new Resolver(code, workspace);
    for (int i = 0; i < code.size(); i++) {
      if (code.isWord(i) && (code.is(i + 1, "(") || code.is(i + 1, "."))) {
        resolver
            .meaning(i)
            .filter(one -> one.kind() == Kind.CLASS)
            .map(Meaning::file)
            .ifPresent(used::add);
      }
    }
    return used;
  }
}
