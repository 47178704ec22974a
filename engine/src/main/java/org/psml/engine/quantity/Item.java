package org.psml.engine.quantity;

import java.util.Map;
import org.psml.engine.model.Material;
import org.psml.engine.model.MaterialPresets;
import org.psml.engine.model.Property;
import org.psml.engine.model.Statistics;

/** What terminals must share to be counted in one line. */
public record Item(String label, boolean isVoid, String material, Map<String, Object> properties) {
  public static Item of(String label, boolean isVoid, Material material) {
    return new Item(label, isVoid, material.name(), material.properties());
  }

  public Statistics.Kind kind() {
    return isVoid ? Statistics.Kind.VOID : Statistics.Kind.SOLID;
  }

  /** Some of these terminals with their mass and cost. A void has neither. */
  public Measures priced(Measures bare, LengthUnit unit) {
    double density =
        properties.get(Property.DENSITY) instanceof Double given
            ? given
            : MaterialPresets.densityOf(material);
    boolean hasPrice =
        properties.containsKey(Property.COST_PER_VOLUME)
            || properties.containsKey(Property.COST_PER_PIECE);
    double cost =
        (Double) properties.getOrDefault(Property.COST_PER_VOLUME, 0.0) * bare.volume()
            + (Double) properties.getOrDefault(Property.COST_PER_PIECE, 0.0)
                * (double) bare.count();
    return new Measures(
        bare.count(),
        bare.volume(),
        bare.area(),
        bare.footprint(),
        isVoid ? Double.NaN : density * bare.volume() * unit.metres * unit.metres * unit.metres,
        isVoid || !hasPrice ? Double.NaN : cost);
  }
}
