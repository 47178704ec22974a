package org.psml.engine.geometry.primitive;

import static org.psml.engine.geometry.primitive.CoordinateSystem.CARTESIAN;
import static org.psml.engine.geometry.primitive.CoordinateSystem.ROTARY;
import static org.psml.engine.geometry.primitive.CoordinateSystem.SPHERICAL;

import java.util.List;
import java.util.stream.Stream;
import org.psml.engine.geometry.GeometryException;

/** The types of primitive: 19 that are made from a few parameters, and two made from outlines. */
public enum ShapeType {
  BOX("Box", CARTESIAN, "width, height, depth"),
  RAMP("Ramp", CARTESIAN, "width, height, depth"),
  RAMP_FRUSTUM("RampFrustum", CARTESIAN, "width, height, depth, end height"),
  RAMP_SECTOR("RampSector", CARTESIAN, "width, height, depth, end height, top width"),
  TETRAHEDRON("Tetrahedron", CARTESIAN, "width, height, depth"),
  TETRAHEDRAL_FRUSTUM("TetrahedralFrustum", CARTESIAN, "width, height, depth, top width"),
  TETRAHEDRAL_SECTOR(
      "TetrahedralSector", CARTESIAN, "width, height, depth, full width, full height, full depth"),
  CYLINDER("Cylinder", ROTARY, "radius, height"),
  CYLINDRICAL_SECTOR("CylindricalSector", ROTARY, "radius, height, theta"),
  CYLINDRICAL_RING("CylindricalRing", ROTARY, "radius, inner radius, height"),
  CYLINDRICAL_FAN("CylindricalFan", ROTARY, "radius, inner radius, height, theta"),
  CONE("Cone", ROTARY, "radius, height"),
  CONIC_FRUSTUM("ConicFrustum", ROTARY, "top radius, bottom radius, height"),
  CONIC_SECTOR("ConicSector", ROTARY, "top radius, bottom radius, height, theta"),
  CONIC_RING("ConicRing", ROTARY, "top radius, bottom radius, thickness, height"),
  CONIC_FAN("ConicFan", ROTARY, "top radius, bottom radius, thickness, height, theta"),
  SPHERE("Sphere", SPHERICAL, "radius"),
  SPHERICAL_RING("SphericalRing", SPHERICAL, "radius, inner radius"),
  SPHERICAL_SECTOR("SphericalSector", SPHERICAL, "radius, inner radius, theta, start of phi, phi"),
  POLYHEDRON("Polyhedron", CARTESIAN, ""),
  REVOLVED("Revolved", ROTARY, "");

  private final String word;
  private final CoordinateSystem system;

  @SuppressWarnings("ImmutableEnumChecker") // made by List.of
  private final List<String> parameters;

  ShapeType(String word, CoordinateSystem system, String parameters) {
    this.word = word;
    this.system = system;
    this.parameters = parameters.isEmpty() ? List.of() : List.of(parameters.split(", "));
  }

  /** The 19 types that {@link #create} makes. */
  public static List<ShapeType> parametric() {
    return Stream.of(values()).filter(type -> !type.parameters.isEmpty()).toList();
  }

  /** The name in a model's text. */
  public String word() {
    return word;
  }

  public CoordinateSystem system() {
    return system;
  }

  /** What {@link #create} takes, in words for messages and manuals. */
  public List<String> parameters() {
    return parameters;
  }

  /**
   * Makes a primitive of this type. Values at the edge of their range give the simpler type that
   * they describe: a ring with an inner radius of 0 is a cylinder.
   *
   * @throws GeometryException if the values describe no such shape
   */
  public Primitive create(double... parameters) {
    return new PrimitiveFactory(this, parameters).build();
  }
}
