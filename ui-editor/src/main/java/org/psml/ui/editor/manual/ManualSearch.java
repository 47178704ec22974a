package org.psml.ui.editor.manual;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the sections of the manual that hold all of some words. */
record ManualSearch(List<String> words) {
  private static final int SNIPPET = 90;

  /** A line of the list beside the page; the snippet is empty unless it is a search's result. */
  record ContentsEntry(ManualPage.ManualSection section, String snippet) {}

  static ManualSearch of(String typed) {
    return new ManualSearch(
        Stream.of(typed.toLowerCase(Locale.ROOT).split("\\s+"))
            .filter(word -> !word.isEmpty())
            .toList());
  }

  /** What to highlight; null if nothing is sought. */
  @Nullable Pattern pattern() {
    return words.isEmpty()
        ? null
        : Pattern.compile(
            words.stream().map(Pattern::quote).collect(Collectors.joining("|")),
            Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
  }

  /**
   * Those whose heading has the words come first, then those with a row or passage that starts so.
   */
  List<ContentsEntry> in(List<ManualPage> pages) {
    return pages.stream()
        .flatMap(page -> page.sections().stream())
        .filter(
            section ->
                count(section.title() + "\n" + String.join("\n", section.passages()))
                    == words.size())
        .map(section -> new ContentsEntry(section, snippet(section)))
        .sorted(
            Comparator.comparingInt(
                entry ->
                    count(entry.section().title()) == words.size()
                        ? 0
                        : starts(entry.snippet()) ? 1 : 2))
        .toList();
  }

  private String snippet(ManualPage.ManualSection section) {
    String passage =
        section.passages().stream()
            .max(Comparator.comparingLong(one -> 2 * count(one) + (starts(one) ? 1 : 0)))
            .orElse(section.title());
    int hit = passage.toLowerCase(Locale.ROOT).indexOf(words.get(0));
    int start = hit < SNIPPET / 2 ? 0 : passage.lastIndexOf(' ', hit - SNIPPET / 4) + 1;
    int end = passage.indexOf(' ', start + SNIPPET);
    return (start > 0 ? "… " : "")
        + (end < 0 ? passage.substring(start) : passage.substring(start, end) + " …");
  }

  private boolean starts(String text) {
    return text.toLowerCase(Locale.ROOT).startsWith(words.get(0));
  }

  private long count(String text) {
    return words.stream().filter(text.toLowerCase(Locale.ROOT)::contains).count();
  }
}
