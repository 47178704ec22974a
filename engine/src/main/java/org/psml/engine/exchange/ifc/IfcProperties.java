package org.psml.engine.exchange.ifc;

import static org.psml.engine.exchange.ifc.StepFile.UNSET;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.psml.engine.exchange.ifc.StepFile.Raw;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.measure.Footprint;
import org.psml.engine.model.Element;
import org.psml.engine.model.IfcClass;
import org.psml.engine.model.Property;
import org.psml.engine.quantity.Item;
import org.psml.engine.quantity.LengthUnit;
import org.psml.engine.quantity.Measures;

/** Writes the quantities, properties and materials of products. */
final class IfcProperties {
  private final StepFile file;
  private final LengthUnit unit;
  private final Map<String, List<Raw>> byMaterial = new LinkedHashMap<>();
  private final Map<Map<String, Object>, List<Raw>> byProperties = new LinkedHashMap<>();

  IfcProperties(StepFile file, LengthUnit unit) {
    this.file = file;
    this.unit = unit;
  }

  /** The standard's own quantities, for the classes that have some which a model can tell. */
  void addBaseQuantities(Product product, Raw entity) {
    double volume =
        product.elements().mapToDouble(element -> element.solid().volume()).sum()
            * Math.pow(unit.metres, 3);
    Vec3 size = product.shape().size().times(unit.metres);
    List<Raw> quantities = new ArrayList<>();
    if (product.type().isOpening()) {
      quantities.addAll(
          List.of(
              quantity("Length", "Width", size.x()),
              quantity("Length", "Height", size.y()),
              quantity("Area", "Area", size.x() * size.y())));
    } else if (!product.type().quantities().isEmpty()) {
      quantities.add(quantity("Volume", "NetVolume", volume));
    }
    if (product.type().equals(IfcClass.SPACE)) {
      double floor =
          product
              .elements()
              .mapToDouble(
                  room -> Footprint.of(room.solid(), Footprint.upIn(room.pose().rotation())))
              .sum();
      quantities.add(quantity("Area", "NetFloorArea", floor * unit.metres * unit.metres));
      quantities.add(quantity("Length", "Height", product.bounds().size().y() * unit.metres));
    }
    if (!quantities.isEmpty()) {
      addQuantities(product.identity(), product.type().quantities(), quantities, entity);
    }
  }

  /** What the table of quantities says of the terminals that make up a body. */
  void describe(String identity, Item item, List<Element> elements, Raw entity) {
    double volume = elements.stream().mapToDouble(element -> element.solid().volume()).sum();
    double mass = item.priced(new Measures(elements.size(), volume, 0, 0, 0, 0), unit).mass();
    List<Raw> quantities =
        new ArrayList<>(
            List.of(
                quantity("Count", "Pieces", elements.size()),
                quantity("Volume", "Volume", volume * Math.pow(unit.metres, 3))));
    if (!Double.isNaN(mass)) {
      quantities.add(quantity("Weight", "Mass", mass));
    }
    addQuantities(identity, "PSML_Quantities", quantities, entity);
    if (!item.material().isEmpty() && !item.isVoid()) {
      byMaterial.computeIfAbsent(item.material(), unused -> new ArrayList<>()).add(entity);
    }
    Map<String, Object> own = new TreeMap<>(item.properties());
    own.remove(Property.IFC);
    if (!own.isEmpty()) {
      byProperties.computeIfAbsent(own, unused -> new ArrayList<>()).add(entity);
    }
  }

  private Raw quantity(String kind, String name, double value) {
    return file.share("IfcQuantity" + kind, name, UNSET, UNSET, value, UNSET);
  }

  private void addQuantities(String identity, String name, List<Raw> quantities, Raw entity) {
    Raw set =
        file.add(
            "IfcElementQuantity",
            StepFile.guid(identity + " " + name),
            UNSET,
            name,
            UNSET,
            UNSET,
            quantities);
    relate("IfcRelDefinesByProperties", identity + " " + name, List.of(entity), set);
  }

  /** Writes what many products share. */
  void finish() {
    byMaterial.forEach(
        (name, entities) ->
            relate(
                "IfcRelAssociatesMaterial",
                "material " + name,
                entities,
                file.add("IfcMaterial", StepFile.label(name), UNSET, UNSET)));
    byProperties.forEach(
        (properties, entities) -> {
          List<Raw> values =
              properties.entrySet().stream()
                  .map(
                      one ->
                          file.add(
                              "IfcPropertySingleValue",
                              StepFile.label(one.getKey()),
                              UNSET,
                              StepFile.typed(
                                  one.getValue() instanceof Double ? "IfcReal" : "IfcText",
                                  one.getValue()),
                              UNSET))
                  .toList();
          String identity =
              properties.entrySet().stream()
                  .map(one -> one.getKey() + "\0" + StepFile.typed("", one.getValue()).text())
                  .collect(Collectors.joining("\0", "properties ", ""));
          relate(
              "IfcRelDefinesByProperties",
              identity,
              entities,
              file.add(
                  "IfcPropertySet",
                  StepFile.guid(identity),
                  UNSET,
                  "PSML_Properties",
                  UNSET,
                  values));
        });
  }

  private void relate(String type, String identity, List<Raw> entities, Raw definition) {
    file.add(
        type, StepFile.guid(identity + " relation"), UNSET, UNSET, UNSET, entities, definition);
  }
}
