package org.psml.engine.tune;

import static java.util.Objects.requireNonNull;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Source;
import org.psml.engine.base.Span;

/** Where an attribute file's text, broken or not, has its groups and their values. */
final class AttributeTextIndex {
  /** An entry; {@code whole} runs from its name to its semicolon. */
  record Entry(Span whole, Span value) {}

  /** A group, whose closing brace is at {@code close}. */
  private record Group(@Nullable String parent, Map<String, Entry> entries, int close) {}

  private final Source source;
  private final List<Lexeme> tokens;
  private final Map<String, Group> groups = new HashMap<>();

  AttributeTextIndex(Source source) {
    this.source = source;
    this.tokens = Lexeme.code(source);
    for (int i = 0; i < tokens.size() - 3; i++) {
      if (tokens.get(i).is("attributes") && !tokens.get(i + 1).is("=")) {
        readGroup(i);
      }
    }
  }

  private void readGroup(int start) {
    Map<String, Entry> entries = new HashMap<>();
    for (int i = start + 3; i < tokens.size(); i++) {
      if (tokens.get(i).is("}")) {
        String parent = tokens.get(start + 2).is("extends") ? name(start + 3) : null;
        groups.putIfAbsent(name(start + 1), new Group(parent, entries, tokens.get(i).start()));
        return;
      }
      if (tokens.get(i).is("=")) {
        i = readEntry(i, entries);
      }
    }
  }

  /** Returns the index of the entry's semicolon. One that lacks its own is left out. */
  private int readEntry(int equals, Map<String, Entry> entries) {
    int end = equals + 1;
    boolean sound = true;
    while (end < tokens.size() && !tokens.get(end).is(";")) {
      sound &= !tokens.get(end++).is("=");
    }
    if (sound && end > equals + 1 && end < tokens.size()) {
      entries.putIfAbsent(
          name(equals - 1),
          new Entry(
              source.span(tokens.get(equals - 1).start(), tokens.get(end).end()),
              source.span(tokens.get(equals + 1).start(), tokens.get(end - 1).end())));
    }
    return end;
  }

  private String name(int index) {
    return Normalizer.normalize(tokens.get(index).text(), Normalizer.Form.NFC);
  }

  boolean has(String group) {
    return groups.containsKey(group);
  }

  /** The entry that a group declares itself, or null. */
  @Nullable Entry own(String group, String name) {
    Group found = groups.get(group);
    return found == null ? null : found.entries().get(name);
  }

  /** The entry that a group declares or inherits, or null. */
  @Nullable Entry inForce(String group, String name) {
    Group next = groups.get(group);
    for (int steps = 0; next != null && steps < groups.size(); steps++) {
      Entry entry = next.entries().get(name);
      if (entry != null) {
        return entry;
      }
      next = groups.get(next.parent());
    }
    return null;
  }

  /** The text with one more entry at the end of a group, which must exist. */
  String withEntry(String group, String name, String value) {
    Group found = requireNonNull(groups.get(group));
    Span line = source.span(found.close(), found.close()).wholeLine();
    String entry = name + " = " + value + ";";
    if (!source.text().substring(line.start(), found.close()).isBlank()) {
      return SpanReplacer.of(source.span(found.close(), found.close()), entry + " ");
    }
    String indent =
        found.entries().values().stream()
            .map(other -> other.whole().wholeLine().text().replaceFirst("\\S.*", ""))
            .findFirst()
            .orElse("    ");
    return SpanReplacer.of(source.span(line.start(), line.start()), indent + entry + "\n");
  }

  /** The text without an entry, and without its line if nothing else is on it. */
  String without(Entry entry) {
    Span whole = entry.whole();
    Span line = whole.wholeLine();
    boolean alone = line.text().strip().equals(whole.text());
    Span gone = alone ? line : whole;
    boolean spaceAfter = source.text().startsWith(alone ? "\n" : " ", gone.end());
    return SpanReplacer.of(source.span(gone.start(), gone.end() + (spaceAfter ? 1 : 0)), "");
  }
}
