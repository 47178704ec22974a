package org.psml.engine.assist;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.Function;

/** How the call round the caret is written, cut at the argument that the caret is in. */
public record Signature(String before, String argument, String after) {
  static Optional<Signature> at(Code code, int offset, Workspace workspace) {
    int previous = code.before(offset);
    int list = -1;
    for (int open = code.openAfter(previous);
        open >= 0 && !code.isBlock(open);
        open = code.enclosing(open)) {
      Meaning callee =
          code.is(open, "(") ? new Resolver(code, workspace).meaning(open - 1).orElse(null) : null;
      if (callee != null) {
        int place = place(code, open, previous);
        Meaning type =
            callee.equals(Meaning.anywhere(Kind.RULE_FUNCTION, "I")) && place > 0
                ? new Resolver(code, workspace).meaning(open + 1).orElse(null)
                : null;
        if (type != null && type.kind() == Kind.TYPE) {
          return Reference.help(type)
              .map(Help::signature)
              .map(cutter('{', list < 0 ? 0 : place(code, list, previous)));
        }
        Optional<String> written =
            written(callee, code.items(open).size(), new Definitions(code, workspace));
        if (written.isPresent()) {
          return written.map(cutter('(', place));
        }
      }
      list = code.is(open, "{") ? open : -1;
    }
    return Optional.empty();
  }

  private static int place(Code code, int open, int previous) {
    return (int) code.items(open).stream().filter(start -> start <= previous + 1).count() - 1;
  }

  /** Of several overloads, the shortest that has room for the arguments. */
  private static Optional<String> written(Meaning callee, int arguments, Definitions definitions) {
    return Reference.help(callee)
        .map(Help::signature)
        .or(
            () ->
                definitions.callable(callee).stream()
                    .min(
                        Comparator.comparingInt(
                            one -> one.arity() + (one.arity() < arguments ? 1000 : 0)))
                    .map(Describer::signature))
        .filter(signature -> signature.contains("("));
  }

  private static Function<String, Signature> cutter(char bracket, int place) {
    return text -> {
      int start = text.indexOf(bracket) + 1;
      int close = Math.max(start, text.lastIndexOf(bracket == '(' ? ')' : '}'));
      for (int i = 0; i < place; i++) {
        int comma = text.indexOf(", ", start);
        start = comma < 0 || comma > close ? close : Math.min(close, comma + 2);
      }
      int comma = text.indexOf(',', start);
      int end = comma < 0 || comma > close ? close : comma;
      return new Signature(
          text.substring(0, start), text.substring(start, end), text.substring(end));
    };
  }
}
