package org.psml.engine.tune;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.psml.engine.base.Span;

/** Replaces a stretch of a text. */
public final class SpanReplacer {
  private static final Pattern GAP_TO_REMARK = Pattern.compile("[;,]( {2,})//");

  private SpanReplacer() {}

  static String of(Span old, String replacement) {
    String text = old.source().text();
    return text.substring(0, old.start()) + replacement + text.substring(old.end());
  }

  /** Replaces a value, and keeps a comment that was lined up after it in its column. */
  public static String value(Span old, String replacement) {
    String text = old.source().text();
    Matcher gap = GAP_TO_REMARK.matcher(text).region(old.end(), text.length());
    if (!gap.lookingAt()) {
      return of(old, replacement);
    }
    int spaces = Math.max(2, gap.group(1).length() + old.text().length() - replacement.length());
    return of(
        old.source().span(old.start(), gap.end(1)),
        replacement + text.charAt(old.end()) + " ".repeat(spaces));
  }
}
