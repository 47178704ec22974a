package org.psml.engine.assist;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.Function;
import org.psml.engine.assist.manual.BuiltInReference;
import org.psml.engine.assist.manual.HelpText;
import org.psml.engine.assist.resolve.DefinitionFinder;
import org.psml.engine.assist.resolve.SymbolResolver;
import org.psml.engine.assist.resolve.Workspace;
import org.psml.engine.assist.tokens.NameKind;
import org.psml.engine.assist.tokens.ResolvedName;
import org.psml.engine.assist.tokens.TokenizedSource;

/** How the call round the caret is written, cut at the argument that the caret is in. */
public record SignatureHint(String before, String argument, String after) {
  static Optional<SignatureHint> at(TokenizedSource source, int offset, Workspace workspace) {
    int previous = source.before(offset);
    int list = -1;
    for (int open = source.openAfter(previous);
        open >= 0 && !source.isBlock(open);
        open = source.enclosing(open)) {
      ResolvedName callee =
          source.is(open, "(")
              ? new SymbolResolver(source, workspace).resolve(open - 1).orElse(null)
              : null;
      if (callee != null) {
        int place = place(source, open, previous);
        ResolvedName type =
            callee.equals(ResolvedName.anywhere(NameKind.RULE_FUNCTION, "I")) && place > 0
                ? new SymbolResolver(source, workspace).resolve(open + 1).orElse(null)
                : null;
        if (type != null && type.kind() == NameKind.TYPE) {
          return BuiltInReference.help(type)
              .map(HelpText::signature)
              .map(cutter('{', list < 0 ? 0 : place(source, list, previous)));
        }
        Optional<String> written =
            written(callee, source.items(open).size(), new DefinitionFinder(source, workspace));
        if (written.isPresent()) {
          return written.map(cutter('(', place));
        }
      }
      list = source.is(open, "{") ? open : -1;
    }
    return Optional.empty();
  }

  private static int place(TokenizedSource source, int open, int previous) {
    return (int) source.items(open).stream().filter(start -> start <= previous + 1).count() - 1;
  }

  /** Of several overloads, the shortest that has room for the arguments. */
  private static Optional<String> written(
      ResolvedName callee, int arguments, DefinitionFinder definitions) {
    return BuiltInReference.help(callee)
        .map(HelpText::signature)
        .or(
            () ->
                definitions.callable(callee).stream()
                    .min(
                        Comparator.comparingInt(
                            one -> one.arity() + (one.arity() < arguments ? 1000 : 0)))
                    .map(HelpTextBuilder::signature))
        .filter(signature -> signature.contains("("));
  }

  private static Function<String, SignatureHint> cutter(char bracket, int place) {
    return text -> {
      int start = text.indexOf(bracket) + 1;
      int close = Math.max(start, text.lastIndexOf(bracket == '(' ? ')' : '}'));
      for (int i = 0; i < place; i++) {
        int comma = text.indexOf(", ", start);
        start = comma < 0 || comma > close ? close : Math.min(close, comma + 2);
      }
      int comma = text.indexOf(',', start);
      int end = comma < 0 || comma > close ? close : comma;
      return new SignatureHint(
          text.substring(0, start), text.substring(start, end), text.substring(end));
    };
  }
}
