package org.psml.ui.editor.find;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.psml.engine.base.BudgetedCharSequence;
import org.psml.engine.base.TextChange;

/**
 * A search for some text.
 *
 * @param isPattern whether it is a regular expression, whose groups a replacement names as {@code
 *     $1}
 */
record TextSearch(String query, boolean matchesCase, boolean wholeWords, boolean isPattern) {
  private static final long LOOKS = 5_000_000;
  private static final long LOOKS_PER_CHARACTER = 100;
  private static final String WORD = "[\\p{L}\\p{M}\\p{N}_$]";

  /** A search or a replacement that cannot be made. The message is for the user. */
  static final class InvalidSearchException extends RuntimeException {
    private static final long serialVersionUID = 1;

    InvalidSearchException(String message) {
      super(message);
    }
  }

  /** The matches in a text, each as the change that would replace it. */
  List<TextChange> findAll(String text, String replacement) {
    List<TextChange> found = new ArrayList<>();
    if (query.isEmpty()) {
      return found;
    }
    try {
      long looks = LOOKS + LOOKS_PER_CHARACTER * text.length();
      Matcher matcher =
          pattern()
              .matcher(
                  new BudgetedCharSequence(
                      text, looks, () -> new InvalidSearchException("Takes too long")));
      for (int done = 0; matcher.find(); done = matcher.end()) {
        StringBuilder replaced = new StringBuilder();
        matcher.appendReplacement(
            replaced,
            isPattern ? replacement.replace("\\n", "\n") : Matcher.quoteReplacement(replacement));
        found.add(
            new TextChange(
                matcher.start(), matcher.group(), replaced.substring(matcher.start() - done)));
      }
      return found;
    } catch (PatternSyntaxException fault) {
      throw new InvalidSearchException(fault.getDescription());
    } catch (IllegalArgumentException | IndexOutOfBoundsException fault) {
      throw new InvalidSearchException("The replacement names no group; write \\$ for a $");
    } catch (StackOverflowError fault) {
      throw new InvalidSearchException("Takes too long");
    }
  }

  private Pattern pattern() {
    String core = isPattern ? query : Pattern.quote(query);
    return Pattern.compile(
        wholeWords ? "(?<!" + WORD + ")(?:" + core + ")(?!" + WORD + ")" : core,
        Pattern.MULTILINE | (matchesCase ? 0 : Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE));
  }
}
