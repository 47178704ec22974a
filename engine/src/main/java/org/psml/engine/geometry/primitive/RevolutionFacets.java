package org.psml.engine.geometry.primitive;

import java.util.ArrayList;
import java.util.List;
import org.psml.engine.geometry.FacetedMesh;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.math.Vec3;

/**
 * Tells the flat faces of a swept mesh, from what {@link RevolutionMesher} has added to it. Normals
 * come from the profile and not from the points, so those of slivers are as exact as any.
 */
final class RevolutionFacets {
  /**
   * A run of triangles: one flat face, or a band with a face at each step.
   *
   * @param normal of a band: that of its side of the profile, as x outward and y upward
   */
  private record Run(int triangles, Vec3 normal, boolean isBand, int smoothGroup) {}

  private final List<Run> runs = new ArrayList<>();
  private final AngularSweep sweep;
  private final double[] roundX;
  private final double[] roundZ;
  private final int steps;
  private int facetCount;
  private int smoothGroup;

  /** For a sweep whose steps begin and end in these directions, before stretching. */
  RevolutionFacets(AngularSweep sweep, double[] roundX, double[] roundZ) {
    this.sweep = sweep;
    this.roundX = roundX;
    this.roundZ = roundZ;
    steps = roundX.length - 1;
  }

  void addFlat(int triangles, Vec3 normal) {
    runs.add(new Run(triangles, normal, false, smoothGroup));
    facetCount++;
  }

  void addBand(int triangles, double out, double up) {
    runs.add(new Run(triangles, new Vec3(out, up, 0), true, smoothGroup));
    facetCount += steps;
  }

  /** Puts a crease between what has been added and what follows. */
  void endSmoothGroup() {
    smoothGroup++;
  }

  FacetedMesh of(Mesh mesh) {
    int[] starts = new int[facetCount + 1];
    double[] normals = new double[3 * facetCount];
    int[] groups = new int[facetCount];
    int facet = 0;
    for (Run run : runs) {
      int count = run.isBand() ? steps : 1;
      int triangles = run.triangles() / count;
      for (int step = 0; step < count; step++, facet++) {
        starts[facet + 1] = starts[facet] + triangles;
        groups[facet] = run.smoothGroup();
        if (run.isBand()) {
          putNormal(run.normal(), step, normals, 3 * facet);
        } else {
          run.normal().putIn(normals, 3 * facet);
        }
      }
    }
    return new FacetedMesh(mesh, starts, normals, groups);
  }

  /** It leans toward the middle of the step, and stands square to the band's side at both ends. */
  private void putNormal(Vec3 side, int step, double[] normals, int at) {
    double middleX = roundX[step] + roundX[step + 1];
    double middleZ = roundZ[step] + roundZ[step + 1];
    double x = side.x() * middleX;
    double y = side.y() * (middleX * middleX + middleZ * middleZ) / 2;
    double z = (side.x() * middleZ - sweep.shear() * x) / sweep.depth();
    double scale = 1 / Math.sqrt(x * x + y * y + z * z);
    normals[at] = x * scale;
    normals[at + 1] = y * scale;
    normals[at + 2] = z * scale;
  }
}
