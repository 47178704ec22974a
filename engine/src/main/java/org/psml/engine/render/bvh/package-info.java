/**
 * Bounding volume hierarchies: which of many boxes a ray meets, nearest first.
 *
 * <p>A hierarchy is immutable and knows its items only by number. Its boxes are floats about its
 * own centre, made a little too large, so it may name an item that the ray misses but never leaves
 * one out. Rays and cursors are reused and belong to one thread; nothing is allocated for a ray.
 */
@NullMarked
package org.psml.engine.render.bvh;

import org.jspecify.annotations.NullMarked;
