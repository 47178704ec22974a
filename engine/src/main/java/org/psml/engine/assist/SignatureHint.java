package org.psml.engine.assist;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.psml.engine.assist.manual.BuiltInReference;
import org.psml.engine.assist.resolve.DefinitionFinder;
import org.psml.engine.assist.resolve.SymbolResolver;
import org.psml.engine.assist.resolve.Workspace;
import org.psml.engine.assist.tokens.NameKind;
import org.psml.engine.assist.tokens.ResolvedName;
import org.psml.engine.assist.tokens.TokenizedSource;

/** How the call round the caret is written, cut at the argument that the caret is in. */
public record SignatureHint(String before, String argument, String after) {
  static Optional<SignatureHint> at(TokenizedSource source, int offset, Workspace workspace) {
    SymbolResolver resolver = new SymbolResolver(source, workspace);
    int previous = source.before(offset);
    int list = -1;
    for (int open = source.openAfter(previous);
        open >= 0 && !source.isBlock(open);
        open = source.enclosing(open)) {
      ResolvedName callee = source.is(open, "(") ? resolver.resolve(open - 1).orElse(null) : null;
      if (callee != null) {
        int place = place(source, open, previous);
        Optional<ResolvedName> type =
            callee.equals(ResolvedName.anywhere(NameKind.RULE_FUNCTION, "I")) && place > 0
                ? resolver.resolve(open + 1).filter(name -> name.kind() == NameKind.TYPE)
                : Optional.empty();
        List<String> overloads =
            overloads(type.orElse(callee), new DefinitionFinder(source, workspace));
        if (type.isPresent() && place == 1) {
          return list < 0
              ? cut(overloads, '{', 1, 0)
              : cut(overloads, '{', source.items(list).size(), place(source, list, previous));
        }
        if (!overloads.isEmpty()) {
          return cut(overloads, '(', source.items(open).size(), place);
        }
      }
      list = source.is(open, "{") ? open : -1;
    }
    return Optional.empty();
  }

  private static int place(TokenizedSource source, int open, int previous) {
    return (int) source.items(open).stream().filter(start -> start <= previous + 1).count() - 1;
  }

  private static List<String> overloads(ResolvedName callee, DefinitionFinder definitions) {
    return BuiltInReference.help(callee)
        .map(help -> help.signature().lines())
        .orElseGet(() -> definitions.callable(callee).stream().map(HelpTextBuilder::signature))
        .filter(signature -> signature.contains("("))
        .toList();
  }

  /** Cuts the shortest overload that has room for the arguments, or else the longest. */
  private static Optional<SignatureHint> cut(
      List<String> overloads, char bracket, int arguments, int place) {
    List<List<SignatureHint>> all =
        overloads.stream()
            .map(overload -> parameters(overload, bracket))
            .sorted(Comparator.comparingInt(SignatureHint::count))
            .toList();
    return all.stream()
        .filter(parameters -> count(parameters) >= arguments)
        .findFirst()
        .or(() -> all.stream().reduce((shorter, longer) -> longer))
        .map(
            parameters ->
                place < parameters.size()
                    ? parameters.get(place)
                    : parameters.get(parameters.size() - 1).pastLast());
  }

  private static int count(List<SignatureHint> parameters) {
    return parameters.get(0).argument.isEmpty() ? 0 : parameters.size();
  }

  /** The hint for an argument after the last parameter, which may take any number of them. */
  private SignatureHint pastLast() {
    return argument.endsWith("…") || argument.endsWith("...")
        ? this
        : new SignatureHint(before + argument, "", after);
  }

  /** A hint for each parameter within the first bracket of a kind; at least one. */
  private static List<SignatureHint> parameters(String text, char bracket) {
    List<SignatureHint> hints = new ArrayList<>();
    int start = text.indexOf(bracket) + 1;
    int depth = 0;
    for (int i = start; i <= text.length() && depth >= 0; i++) {
      char c = i < text.length() ? text.charAt(i) : ')';
      depth += "({<".indexOf(c) >= 0 ? 1 : ")}>".indexOf(c) >= 0 ? -1 : 0;
      if (depth < 0 || i == text.length() || (depth == 0 && c == ',')) {
        hints.add(
            new SignatureHint(
                text.substring(0, start), text.substring(start, i), text.substring(i)));
        start = text.startsWith(", ", i) ? i + 2 : i + 1;
      }
    }
    return hints;
  }
}
