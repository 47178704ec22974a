/**
 * Where a ray meets one solid, in that solid's own frame.
 *
 * <p>Boxes and round solids are met by formula. Every other solid is met through the triangles of
 * its mesh, which is made and indexed when the first ray arrives. Normals and texture coordinates
 * agree with those of the solid's mesh. Shapes are safe for several threads.
 */
@NullMarked
package org.psml.engine.render.shape;

import org.jspecify.annotations.NullMarked;
