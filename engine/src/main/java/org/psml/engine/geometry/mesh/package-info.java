/**
 * Solids that are nothing but a triangle mesh, with materials and vertex colours.
 *
 * <p>A {@link org.psml.engine.geometry.mesh.MeshSolid} is immutable and centred on its box. Its
 * volume is that of its closed part; the triangles of an open part come last, and have a rim.
 */
@NullMarked
package org.psml.engine.geometry.mesh;

import org.jspecify.annotations.NullMarked;
