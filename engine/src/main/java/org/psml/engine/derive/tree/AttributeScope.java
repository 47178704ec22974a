package org.psml.engine.derive.tree;

import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Hasher;
import org.psml.engine.code.value.AttributeList;
import org.psml.engine.code.value.TextValue;

/**
 * The attributes in force: a group laid over those that were in force before.
 *
 * @param createdAt the serial number of the node that loaded the group
 */
public record AttributeScope(
    Map<String, Object> values, long createdAt, @Nullable AttributeScope under) {

  /** The topmost layer that has a name, or else the lowest of all. */
  public AttributeScope layerWith(String name) {
    AttributeScope layer = this;
    while (layer.under != null && !layer.values.containsKey(name)) {
      layer = layer.under;
    }
    return layer;
  }

  public Set<String> names() {
    Set<String> names = new TreeSet<>();
    for (AttributeScope layer = this; layer != null; layer = layer.under) {
      names.addAll(layer.values.keySet());
    }
    return names;
  }

  /** Adds an attribute's value to a digest. */
  public static void addValue(Hasher hasher, @Nullable Object value) {
    if (value instanceof Double number) {
      hasher.add(1L).add(number.doubleValue());
    } else if (value instanceof Boolean truth) {
      hasher.add(2L).add(truth.booleanValue());
    } else if (value instanceof TextValue text) {
      hasher.add(3L).add(text.digest());
    } else if (value instanceof AttributeList list) {
      hasher.add(4L).add((long) list.items().size());
      list.items().forEach(item -> addValue(hasher, item));
    } else {
      hasher.add(0L);
    }
  }
}
