package org.psml.engine.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.mesh.MeshMaterial;
import org.psml.engine.geometry.mesh.MeshSolid;
import org.psml.engine.geometry.mesh.MultiMaterialMesh;
import org.psml.engine.geometry.primitive.Primitive;

/** A terminal in its place in the world, with all that it inherits. */
public record Element(String label, Solid solid, Pose pose, Material material, boolean isVoid) {
  /**
   * What to add to the mesh's u coordinates. The shift follows the element's place, so that equal
   * bricks show different parts of a texture. An imported mesh brings its own coordinates, so
   * meshes are not shifted.
   */
  public double shiftU() {
    return shiftsTexture(solid) ? shiftU(pose.x(), pose.z()) : 0;
  }

  /** {@link #shiftU()} of an element whose centre has this x and z, if it is shifted. */
  public static double shiftU(double x, double z) {
    return fraction(x + z);
  }

  /** What to add to the mesh's v coordinates. */
  public double shiftV() {
    return shiftsTexture(solid) ? shiftV(pose.y()) : 0;
  }

  /** {@link #shiftV()} of an element whose centre has this y, if it is shifted. */
  public static double shiftV(double y) {
    return fraction(y);
  }

  /** Whether the texture on a solid is shifted by the solid's place. */
  public static boolean shiftsTexture(Solid solid) {
    return solid instanceof Primitive;
  }

  /** The element's mesh by material. Only an imported mesh can have more surfaces than one. */
  public List<Surface> surfaces(Mesh mesh) {
    if (!(solid instanceof MeshSolid given) || given.surface().materials().isEmpty()) {
      return List.of(
          new Surface(
              material.withoutProperties(), () -> IntStream.range(0, mesh.triangleCount())));
    }
    Map<Optional<MeshMaterial>, List<Integer>> byMaterial = new LinkedHashMap<>();
    MultiMaterialMesh surface = given.surface();
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      byMaterial
          .computeIfAbsent(
              Optional.ofNullable(surface.material(triangle)), unused -> new ArrayList<>())
          .add(triangle);
    }
    List<Surface> surfaces = new ArrayList<>();
    byMaterial.forEach(
        (own, triangles) ->
            surfaces.add(
                new Surface(
                    material
                        .withoutProperties()
                        .with((Appearance) own.map(MeshMaterial::settings).orElse(null)),
                    () -> triangles.stream().mapToInt(Integer::intValue))));
    return surfaces;
  }

  private static double fraction(double value) {
    return value - Math.floor(value);
  }
}
