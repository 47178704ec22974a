package org.psml.engine.derive;

import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The attributes in force: a group laid over those that were in force before.
 *
 * @param born the serial number of the node that loaded the group
 */
record AttributeScope(Map<String, Object> values, long born, @Nullable AttributeScope under) {

  /** The topmost layer that has a name, or else the lowest of all. */
  AttributeScope holderOf(String name) {
    AttributeScope layer = this;
    while (layer.under != null && !layer.values.containsKey(name)) {
      layer = layer.under;
    }
    return layer;
  }

  Set<String> names() {
    Set<String> names = new TreeSet<>();
    for (AttributeScope layer = this; layer != null; layer = layer.under) {
      names.addAll(layer.values.keySet());
    }
    return names;
  }
}
