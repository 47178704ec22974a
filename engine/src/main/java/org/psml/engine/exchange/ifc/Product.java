package org.psml.engine.exchange.ifc;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.Solid;
import org.psml.engine.model.Element;
import org.psml.engine.model.IfcClass;
import org.psml.engine.quantity.Item;

/**
 * A building element or a space.
 *
 * @param identity its path, with each node's number among its siblings of the same name
 * @param shape the shape that its node was given
 * @param parts its terminals, by what they are
 */
record Product(
    String identity, String name, IfcClass type, Solid shape, Map<Item, List<Element>> parts) {
  Product(String identity, String name, IfcClass type, Solid shape) {
    this(identity, name, type, shape, new LinkedHashMap<>());
  }

  void add(Element element) {
    parts
        .computeIfAbsent(
            Item.of(element.label(), element.isVoid(), element.material()),
            unused -> new ArrayList<>())
        .add(element);
  }

  Stream<Element> elements() {
    return parts.values().stream().flatMap(List::stream);
  }

  Bounds bounds() {
    return elements()
        .map(element -> Bounds.centred(element.solid().size()).placed(element.pose()))
        .reduce(Bounds.EMPTY, Bounds::union);
  }
}
