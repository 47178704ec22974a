/**
 * Booleans of solids that are all extruded along one axis, worked out on their profiles.
 *
 * <p>Most cuts in a building are of this kind: an opening through a wall, a hole through a slab,
 * tracery. {@link org.psml.engine.csg.extrusion.ExtrusionOverlay} gives the solid that the general
 * overlay would, or throws a {@link org.psml.engine.csg.overlay.TopologyException} where a gap is
 * neither clearly closed nor clearly open.
 */
@NullMarked
package org.psml.engine.csg.extrusion;

import org.jspecify.annotations.NullMarked;
