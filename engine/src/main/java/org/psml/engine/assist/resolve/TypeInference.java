package org.psml.engine.assist.resolve;

import org.psml.engine.assist.tokens.NameDeclaration;
import org.psml.engine.assist.tokens.NameKind;
import org.psml.engine.assist.tokens.ResolvedName;
import org.psml.engine.assist.tokens.TokenizedSource;
import org.psml.engine.syntax.Highlighter;

/** Works out the type of the expression that ends at a token, from the tokens alone. */
final class TypeInference {
  /**
   * How many receivers and {@code var}s are followed, which also ends a {@code var} that uses
   * itself.
   */
  private static final int MAX_DEPTH = 40;

  private final SymbolResolver resolver;
  private final TokenizedSource code;

  TypeInference(SymbolResolver resolver) {
    this.resolver = resolver;
    this.code = resolver.code();
  }

  /** The type as it is written in code; empty if unknown. */
  String typeOf(int last) {
    return typeOf(last, 0);
  }

  private String typeOf(int last, int depth) {
    if (last < 0 || depth > MAX_DEPTH) {
      return "";
    }
    int before = code.partner(last) - 1;
    if (code.is(last, "]") || code.is(last, "}")) {
      String created = createdArray(code.is(last, "}") ? before : last);
      return created.isEmpty() ? JavaTypes.element(typeOf(before, depth + 1)) : created;
    }
    if (code.is(last, ")")) {
      if (code.at(before).kind() == Highlighter.Kind.TYPE) {
        return code.at(before).text();
      }
      boolean isCall = code.at(before).kind() == Highlighter.Kind.FUNCTION;
      return before < 0 ? "" : isCall ? ofName(before, depth) : typeOf(last - 1, depth + 1);
    }
    return code.isQuoted(last) ? "String" : code.isWord(last) ? ofName(last, depth) : "";
  }

  /** The type of {@code new Shape[2][]}, given its last bracket; empty if it is something else. */
  private String createdArray(int last) {
    int token = last;
    int dimensions = 0;
    while (code.is(token, "]") && code.partner(token) > 0) {
      token = code.partner(token) - 1;
      dimensions++;
    }
    return code.is(token - 1, "new") ? code.at(token).text() + "[]".repeat(dimensions) : "";
  }

  private String ofName(int token, int depth) {
    boolean ofValue = code.is(token - 1, ".") && resolver.qualifier(token - 1).isEmpty();
    String receiver = ofValue ? typeOf(token - 2, depth + 1) : "";
    ResolvedName name =
        (ofValue ? resolver.memberOfValue(token, receiver) : resolver.resolve(token)).orElse(null);
    if (name == null) {
      return "";
    }
    if (name.file() != null) {
      NameDeclaration declared =
          resolver.workspace().code(name.file()).outline().at(name.token()).orElse(null);
      boolean isVar =
          declared != null && declared.kind() == NameKind.VARIABLE && declared.type().equals("var");
      return declared == null ? "" : isVar ? ofVar(declared, depth) : declared.type();
    }
    if (name.kind() == NameKind.MEMBER) {
      return JavaTypes.result(name, receiver);
    }
    return switch (name.name()) {
      case "scope", "myShape", "hull" -> "Shape";
      case "instances", "terminals" -> "Shape[]";
      case "name", "path", "material" -> "String";
      case "geometricBoolean" -> receiver;
      case "loadOutlines" -> "double[][][]";
      case "loadValues" -> "double[]";
      default -> "";
    };
  }

  private String ofVar(NameDeclaration variable, int depth) {
    int last = code.endOfItem(variable.token(), variable.owner());
    // In broken text the initializer can end within a bracket, even at a symbol of the same name.
    String value = code.enclosing(last) == variable.owner() ? typeOf(last, depth + 1) : "";
    return code.is(variable.token() + 1, ":") ? JavaTypes.element(value) : value;
  }
}
