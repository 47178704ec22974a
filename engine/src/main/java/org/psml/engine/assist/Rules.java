package org.psml.engine.assist;

/** The parts of a rule, as far as its tokens show them. */
final class Rules {
  private Rules() {}

  /** Whether a token that stands directly in a block of rules is a predecessor. */
  static boolean startsAt(Code code, int index) {
    return code.isWord(index)
        && code.is(index + 1, ":")
        && (code.is(index + 2, ":") || code.is(index - 1, ";") || code.isRules(index - 1));
  }

  /** Whether what follows a token, directly in a block of rules, is past its rule's condition. */
  static boolean isPastCondition(Code code, int previous, int block) {
    int colons = 0;
    for (int i = previous; i > block; i--) {
      if (code.enclosing(i) == block) {
        if (code.is(i, ";") || startsAt(code, i)) {
          break;
        }
        colons += code.is(i, ":") ? 1 : code.is(i, "?") ? -1 : 0;
      }
    }
    return colons >= 2;
  }

  /** Whether a bracket holds a rule's successors, or the arguments of one of its functions. */
  static boolean isPartOfBody(Code code, int open) {
    int block = code.enclosing(open);
    return code.isRules(block) && isPastCondition(code, open - 1, block);
  }
}
