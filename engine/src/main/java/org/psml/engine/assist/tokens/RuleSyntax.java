package org.psml.engine.assist.tokens;

/** The parts of a rule, as far as its tokens show them. */
final class RuleSyntax {
  private RuleSyntax() {}

  /** Whether a token that stands directly in a block of rules is a predecessor. */
  static boolean startsAt(TokenizedSource source, int index) {
    return source.isWord(index)
        && source.is(index + 1, ":")
        && (source.is(index + 2, ":") || source.is(index - 1, ";") || source.isRules(index - 1));
  }

  /** Whether what follows a token, directly in a block of rules, is past its rule's condition. */
  static boolean isPastCondition(TokenizedSource source, int previous, int block) {
    int colons = 0;
    for (int i = previous; i > block; i--) {
      if (source.enclosing(i) == block) {
        if (source.is(i, ";") || startsAt(source, i)) {
          break;
        }
        colons += source.is(i, ":") ? 1 : source.is(i, "?") ? -1 : 0;
      }
    }
    return colons >= 2;
  }

  /** Whether a bracket holds a rule's successors, or the arguments of one of its functions. */
  static boolean isPartOfBody(TokenizedSource source, int open) {
    int block = source.enclosing(open);
    return source.isRules(block) && isPastCondition(source, open - 1, block);
  }
}
