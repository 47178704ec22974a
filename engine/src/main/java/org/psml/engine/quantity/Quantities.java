package org.psml.engine.quantity;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.psml.engine.model.Statistics;

/** A model's bill of quantities: the measures of each kind of item, in the order of derivation. */
public record Quantities(Map<Item, Measures> items, LengthUnit unit) {
  /** A line of a table; {@code material} is empty where the table does not tell materials apart. */
  public record Key(String name, Statistics.Kind kind, String material) {}

  private static final Comparator<String> BY_CODE =
      Comparator.comparing(text -> text.codePoints().toArray(), Arrays::compare);
  private static final Comparator<Key> ORDER =
      Comparator.comparing(Key::name, BY_CODE)
          .thenComparing(Key::kind)
          .thenComparing(Key::material, BY_CODE);

  /** A line for each label, kind and material. */
  public SortedMap<Key, Measures> lines() {
    return sum(item -> new Key(item.label(), item.kind(), item.material()));
  }

  /** A line for each kind, and each name that items are given. */
  public SortedMap<Key, Measures> groupedBy(Function<Item, String> name) {
    return sum(item -> new Key(name.apply(item), item.kind(), ""));
  }

  private SortedMap<Key, Measures> sum(Function<Item, Key> key) {
    SortedMap<Key, Measures> lines = new TreeMap<>(ORDER);
    items.forEach((item, measures) -> lines.merge(key.apply(item), measures, Measures::plus));
    return lines;
  }

  /** Of all solids or all voids; the mass and the cost are of those that have one. */
  public Measures total(Statistics.Kind kind) {
    return items.entrySet().stream()
        .filter(item -> item.getKey().kind() == kind)
        .map(item -> item.getValue().known())
        .reduce(Measures.NONE, Measures::plus);
  }
}
