package org.psml.engine.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Source;
import org.psml.engine.base.Span;
import org.psml.engine.base.Wording;
import org.psml.engine.syntax.tree.Name;
import org.psml.engine.syntax.tree.TrailingComment;

/**
 * A parsed attribute file. Group names are distinct, and no group extends itself or an unknown one.
 */
public record AttributeFile(Source source, List<Group> groups) {

  /** A named set of values, with those that it declares itself. */
  public record Group(Name name, @Nullable Name parent, List<Entry> entries) {}

  /** {@code name = value; // remark}. */
  public record Entry(Name name, Literal value, Span valueSpan, TrailingComment comment) {}

  /** Parses an attribute file, or throws a {@link Mistake}. */
  public static AttributeFile parse(Source source) {
    return new AttributeFileReader(source).file();
  }

  public Optional<Group> group(String name) {
    return groups.stream().filter(group -> group.name().text().equals(name)).findFirst();
  }

  /** The message for a group that is not here. */
  public String missingGroupMessage(String name) {
    return source.name() + " has no group '" + name + "'";
  }

  /** What may have been meant by the name of a group that is not here. */
  public @Nullable String hintFor(String name) {
    return Wording.nearestOrAll(
        name, groups.stream().map(group -> group.name().text()).toList(), "it has");
  }

  /** A group, then the group that it extends, and so on; empty if there is no such group. */
  public List<Group> lineage(String name) {
    List<Group> lineage = new ArrayList<>();
    Optional<Group> next = group(name);
    while (next.isPresent() && lineage.size() <= groups.size()) {
      lineage.add(next.get());
      next = Optional.ofNullable(next.get().parent()).flatMap(parent -> group(parent.text()));
    }
    return lineage;
  }

  /** The entries that a group puts in force, inherited ones included, by name. */
  public Map<String, Entry> entriesOf(String name) {
    Map<String, Entry> entries = new LinkedHashMap<>();
    List<Group> lineage = lineage(name);
    Collections.reverse(lineage);
    for (Group group : lineage) {
      group.entries().forEach(entry -> entries.put(entry.name().text(), entry));
    }
    return entries;
  }
}
