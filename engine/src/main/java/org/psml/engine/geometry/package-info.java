/**
 * Solids and where they lie: the 19 primitives with their exact cuts and volumes, and meshes.
 *
 * <p>The 19 types are names for cases of three families, each closed under its cuts: a box clipped
 * by one slanted plane, a profile swept about y, and a cell of a sphere. No mesh is involved in a
 * cut or a volume. Every solid is immutable and centred on its tight bounding box, and every result
 * is the same on every machine. What cannot be done is a {@link
 * org.psml.engine.geometry.GeometryException}, whose message is meant for the user.
 */
@NullMarked
package org.psml.engine.geometry;

import org.jspecify.annotations.NullMarked;
