package org.psml.engine.base;

import java.util.regex.Pattern;

/** Compiles regular expressions whose every search can be ended by the text that it reads. */
public final class BudgetedPattern {
  /** A quotation, an escape, a class or a flag; or else, as group 1, the end of an alternative. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\\\Q.*?(?:\\\\E|$)|\\\\.|\\[\\^?]?(?:\\\\.|[^\\]\\\\])*+]|\\(\\?[a-zA-Z-]*+\\)|([|)])");

  private BudgetedPattern() {}

  /**
   * Alternatives that match nothing can backtrack without a look at the text. So each gets an empty
   * lookahead, which always holds, and which under transparent bounds asks the text for its length.
   *
   * @throws PatternSyntaxException if it is no regular expression
   */
  public static Pattern compile(String expression) {
    String valid = Pattern.compile(expression).pattern();
    return Pattern.compile(
        TOKEN.matcher(valid).replaceAll(token -> token.group(1) == null ? "$0" : "(?=)$0"));
  }
}
