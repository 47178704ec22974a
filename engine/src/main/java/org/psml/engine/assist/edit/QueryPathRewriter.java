package org.psml.engine.assist.edit;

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
import org.psml.engine.assist.resolve.SymbolResolver;
import org.psml.engine.assist.resolve.Workspace;
import org.psml.engine.assist.tokens.NameDeclaration;
import org.psml.engine.assist.tokens.NameKind;
import org.psml.engine.assist.tokens.ResolvedName;
import org.psml.engine.assist.tokens.SyntaxContext;
import org.psml.engine.assist.tokens.TokenizedSource;
import org.psml.engine.base.Storage;
import org.psml.engine.model.ShapePath;

/**
 * Keeps the paths of queries finding what they found, when a symbol or a method is renamed and its
 * nodes with it. Only paths that are written out as a query's argument are seen.
 */
final class QueryPathRewriter {
  private final String oldName;
  private final String newName;
  private final Set<String> otherNames = new HashSet<>();
  private boolean namesNodes;
  private int changed;

  QueryPathRewriter(
      List<TokenizedSource> files, Workspace workspace, ResolvedName target, String newName) {
    this.oldName = target.name();
    this.newName = newName;
    for (TokenizedSource source : files) {
      SymbolResolver resolver = new SymbolResolver(source, workspace);
      for (NameDeclaration one :
          Stream.of(NameKind.SYMBOL, NameKind.METHOD).flatMap(source.outline()::all).toList()) {
        if (one.name().equals(oldName)
            && resolver.resolve(one.token()).equals(Optional.of(target))) {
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
  Map<Integer, String> edits(TokenizedSource source) {
    Map<Integer, String> edits = new HashMap<>();
    for (int i = 0;
        namesNodes && source.isModel() && !Storage.isShipped(source.path()) && i < source.size();
        i++) {
      if (source.isQuoted(i)
          && source.is(i + 1, ")")
          && SyntaxContext.after(source, i - 1) == SyntaxContext.QUERY) {
        String path =
            Stream.of(source.name(i).split("/", -1))
                .map(this::step)
                .collect(Collectors.joining("/"));
        if (!path.equals(source.name(i))) {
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
