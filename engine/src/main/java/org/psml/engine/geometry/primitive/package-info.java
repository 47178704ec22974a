/**
 * The solids that rules can cut, with exact cuts and volumes.
 *
 * <p>The types are names for cases of a few families, each closed under its cuts: a box clipped by
 * one slanted plane, a prism, a polyhedron, a cone or cylinder, a cell of a sphere, and a revolved
 * profile. No mesh is involved in a cut or a volume.
 */
@NullMarked
package org.psml.engine.geometry.primitive;

import org.jspecify.annotations.NullMarked;
