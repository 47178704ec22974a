package org.psml.engine.base;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The changes from one version of a text to another, so that a place in the first can be found in
 * the second. Lines that stand once in each version are taken as fixed points.
 *
 * @param changes in order, by offsets in the old text
 */
public record TextDiff(List<TextChange> changes) {
  public static TextDiff of(String before, String after) {
    List<TextChange> changes = new ArrayList<>();
    split(0, before, after, changes);
    return new TextDiff(changes);
  }

  /** Where a span of an earlier version of a file is in its text now. */
  public static Span relocate(Span span, Source now) {
    return of(span.source().text(), now.text()).map(span, now);
  }

  /** Where a span of the old text is in the new one. */
  public Span map(Span span, Source now) {
    int start = map(span.start());
    int end = Math.max(start, map(span.end()));
    String text = span.text();
    // Text that was added next to it can look like its own start or end.
    for (int candidate : new int[] {start, end - text.length()}) {
      if (now.text().startsWith(text, candidate)) {
        return now.span(candidate, candidate + text.length());
      }
    }
    return now.span(start, end);
  }

  /** Where an offset of the old text is in the new one. */
  public int map(int offset) {
    int shift = 0;
    for (TextChange change : changes) {
      if (offset < change.removedEnd()) {
        return change.map(offset) + shift;
      }
      shift += change.inserted().length() - change.removed().length();
    }
    return offset + shift;
  }

  private static void split(int offset, String before, String after, List<TextChange> into) {
    TextChange change = TextChange.between(before, after);
    int start = offset + change.start();
    List<String> old = List.of(change.removed().split("\n", -1));
    List<String> now = List.of(change.inserted().split("\n", -1));
    int[] cut = old.size() > 1 && now.size() > 1 ? cut(old, now) : new int[0];
    if (cut.length > 0) {
      int inOld = lengthOf(old, cut[0]);
      int inNew = lengthOf(now, cut[1]);
      split(
          start, change.removed().substring(0, inOld), change.inserted().substring(0, inNew), into);
      split(
          start + inOld,
          change.removed().substring(inOld),
          change.inserted().substring(inNew),
          into);
    } else if (!change.isEmpty()) {
      into.add(new TextChange(start, change.removed(), change.inserted()));
    }
  }

  /** A line of each version, not the first, that belong together; none if there are none. */
  private static int[] cut(List<String> old, List<String> now) {
    Map<String, Integer> inOld = uniqueLines(old);
    Map<String, Integer> inNew = uniqueLines(now);
    int middle = old.size() / 2;
    for (int i = 0; i <= old.size(); i++) {
      int line = middle + (i % 2 == 0 ? i / 2 : -(i + 1) / 2);
      String key = line > 0 && line < old.size() ? old.get(line).strip() : "";
      if (!key.isEmpty() && inOld.getOrDefault(key, 0) > 0 && inNew.getOrDefault(key, 0) > 0) {
        return new int[] {line, inNew.getOrDefault(key, 0)};
      }
    }
    return old.size() == now.size() ? new int[] {middle, middle} : new int[0];
  }

  /** The index of each line, or -1 if it stands more than once. */
  private static Map<String, Integer> uniqueLines(List<String> lines) {
    Map<String, Integer> places = new HashMap<>();
    for (int i = 0; i < lines.size(); i++) {
      places.merge(lines.get(i).strip(), i, (first, second) -> -1);
    }
    return places;
  }

  private static int lengthOf(List<String> lines, int count) {
    return lines.stream().limit(count).mapToInt(line -> line.length() + 1).sum();
  }

  /** The new text, given the old. */
  public String applyTo(String text) {
    StringBuilder result = new StringBuilder();
    int done = 0;
    for (TextChange change : changes) {
      result.append(text, done, change.start()).append(change.inserted());
      done = change.removedEnd();
    }
    return result.append(text, done, text.length()).toString();
  }
}
