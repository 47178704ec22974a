package org.psml.ui.viewport;

import java.util.List;
import org.psml.engine.geometry.Bounds;

/**
 * The meshes of one parcel.
 *
 * @param triangles those of its surfaces
 */
record Chunk(Bounds bounds, List<Batch> batches, int triangles) {}
