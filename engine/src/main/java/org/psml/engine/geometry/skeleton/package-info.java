/**
 * The straight skeleton of a polygon with holes: the faces that its edges sweep as they all move
 * inward at one speed. Hipped roofs and mitred walls are made from it.
 *
 * <p>{@link org.psml.engine.geometry.skeleton.StraightSkeleton} is the entry. It takes plain rings
 * that the caller has validated, and gives a closed surface on shared points. The package knows
 * nothing else of the engine.
 */
@NullMarked
package org.psml.engine.geometry.skeleton;

import org.jspecify.annotations.NullMarked;
