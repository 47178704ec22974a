package org.psml.ui.inspector.tree;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.primitive.Primitive;
import org.psml.engine.model.Amount;
import org.psml.engine.model.Branch;
import org.psml.engine.model.Colour;
import org.psml.engine.model.Element;
import org.psml.engine.model.Lineage;
import org.psml.engine.model.Material;
import org.psml.ui.inspector.NumberText;

/** Puts what is known of an element or a node into words. */
final class SelectionProperties {
  private SelectionProperties() {}

  /** By heading, in the order to show them. */
  static Map<String, String> of(Lineage lineage) {
    Element element = lineage.element();
    Branch branch = lineage.last();
    Solid solid = element == null ? branch.node().shape() : element.solid();
    Pose pose = element == null ? branch.pose() : element.pose();
    String type = solid instanceof Primitive primitive ? primitive.type().word() : "Mesh";
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put(
        "Type",
        type + (element == null ? ", divided further" : element.isVoid() ? ", void" : ", solid"));
    facts.put("Size", triple(solid.size(), 0, " × "));
    facts.put("Centre", triple(pose.origin(), 1e-12 * solid.size().length(), ", "));
    facts.put("Volume", NumberText.measure(solid.volume()));
    if (element == null) {
      facts.put("Holds", NumberText.amount(Amount.of(branch)));
    }
    facts.put("Appearance", appearance(branch.material()));
    return facts;
  }

  private static String triple(Vec3 vector, double noise, String separator) {
    return DoubleStream.of(vector.x(), vector.y(), vector.z())
        .mapToObj(part -> NumberText.measure(Math.abs(part) < noise ? 0 : part))
        .collect(Collectors.joining(separator));
  }

  private static String appearance(Material material) {
    List<String> parts = new ArrayList<>();
    if (!material.name().isEmpty()) {
      parts.add("material " + material.name());
    }
    parts.add("colour " + hex(material.baseColour()));
    if (!material.emissive().equals(Colour.BLACK)) {
      parts.add("emissive " + hex(material.emissive()));
    }
    if (material.transparency() > 0) {
      parts.add("transparency " + NumberText.measure(material.transparency()));
    }
    if (material.texture() != null) {
      parts.add("texture " + material.texture().getFileName());
    }
    if (material.bumpMap() != null) {
      parts.add("bump map " + material.bumpMap().getFileName());
    }
    return String.join(", ", parts);
  }

  private static String hex(Colour colour) {
    return DoubleStream.of(colour.red(), colour.green(), colour.blue())
        .mapToObj(part -> "%02x".formatted(Math.round(255 * Math.max(0, Math.min(1, part)))))
        .collect(Collectors.joining("", "#", ""));
  }
}
