package org.psml.engine.assist.manual;

import java.util.List;

/**
 * A few words on a name.
 *
 * @param signature code that shows how it is written or declared
 * @param text a paragraph in Markdown; may be empty
 * @param values what it is worth now, in plain lines
 * @param topic the place in the manual that says more, as {@code page.md#heading}; may be empty
 */
public record HelpText(String signature, String text, List<String> values, String topic) {
  /** Help in the words of a user's comment, which are no Markdown. */
  public static HelpText plain(String signature, String words, List<String> values) {
    return new HelpText(signature, words.replaceAll("\\p{Punct}", "\\\\$0"), values, "");
  }
}
