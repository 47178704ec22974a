package org.psml.engine.assist;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.psml.engine.base.Storage;
import org.psml.engine.model.ShapePath;

/**
 * Keeps the paths of queries finding what they found, when a symbol or a method is renamed and its
 * nodes with it. Only paths that are written out as a query's argument are seen.
 */
final class QueryPaths {
  private final String oldName;
  private final String newName;
  private final Set<String> otherNames = new HashSet<>();
  private boolean namesNodes;
  private int changed;

  QueryPaths(List<Code> web, Workspace workspace, Meaning target, String newName) {
    this.oldName = target.name();
    this.newName = newName;
    for (Code code : web) {
      Resolver resolver = new Resolver(code, workspace);
      for (Declaration one :
          Stream.of(Kind.SYMBOL, Kind.METHOD).flatMap(code.outline()::all).toList()) {
        if (one.name().equals(oldName)
            && resolver.meaning(one.token()).equals(Optional.of(target))) {
          namesNodes = true;
        } else {
          otherNames.add(one.name());
        }
      }
    }
  }

  int changed() {
    return changed;
  }

  /** The new texts of a file's paths, by token. */
  Map<Integer, String> edits(Code code) {
    Map<Integer, String> edits = new HashMap<>();
    for (int i = 0;
        namesNodes && code.isModel() && !Storage.isShipped(code.path()) && i < code.size();
        i++) {
      if (code.isQuoted(i) && code.is(i + 1, ")") && Slot.after(code, i - 1) == Slot.QUERY) {
        String path =
            Stream.of(code.name(i).split("/", -1)).map(this::step).collect(Collectors.joining("/"));
        if (!path.equals(code.name(i))) {
          edits.put(i, '"' + path + '"');
        }
      }
    }
    changed += edits.size();
    return edits;
  }

  /** The plainest step that finds the renamed nodes if the old one did, and no others. */
  private String step(String old) {
    boolean found = finds(old, oldName);
    if (finds(old, newName) == found) {
      return old;
    }
    String literal = newName.replace("$", "[$]");
    String word = "(?<![\\p{L}\\p{N}_])" + Pattern.quote(oldName) + "(?![\\p{L}\\p{N}_])";
    String replaced = old.replaceAll(word, Matcher.quoteReplacement(literal));
    if (finds(replaced, newName) == found
        && otherNames.stream().allMatch(name -> finds(old, name) == finds(replaced, name))) {
      return replaced;
    }
    return found ? old + "|^" + literal + "$" : "^(?!" + literal + "$).*(" + old + ")";
  }

  private static boolean finds(String step, String name) {
    try {
      return new ShapePath(step.replace("\\\\", "\\")).endsIn(name);
    } catch (ShapePath.Invalid noPath) {
      return false;
    }
  }
}
