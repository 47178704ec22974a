/**
 * Booleans of a small solid with convex cutters, worked out by clipping it with their planes.
 *
 * <p>Such cuts come by the thousand, where a roof, a vault or a tower meets masonry. {@link
 * org.psml.engine.csg.clip.ConvexCut} gives the solid that the general overlay would, or throws a
 * {@link org.psml.engine.csg.overlay.TopologyException} where a gap is neither clearly closed nor
 * clearly open, or where the result would touch itself.
 */
@NullMarked
package org.psml.engine.csg.clip;

import org.jspecify.annotations.NullMarked;
