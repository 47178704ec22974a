package org.psml.ui.viewport;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.PlacedSolid;
import org.psml.engine.model.Colour;

/**
 * An order carried out, ready for the UI thread.
 *
 * @param bounds round all that is shown, before any section
 * @param coarse whether boxes stand in for some elements
 * @param levels the depth at which the whole derivation shows
 * @param legend the labels that have colours of their own
 */
record Drawing(
    Order order,
    List<ChunkCache.Located> parcels,
    List<Chunk> chunks,
    Bounds bounds,
    @Nullable Plane plane,
    boolean coarse,
    int levels,
    Glow glow,
    Map<String, Colour> legend) {

  /** A highlight: the meshes of some elements, and the first shapes that they were made from. */
  record Glow(List<Chunk> chunks, Bounds bounds, int elements, List<PlacedSolid> scopes) {
    static final Glow NONE = new Glow(List.of(), Bounds.EMPTY, 0, List.of());
  }
}
