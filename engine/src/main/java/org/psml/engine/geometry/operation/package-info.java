/**
 * Makes solids from solids: walls, roofs, slabs on faces, hulls and mirror images.
 *
 * <p>Every result is exact and needs no Boolean, and comes with its pose in the frame of what it
 * was made from. What cannot be done is a {@link org.psml.engine.geometry.GeometryException}.
 */
@NullMarked
package org.psml.engine.geometry.operation;

import org.jspecify.annotations.NullMarked;
