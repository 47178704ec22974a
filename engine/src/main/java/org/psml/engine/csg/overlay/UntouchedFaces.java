package org.psml.engine.csg.overlay;

import java.util.List;
import org.psml.engine.base.Cancellation;
import org.psml.engine.geometry.math.DisjointSets;
import org.psml.engine.geometry.math.PointWelder;
import org.psml.engine.geometry.mesh.index.EdgeTable;
import org.psml.engine.geometry.mesh.index.IntList;

/**
 * Judges faces that others came near but did not cut. Each shares the fate of all such faces that
 * it adjoins by an edge; a point would not do, since it may lie on another operand.
 */
final class UntouchedFaces {
  private UntouchedFaces() {}

  static void classify(
      List<OverlayFace> faces,
      PointWelder points,
      RegionClassifier classifier,
      KeptRegions kept,
      Cancellation cancellation) {
    DisjointSets groups = adjoining(faces, cancellation);
    InteriorPointFinder[] finders = new InteriorPointFinder[faces.size()];
    OverlayFace[] probed = new OverlayFace[faces.size()];
    for (int i = 0; i < faces.size(); i++) {
      cancellation.check();
      int group = groups.find(i);
      finders[group] = group == i ? new InteriorPointFinder(points) : finders[group];
      int[] corners = faces.get(i).triangles;
      for (int k = 0; k < corners.length; k += 3) {
        if (finders[group].offer(corners[k], corners[k + 1], corners[k + 2])) {
          probed[group] = faces.get(i);
        }
      }
    }
    RegionAction[] actions = new RegionAction[faces.size()];
    for (int i = 0; i < faces.size(); i++) {
      int group = groups.find(i);
      actions[i] = group == i ? classifier.classify(probed[i], finders[i].point()) : actions[group];
      kept.addWhole(faces.get(i), actions[i]);
    }
  }

  private static DisjointSets adjoining(List<OverlayFace> faces, Cancellation cancellation) {
    DisjointSets groups = new DisjointSets(faces.size());
    if (faces.size() == 1) {
      return groups;
    }
    EdgeTable edges = new EdgeTable(3 * faces.size());
    IntList owners = new IntList(3 * faces.size());
    for (int i = 0; i < faces.size(); i++) {
      cancellation.check();
      int[] outline = faces.get(i).outline;
      // Flush faces that adjoin can look opposite ways, where a solid touches itself.
      for (int k = 0; k < outline.length && faces.get(i).coplanar().isEmpty(); k += 2) {
        if (outline[k] != outline[k + 1]) {
          int edge = edges.add(outline[k], outline[k + 1]);
          if (edge == owners.size()) {
            owners.add(i);
          }
          groups.join(i, owners.get(edge));
        }
      }
    }
    return groups;
  }
}
