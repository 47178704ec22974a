package org.psml.engine.assist;

import java.util.Locale;
import java.util.Set;

/** What a model file's syntax expects at some place. */
enum Slot {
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
  KEY,
  MATERIAL,
  IMAGE,
  MESH,
  ATTRIBUTE_FILE,
  GROUP;

  private static final Set<String> QUERIES = Set.of("instances", "terminals", "remove");
  private static final Set<String> IMAGE_KEYS = Set.of("texture", "bumpmap", "bump");

  /** Whether a bare name is taken as a word here. */
  boolean takesWord() {
    return compareTo(SHAPE_TYPE) >= 0;
  }

  /** The slot that follows a token. */
  static Slot after(Code code, int previous) {
    int open = code.openAfter(previous);
    int head = previous;
    while (code.is(head, ".") && code.isWord(head - 1)) {
      head -= 2;
    }
    if (code.is(head, "import")) {
      return IMPORT;
    }
    if (code.is(head, "instanceof")) {
      return TESTED_TYPE;
    }
    if (code.is(previous, ".")) {
      return MEMBER;
    }
    if (code.isRules(open)) {
      if (previous == open || code.is(previous, ";")) {
        return PREDECESSOR;
      }
      return Rules.isPastCondition(code, previous, open) ? RULE_FUNCTION : EXPRESSION;
    }
    boolean startsItem = previous == open || code.is(previous, ",");
    if (code.is(open, "{") && (startsItem || code.is(previous, "new"))) {
      return Rules.isPartOfBody(code, open) ? SUCCESSOR : EXPRESSION;
    }
    return code.is(open, "(") && startsItem ? argument(code, open, previous) : EXPRESSION;
  }

  private static Slot argument(Code code, int open, int previous) {
    String function = code.name(open - 1);
    int place = code.items(open).indexOf(previous + 1);
    if (!Rules.isPartOfBody(code, open)) {
      if (place > 0 || code.outline().named(function, Kind.METHOD).findAny().isPresent()) {
        return EXPRESSION;
      }
      boolean isQuery = QUERIES.contains(function) && !code.is(open - 2, ".");
      return isQuery ? QUERY : function.equals("loadModel") ? MESH : EXPRESSION;
    }
    String key = code.name(open + 1).toLowerCase(Locale.ROOT);
    return switch (function + place) {
      case "I0" -> SHAPE_TYPE;
      case "split0", "repeat0" -> AXIS;
      case "appearance0" -> KEY;
      case "appearance1" ->
          key.equals("material") ? MATERIAL : IMAGE_KEYS.contains(key) ? IMAGE : EXPRESSION;
      case "useAttributes0" -> ATTRIBUTE_FILE;
      case "useAttributes1" -> GROUP;
      default -> EXPRESSION;
    };
  }
}
