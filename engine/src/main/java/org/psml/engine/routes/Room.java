package org.psml.engine.routes;

import org.jspecify.annotations.Nullable;
import org.psml.engine.geometry.math.Vec3;

/**
 * A void that is large enough to stand in.
 *
 * @param middle of its floor
 * @param route to the middle, or as near to it as one can get in the room; null if none leads in
 */
public record Room(String path, String label, Vec3 middle, @Nullable Route route) {}
