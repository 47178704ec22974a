package org.psml.ui.viewport;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The arrays of one JavaFX mesh, which nobody may write to. Equal only to itself.
 *
 * <p>Lines are thin triangles, drawn as wires. They have no look, but a grain: the size of the
 * elements that they outline.
 */
final class Batch {
  final @Nullable Look look;
  final double grain;
  final float[] points;
  final float[] normals;
  final float[] uvs;
  final int[] faces;

  /** Tells, nearly always, whether two batches have the same points. */
  final int pointsHash;

  Batch(
      @Nullable Look look,
      double grain,
      float[] points,
      float[] normals,
      float[] uvs,
      int[] faces) {
    this.look = look;
    this.grain = grain;
    this.points = points;
    this.normals = normals;
    this.uvs = uvs;
    this.faces = faces;
    this.pointsHash = Arrays.hashCode(points);
  }

  int triangles() {
    return faces.length / 9;
  }
}
