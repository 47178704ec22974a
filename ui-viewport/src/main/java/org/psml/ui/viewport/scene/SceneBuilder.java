package org.psml.ui.viewport.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.psml.engine.base.Cancellation;
import org.psml.engine.geometry.LineSegment;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.mesh.MeshSolid;
import org.psml.engine.model.Model;
import org.psml.engine.model.Node;
import org.psml.engine.model.Part;
import org.psml.engine.model.Terminal;
import org.psml.engine.render.scene.SceneIndexer;

/**
 * Builds one scene after another, indexing only what changed. For one thread, with a deep stack.
 */
public final class SceneBuilder {
  /** More lines than this would hide the model, and be slow to draw. */
  private static final int MOST_RIM_EDGES = 4000;

  private final SceneIndexer indexer = new SceneIndexer();
  private final Map<Node, Integer> levels = new WeakHashMap<>();

  public ShownScene build(SceneRequest request, Cancellation cancellation) {
    Model whole = request.model();
    Node root = whole.root().node();
    Node shown = TreePruner.filtered(root, request.filter());
    Integer depth = request.depth();
    int fullDepth = depth == null ? 0 : TreePruner.fullDepth(root, root, levels);
    if (depth != null && depth < fullDepth) {
      shown = TreePruner.toDepth(shown, depth);
    }
    Model model = shown.equals(root) ? whole : new Model(shown, whole.segments());
    List<LineSegment> rims = new ArrayList<>();
    addRims(shown, Pose.IDENTITY, rims);
    return new ShownScene(
        request, indexer.index(model, request.voids(), cancellation), fullDepth, rims);
  }

  private static void addRims(Node node, Pose pose, List<LineSegment> rims) {
    if (!node.hasOpenMesh()) {
      return;
    }
    for (int i = 0; i < node.partCount() && rims.size() < MOST_RIM_EDGES; i++) {
      Part part = node.part(i);
      Pose inWorld = pose.times(node.pose(i));
      if (part instanceof Node child) {
        addRims(child, inWorld, rims);
      } else if (((Terminal) part).solid() instanceof MeshSolid mesh) {
        double[] ends = mesh.rim();
        for (int at = 0; at < ends.length && rims.size() < MOST_RIM_EDGES; at += 6) {
          rims.add(
              new LineSegment(
                  inWorld.apply(new Vec3(ends[at], ends[at + 1], ends[at + 2])),
                  inWorld.apply(new Vec3(ends[at + 3], ends[at + 4], ends[at + 5]))));
        }
      }
    }
  }
}
