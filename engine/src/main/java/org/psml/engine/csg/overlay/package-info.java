/**
 * One Boolean of several solids at one tolerance.
 *
 * <p>{@link org.psml.engine.csg.overlay.Overlay} intersects faces, nodes their edges, subdivides
 * them, classifies the regions and builds the result. That result is closed and faces outward, or
 * else a {@link org.psml.engine.csg.overlay.TopologyException} is thrown.
 */
@NullMarked
package org.psml.engine.csg.overlay;

import org.jspecify.annotations.NullMarked;
