/**
 * Union, difference and intersection of solids.
 *
 * <p>A {@link org.psml.engine.csg.CsgBody} records what is done to a solid; a {@link
 * org.psml.engine.csg.BooleanKernel} settles it. Every result is a closed, outward mesh that has
 * been checked, or the untouched original, or nothing; what cannot be done is a {@link
 * org.psml.engine.geometry.GeometryException}. A result depends on the operations and the number of
 * segments alone: never on the cache, on threads, or on what was settled along the way.
 *
 * <p>The stages, in order: {@code Scout} passes over what is plain; {@code Batch} groups
 * operations; {@code Faceting} turns meshes into flat faces; {@code Overlay} runs {@code Crossing},
 * {@code Noding}, {@code Regions} and {@code Judge} on them; {@code Assembly} gathers and checks
 * what is kept; {@code Dressing} makes the mesh.
 */
@NullMarked
package org.psml.engine.csg;

import org.jspecify.annotations.NullMarked;
