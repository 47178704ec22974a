package org.psml.engine.assist.tokens;

import java.util.Locale;
import java.util.Set;
import org.psml.engine.syntax.Highlighter;

/** What a model file's syntax expects at some place. */
public enum SyntaxContext {
  IMPORT,
  PREDECESSOR,
  RULE_FUNCTION,
  SUCCESSOR,
  MEMBER,
  TESTED_TYPE,
  QUERY,
  EXPRESSION,
  SHAPE_TYPE,
  AXIS,
  MIRROR_AXIS,
  FACES,
  KEY,
  MATERIAL,
  /** The key of a property or the name of a report. */
  OWN_NAME,
  /** The value of the property {@code ifc}. */
  IFC_CLASS,
  IMAGE,
  MESH,
  OUTLINE_FILE,
  ATTRIBUTE_FILE,
  GROUP;

  private static final Set<String> IMAGE_KEYS = Set.of("texture", "bumpmap", "bump");

  /** Whether a bare name is taken as a word here. */
  public boolean takesWord() {
    return compareTo(SHAPE_TYPE) >= 0;
  }

  /** What is expected after a token. */
  public static SyntaxContext after(TokenizedSource source, int previous) {
    int open = source.openAfter(previous);
    int head = previous;
    while (source.is(head, ".") && source.isWord(head - 1)) {
      head -= 2;
    }
    if (source.is(head, "import")) {
      return IMPORT;
    }
    if (source.is(head, "instanceof")) {
      return TESTED_TYPE;
    }
    if (source.is(previous, ".")) {
      return MEMBER;
    }
    if (source.isRules(open)) {
      if (previous == open || source.is(previous, ";")) {
        return PREDECESSOR;
      }
      return RuleSyntax.isPastCondition(source, previous, open) ? RULE_FUNCTION : EXPRESSION;
    }
    boolean startsItem = previous == open || source.is(previous, ",");
    if (source.is(open, "{") && (startsItem || source.is(previous, "new"))) {
      return RuleSyntax.isPartOfBody(source, open) ? SUCCESSOR : EXPRESSION;
    }
    return source.is(open, "(") && startsItem ? argument(source, open, previous) : EXPRESSION;
  }

  private static SyntaxContext argument(TokenizedSource source, int open, int previous) {
    String function = source.name(open - 1);
    int place = source.items(open).indexOf(previous + 1);
    if (!RuleSyntax.isPartOfBody(source, open)) {
      if (place > 0 || source.outline().named(function, NameKind.METHOD).findAny().isPresent()) {
        return EXPRESSION;
      }
      if (source.is(open - 2, ".")) {
        return isQueryOfShape(source, open - 1) ? QUERY : EXPRESSION;
      }
      return switch (function) {
        case "instances", "terminals", "remove" -> QUERY;
        case "loadModel" -> MESH;
        case "loadOutlines", "loadValues" -> OUTLINE_FILE;
        default -> EXPRESSION;
      };
    }
    String key = source.name(open + 1).toLowerCase(Locale.ROOT);
    return switch (function + place) {
      case "I0" -> SHAPE_TYPE;
      case "split0", "repeat0" -> AXIS;
      case "mirror0" -> MIRROR_AXIS;
      case "faces0" -> FACES;
      case "appearance0" -> KEY;
      case "appearance1" ->
          key.equals("material") ? MATERIAL : IMAGE_KEYS.contains(key) ? IMAGE : EXPRESSION;
      case "property0", "report0" -> OWN_NAME;
      case "property1" -> key.equals("ifc") ? IFC_CLASS : EXPRESSION;
      case "useAttributes0" -> ATTRIBUTE_FILE;
      case "useAttributes1" -> GROUP;
      default -> EXPRESSION;
    };
  }

  /** Whether a method after a dot is {@code shape.terminals} or its like, and not a class's own. */
  private static boolean isQueryOfShape(TokenizedSource source, int method) {
    int receiver = method - 2;
    boolean isValue =
        !source.isWord(receiver)
            || source.at(receiver).kind() == Highlighter.Kind.BUILT_IN
            || source.outline().variable(source.name(receiver), receiver).isPresent();
    return isValue && (source.is(method, "instances") || source.is(method, "terminals"));
  }
}
