/**
 * Fills loops in a plane with triangles. The loops must neither touch nor cross; where they come
 * too near, a {@link org.psml.engine.csg.overlay.TopologyException} is thrown.
 */
@NullMarked
package org.psml.engine.csg.planar;

import org.jspecify.annotations.NullMarked;
