package org.psml.engine.csg.overlay;

import java.util.ArrayList;
import java.util.List;
import org.psml.engine.geometry.mesh.index.IntList;

/** The regions that stay of some faces of an overlay, in the overlay's points. */
final class KeptRegions {
  /** Pairs and triples of points, region by region. Those of the next region are added here. */
  final IntList edges = new IntList(64);

  final IntList triangles = new IntList(64);

  /** For each region, the face that it is part of. */
  final List<OverlayFace> faces = new ArrayList<>();

  /** The faces that stay as they were. */
  final List<OverlayFace> intact = new ArrayList<>();

  /** For each region: where its edges end, where its triangles do, and 1 if it is flipped. */
  private final IntList ends = new IntList(32);

  /** Ends a region, which is to be kept or flipped. */
  void end(OverlayFace face, RegionAction action) {
    faces.add(face);
    ends.add(edges.size(), triangles.size(), action == RegionAction.FLIP ? 1 : 0);
  }

  /** Deals with all of a face that nothing has touched. */
  void addWhole(OverlayFace face, RegionAction action) {
    if (action == RegionAction.KEEP) {
      markIntact(face);
    }
    if (action != RegionAction.DROP) {
      edges.addAll(face.outline);
      triangles.addAll(face.triangles);
      end(face, action);
    }
  }

  void markIntact(OverlayFace face) {
    intact.add(face);
  }

  int edgeStart(int region) {
    return region == 0 ? 0 : ends.get(3 * region - 3);
  }

  int triangleStart(int region) {
    return region == 0 ? 0 : ends.get(3 * region - 2);
  }

  boolean isFlipped(int region) {
    return ends.get(3 * region + 2) == 1;
  }
}
