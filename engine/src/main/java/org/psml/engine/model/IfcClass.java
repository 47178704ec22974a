package org.psml.engine.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A class of IFC4 that the property {@code ifc} can name.
 *
 * @param ownAttributes how many attributes it has after the tag that all elements have; all of them
 *     are optional
 * @param quantities the standard's set of quantities for it; empty if a model can tell none of them
 */
public record IfcClass(String name, int ownAttributes, String quantities) {
  public static final IfcClass PROXY =
      new IfcClass("IfcBuildingElementProxy", 1, "Qto_BuildingElementProxyQuantities");

  /** The class of all voids. */
  public static final IfcClass SPACE = new IfcClass("IfcSpace", 0, "Qto_SpaceBaseQuantities");

  private static final List<IfcClass> ALL =
      Stream.of(
              Stream.of(
                      "Wall", "Slab", "Beam", "Column", "Member", "Plate", "Footing", "RampFlight")
                  .map(kind -> new IfcClass("Ifc" + kind, 1, "Qto_" + kind + "BaseQuantities")),
              Stream.of(
                      "Roof",
                      "Stair",
                      "Ramp",
                      "Railing",
                      "Covering",
                      "Chimney",
                      "CurtainWall",
                      "ShadingDevice",
                      "BuildingElementPart",
                      "Furniture",
                      "GeographicElement",
                      "TransportElement",
                      "DiscreteAccessory",
                      "Fastener",
                      "Tank",
                      "PipeSegment",
                      "DuctSegment",
                      "SanitaryTerminal",
                      "LightFixture")
                  .map(kind -> new IfcClass("Ifc" + kind, 1, "")),
              Stream.of(
                  new IfcClass("IfcDoor", 5, "Qto_DoorBaseQuantities"),
                  new IfcClass("IfcWindow", 5, "Qto_WindowBaseQuantities"),
                  new IfcClass("IfcStairFlight", 5, "Qto_StairFlightBaseQuantities"),
                  new IfcClass("IfcPile", 2, "Qto_PileBaseQuantities"),
                  new IfcClass("IfcElementAssembly", 2, ""),
                  new IfcClass("IfcFurnishingElement", 0, ""),
                  new IfcClass("IfcCivilElement", 0, ""),
                  PROXY,
                  SPACE))
          .flatMap(Function.identity())
          .toList();

  /** In any letter case, with or without Ifc before it. */
  public static Optional<IfcClass> named(String name) {
    String plain = name.strip().replaceFirst("(?i)StandardCase$", "");
    return ALL.stream()
        .filter(
            known ->
                known.name.equalsIgnoreCase(plain) || known.name.equalsIgnoreCase("Ifc" + plain))
        .findFirst();
  }

  /** Doors and windows are measured by their width and height. */
  public boolean isOpening() {
    return name.equals("IfcDoor") || name.equals("IfcWindow");
  }

  public static List<String> names() {
    return ALL.stream().map(IfcClass::name).toList();
  }
}
