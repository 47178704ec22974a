package org.psml.engine.derive.tree;

import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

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
}
