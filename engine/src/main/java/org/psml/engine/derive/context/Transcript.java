package org.psml.engine.derive.context;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.CodeSite;
import org.psml.engine.base.Wording;
import org.psml.engine.derive.tree.ActiveNode;
import org.psml.engine.derive.tree.RuleTrace;

/** What a run prints and warns of, kept so that each subtree's share can be played again. */
public final class Transcript {
  private static final int MOST_LINES = 1_000_000;
  private static final long MOST_CHARS = 50_000_000;
  private static final int MOST_WARNINGS = 200;

  /** What a warning is about. Only the first on a topic is kept. */
  public record Topic(CodeSite site, String tag) {}

  public record Warning(Topic topic, String message, @Nullable String hint, RuleTrace trace) {}

  /** The state at the start of a subtree. */
  public record Mark(int lines, long chars, Map<Topic, Warning> warnings) {}

  /** A line, or a part of one. */
  public record Printed(String text, boolean endsLine) {}

  /** A subtree's share; its top node had the given depth. */
  public record Excerpt(List<Printed> lines, long chars, List<Warning> warnings, int depth) {
    static final Excerpt EMPTY = new Excerpt(List.of(), 0, List.of(), 0);
  }

  private final int mostLines;
  private final long mostChars;
  private final List<Printed> lines = new ArrayList<>();
  private long chars;

  /** Those of the innermost marked subtree, which keeps even those that were given before. */
  private Map<Topic, Warning> warnings = Map.of();

  /** A transcript that may be {@code times} as long as usual. */
  Transcript(int times) {
    mostLines = times * MOST_LINES;
    mostChars = times * MOST_CHARS;
  }

  /** The limit, in words. */
  public String limit() {
    return Wording.count(mostLines, "line") + " or " + Wording.count(mostChars, "character");
  }

  /** Prints a line, unless that would pass the limit. */
  public boolean print(String line) {
    return add(new Printed(line, true));
  }

  /** Like {@link #print}, but the next print continues the line. */
  public boolean printPart(String text) {
    return add(new Printed(text, false));
  }

  private boolean add(Printed printed) {
    chars += printed.text().length();
    return lines.size() < mostLines && chars <= mostChars && lines.add(printed);
  }

  boolean hasWarned(Topic topic) {
    return warnings.containsKey(topic) || warnings.size() >= MOST_WARNINGS;
  }

  void warn(Warning warning) {
    if (warnings.isEmpty()) {
      warnings = new LinkedHashMap<>();
    }
    if (!hasWarned(warning.topic())) {
      warnings.put(warning.topic(), warning);
    }
  }

  public Mark mark() {
    Mark mark = new Mark(lines.size(), chars, warnings);
    warnings = Map.of();
    return mark;
  }

  /** The share of the subtree that is about to be closed. */
  public Excerpt since(Mark mark, int depth) {
    if (lines.size() == mark.lines && warnings.isEmpty()) {
      return Excerpt.EMPTY;
    }
    return new Excerpt(
        List.copyOf(lines.subList(mark.lines, lines.size())),
        chars - mark.chars,
        List.copyOf(warnings.values()),
        depth);
  }

  public void close(Mark mark) {
    Map<Topic, Warning> inner = warnings;
    warnings = mark.warnings;
    if (!inner.isEmpty()) {
      inner.values().forEach(this::warn);
    }
  }

  public boolean allows(Excerpt excerpt) {
    return lines.size() + excerpt.lines.size() <= mostLines && chars + excerpt.chars <= mostChars;
  }

  /** Plays an excerpt as if the subtree had been derived at a place. */
  public void replay(Excerpt excerpt, ActiveNode node) {
    lines.addAll(excerpt.lines);
    chars += excerpt.chars;
    for (Warning old : excerpt.warnings) {
      if (!hasWarned(old.topic)) {
        RuleTrace above = node.activeParent == null ? null : node.activeParent.trace();
        warn(new Warning(old.topic, old.message, old.hint, old.trace.moved(excerpt.depth, above)));
      }
    }
  }

  public List<String> lines() {
    List<String> whole = new ArrayList<>();
    StringBuilder open = new StringBuilder();
    for (Printed printed : lines) {
      if (printed.endsLine()) {
        whole.add(open.isEmpty() ? printed.text() : open + printed.text());
        open.setLength(0);
      } else {
        open.append(printed.text());
      }
    }
    if (!open.isEmpty()) {
      whole.add(open.toString());
    }
    return Collections.unmodifiableList(whole);
  }

  public Collection<Warning> warnings() {
    return warnings.values();
  }
}
