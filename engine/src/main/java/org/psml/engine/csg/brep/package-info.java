/**
 * The boundary representation of the Boolean kernel: planar faces with holes, and the tests on
 * them.
 *
 * <p>{@code FaceMerger} makes one from a triangle mesh and {@code ResultMesher} goes back, keeping
 * normals, texture coordinates, colours and materials. All of it is immutable.
 */
@NullMarked
package org.psml.engine.csg.brep;

import org.jspecify.annotations.NullMarked;
