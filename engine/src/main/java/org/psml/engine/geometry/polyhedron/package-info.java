/**
 * Solids with flat faces, as their boundary: building one, cutting it square to an axis, and
 * meshing it.
 *
 * <p>A boundary is closed and faces outward. It may be concave, have holes and fall into parts, and
 * every cut keeps it closed by construction, whatever the rounding.
 */
@NullMarked
package org.psml.engine.geometry.polyhedron;

import org.jspecify.annotations.NullMarked;
