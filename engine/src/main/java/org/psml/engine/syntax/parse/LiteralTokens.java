package org.psml.engine.syntax.parse;

import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.psml.engine.base.SourceError;
import org.psml.engine.base.Span;

/** The values of number and text tokens. */
public final class LiteralTokens {
  private static final Pattern ESCAPE =
      Pattern.compile("\\\\(?:u(\\p{XDigit}{4})|([0-3][0-7]{2}|[0-7]{1,2})|(.))");
  private static final Pattern WINDOWS_PATH =
      Pattern.compile("(?i)[^\"\\\\]+(\\\\[^\"\\\\]+)+\\.(png|jpe?g|gif|bmp|obj|properties)");

  private LiteralTokens() {}

  public static int parseInt(Span token) {
    String digits = token.text().replace("_", "").toLowerCase(Locale.ROOT);
    try {
      if (digits.startsWith("0x") || digits.startsWith("0b")) {
        return Integer.parseUnsignedInt(digits.substring(2), digits.charAt(1) == 'x' ? 16 : 2);
      }
      return digits.startsWith("0")
          ? Integer.parseUnsignedInt(digits, 8)
          : Integer.parseInt(digits);
    } catch (NumberFormatException notAnInt) {
      throw digits.startsWith("0")
          ? new SourceError(
              token,
              "'" + token.text() + "' is not an int",
              "as in Java, a leading 0 makes a number octal")
          : new SourceError(
              token, "this number is too large for an int", "add .0 to make it a double");
    }
  }

  public static double parseDouble(Span token) {
    double value = Double.parseDouble(token.text().replace("_", ""));
    if (Double.isInfinite(value)) {
      throw new SourceError(token, "this number is too large");
    }
    return value;
  }

  /**
   * The text between a token's quotes, with Java's escapes resolved. A backslash before any other
   * character stays, for the sake of regular expressions, and so do those of a Windows file name.
   */
  public static String unquoted(Span token) {
    String text = token.text().substring(1, token.text().length() - 1);
    if (text.indexOf('\\') < 0 || WINDOWS_PATH.matcher(text).matches()) {
      return text;
    }
    return ESCAPE.matcher(text).replaceAll(escape -> Matcher.quoteReplacement(unescape(escape)));
  }

  private static String unescape(MatchResult escape) {
    if (escape.group(1) != null) {
      return Character.toString(Integer.parseInt(escape.group(1), 16));
    }
    if (escape.group(2) != null) {
      return Character.toString(Integer.parseInt(escape.group(2), 8));
    }
    int known = "ntrbfs\"'\\".indexOf(escape.group(3));
    return known < 0 ? escape.group() : "\n\t\r\b\f \"'\\".substring(known, known + 1);
  }
}
