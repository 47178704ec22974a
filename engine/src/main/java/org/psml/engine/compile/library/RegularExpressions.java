package org.psml.engine.compile.library;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.PatternSyntaxException;
import org.psml.engine.base.BudgetedCharSequence;
import org.psml.engine.base.BudgetedPattern;
import org.psml.engine.code.value.ArrayValue;
import org.psml.engine.code.value.TextValue;
import org.psml.engine.code.value.Type;

/** The methods of String that take a regular expression. Each look at the text is charged. */
final class RegularExpressions {
  private static final int WORK_PER_PATTERN_CHAR = 200;
  private static final int READS_PER_CHARGE = 256;
  private static final int WORK_PER_READ = 25;
  private static final int WORK_PER_MATCH = 100;

  private RegularExpressions() {}

  private static CharSequence chargedText(Arguments call) {
    return new BudgetedCharSequence(
        call.text(0),
        reads -> {
          if (reads % READS_PER_CHARGE == 0) {
            call.charge(READS_PER_CHARGE * WORK_PER_READ);
          }
        });
  }

  private static Matcher matcher(Arguments call) {
    String expression = call.text(1);
    call.charge(WORK_PER_PATTERN_CHAR * (4L + expression.length()));
    try {
      return BudgetedPattern.compile(expression)
          .matcher(chargedText(call))
          .useTransparentBounds(true);
    } catch (PatternSyntaxException invalid) {
      throw call.error(
          Arguments.quoted(expression)
              + " is not a regular expression: "
              + invalid.getDescription(),
          "to mean a sign such as + or ( itself, put it in square brackets: [+]");
    }
  }

  static boolean matches(Arguments call) {
    return matcher(call).matches();
  }

  static String replace(Arguments call, boolean all) {
    Matcher matcher = matcher(call);
    String replacement = call.text(2);
    long groups = replacement.chars().filter(c -> c == '$').count();
    StringBuilder result = new StringBuilder();
    try {
      for (boolean found = matcher.find(); found; found = all && matcher.find()) {
        call.charge(WORK_PER_MATCH + replacement.length());
        if (result.length() + groups * (matcher.end() - matcher.start())
            > 4L * TextValue.MAX_CHARS) {
          call.reserveText(Long.MAX_VALUE);
        }
        matcher.appendReplacement(result, replacement);
      }
    } catch (IllegalArgumentException | IndexOutOfBoundsException invalid) {
      throw call.error(
          "the replacement "
              + Arguments.quoted(replacement)
              + " cannot be used: "
              + invalid.getMessage(),
          "$1 stands for the first group; replace(old, new) takes both texts as they are");
    }
    return matcher.appendTail(result).toString();
  }

  /** Splits as {@link String#split(String, int)} does, which cannot be given a charged text. */
  static ArrayValue split(Arguments call, int limit) {
    Matcher matcher = matcher(call);
    String text = call.text(0);
    List<TextValue> parts = new ArrayList<>();
    int start = 0;
    while ((limit <= 0 || parts.size() < limit - 1) && matcher.find()) {
      call.charge(WORK_PER_MATCH);
      if (matcher.end() > 0) {
        parts.add(MethodTable.text(text.substring(start, matcher.start()), call));
        start = matcher.end();
      }
    }
    parts.add(MethodTable.text(text.substring(start), call));
    while (limit == 0
        && start > 0
        && !parts.isEmpty()
        && parts.get(parts.size() - 1).length() == 0) {
      parts.remove(parts.size() - 1);
    }
    return call.newArray(Type.STRING, parts);
  }
}
