package org.psml.ui.inspector.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.psml.engine.model.Property;
import org.psml.engine.model.Statistics;
import org.psml.engine.quantity.Item;
import org.psml.engine.quantity.Measures;
import org.psml.engine.quantity.Quantities;

/**
 * What the table has a row for.
 *
 * @param property the key, if it is by a property; else empty
 */
record Grouping(String title, String property) {
  static final Grouping LABEL = new Grouping("Label", "");
  static final Grouping MATERIAL = new Grouping("Material", "");

  /** The nodes that hold others. They hold each other too, so these rows do not add up. */
  static final Grouping GROUP = new Grouping("Group", "");

  static final List<Grouping> USUAL = List.of(LABEL, MATERIAL, GROUP);

  private static final String NONE = "(none)";

  static Grouping byProperty(String key) {
    return new Grouping(key, key);
  }

  /** Whether the names of its rows are those of nodes, which can be shown and hidden. */
  boolean namesNodes() {
    return equals(LABEL) || equals(GROUP);
  }

  /** Only counts and volumes. */
  Map<Quantities.Key, Measures> rows(Statistics statistics) {
    Map<Quantities.Key, Measures> rows = new LinkedHashMap<>();
    for (Statistics.Row row : statistics.rows()) {
      if ((row.kind() == Statistics.Kind.GROUP) == equals(GROUP)) {
        rows.put(
            new Quantities.Key(row.label(), row.kind(), ""),
            new Measures(
                row.count(), row.volume(), Double.NaN, Double.NaN, Double.NaN, Double.NaN));
      }
    }
    return rows;
  }

  Map<Quantities.Key, Measures> rows(Quantities quantities) {
    return quantities.groupedBy(this::nameOf);
  }

  private String nameOf(Item item) {
    if (!property.isEmpty()) {
      return Property.spell(item.properties().getOrDefault(property, NONE));
    }
    return equals(LABEL) ? item.label() : item.material().isEmpty() ? NONE : item.material();
  }
}
