package org.psml.engine.model;

import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The triangles of an element's mesh that have one material. */
public final class Surface {
  private final Material material;
  private final Supplier<IntStream> triangles;

  Surface(Material material, Supplier<IntStream> triangles) {
    this.material = material;
    this.triangles = triangles;
  }

  public Material material() {
    return material;
  }

  /** Their indices in the mesh, rising. */
  public IntStream triangles() {
    return triangles.get();
  }
}
