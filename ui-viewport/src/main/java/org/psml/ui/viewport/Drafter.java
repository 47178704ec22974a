package org.psml.ui.viewport;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Cancellation;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.PlacedSolid;
import org.psml.engine.model.Branch;
import org.psml.engine.model.Colour;
import org.psml.engine.model.Model;
import org.psml.engine.model.Node;
import org.psml.engine.model.Statistics;

/** Turns orders into drawings, reusing the last one's meshes. For one thread, with a deep stack. */
final class Drafter {
  private static final int MOST_SCOPES = 48;

  /**
   * JavaFX keeps about 700 bytes for a triangle and its share of the edges; leave the rest room.
   */
  private static final int HEAP_PER_TRIANGLE = 2000;

  private record Pruned(Model model, Filter filter, int depth, Node root) {}

  private final LabelColours colours = new LabelColours();
  private final Map<Node, Integer> levels = new WeakHashMap<>();
  private final ChunkCache chunks;
  private final ChunkCache glowChunks;
  private @Nullable Pruned pruned;

  Drafter() {
    this((int) Math.min(1_200_000, Runtime.getRuntime().maxMemory() / HEAP_PER_TRIANGLE));
  }

  /** A drafter that draws coarser past a number of triangles. */
  Drafter(int budget) {
    chunks = new ChunkCache(colours, budget);
    glowChunks = new ChunkCache(colours, budget / 4);
  }

  Drawing draw(Order order, Cancellation cancellation) {
    Node root = shownRoot(order);
    Map<String, Colour> legend = legend(order, root);
    List<ChunkCache.Located> parcels =
        chunks.locate(branch(order, root), order.style(), cancellation);
    Bounds bounds = around(parcels);
    Plane plane = order.slice() == null || bounds.isEmpty() ? null : order.slice().through(bounds);
    ChunkCache.Result result =
        chunks.mesh(parcels, root.terminalCount(), order.style(), plane, order.eye(), cancellation);
    return new Drawing(
        order,
        parcels,
        result.chunks(),
        bounds,
        plane,
        result.coarse(),
        Pruning.fullDepth(order.model().root().node(), order.model().root().node(), levels),
        glow(order, root, plane, cancellation),
        legend);
  }

  private Node shownRoot(Order order) {
    if (pruned == null
        || !pruned.model().equals(order.model())
        || !pruned.filter().equals(order.filter())
        || pruned.depth() != order.depth()) {
      Node root = Pruning.filtered(order.model().root().node(), order.filter());
      root = order.depth() == ViewOptions.ALL_LEVELS ? root : Pruning.toDepth(root, order.depth());
      pruned = new Pruned(order.model(), order.filter(), order.depth(), root);
    }
    return pruned.root();
  }

  private Drawing.Glow glow(
      Order order, Node root, @Nullable Plane plane, Cancellation cancellation) {
    Target target = order.highlight();
    if (target == null) {
      return Drawing.Glow.NONE;
    }
    Node lit = Pruning.only(root, target);
    Style style = order.style().glowing();
    List<ChunkCache.Located> parcels = glowChunks.locate(branch(order, lit), style, cancellation);
    List<PlacedSolid> scopes = Search.scopes(root, target, MOST_SCOPES + 1);
    return new Drawing.Glow(
        glowChunks
            .mesh(parcels, lit.terminalCount(), style, plane, order.eye(), cancellation)
            .chunks(),
        around(parcels),
        lit.terminalCount(),
        scopes.size() > MOST_SCOPES ? scopes.subList(0, 1) : scopes);
  }

  private Map<String, Colour> legend(Order order, Node root) {
    Style style = order.style();
    boolean voids = style.voids() != ViewOptions.Voids.HIDDEN;
    boolean solids = style.byLabel() && style.voids() != ViewOptions.Voids.ALONE;
    Map<String, Colour> legend = new LinkedHashMap<>();
    if (voids || solids) {
      for (Statistics.Row row : new Model(root, style.segments()).statistics().rows()) {
        if (row.kind() == Statistics.Kind.VOID
            ? voids
            : solids && row.kind() == Statistics.Kind.SOLID) {
          legend.put(row.label(), colours.of(row.label()));
        }
      }
    }
    return legend;
  }

  private static Branch branch(Order order, Node root) {
    Branch whole = order.model().root();
    return new Branch(root, whole.pose(), whole.material(), whole.isVoid());
  }

  private static Bounds around(List<ChunkCache.Located> parcels) {
    return parcels.stream().map(ChunkCache.Located::bounds).reduce(Bounds.EMPTY, Bounds::union);
  }
}
