/**
 * Union, difference and intersection of solids.
 *
 * <p>A {@link org.psml.engine.csg.CsgBody} records what is done to a solid, and a {@link
 * org.psml.engine.csg.BooleanKernel} evaluates it. Every result is a closed, outward mesh that has
 * been checked, or the untouched original, or nothing; what cannot be done is a {@link
 * org.psml.engine.geometry.GeometryException}. A result depends on the operations and the number of
 * segments alone: never on the cache, on threads, or on what was evaluated along the way.
 *
 * <p>{@code plan} decides which overlays are needed, {@code overlay} computes one, {@code
 * extrusion} does so sooner for extruded operands and {@code clip} for convex cutters, {@code
 * planar} fills their faces, and {@code brep} holds the faces that they all work on. Other code
 * needs only this package, {@link org.psml.engine.csg.overlay.Operation}, {@link
 * org.psml.engine.csg.plan.ContainmentTest.Relation} and {@link org.psml.engine.csg.plan.Preview}.
 */
@NullMarked
package org.psml.engine.csg;

import org.jspecify.annotations.NullMarked;
