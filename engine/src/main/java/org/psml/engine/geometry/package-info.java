/**
 * Solids, their meshes and where they lie. The packages below build on these types.
 *
 * <p>Every solid is immutable and centred on its tight bounding box, and every result is the same
 * on every machine. What cannot be done is a {@link org.psml.engine.geometry.GeometryException},
 * whose message is meant for the user.
 */
@NullMarked
package org.psml.engine.geometry;

import org.jspecify.annotations.NullMarked;
