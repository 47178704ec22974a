/**
 * Regions of a plane: outlines as a model writes them, their cuts, and their triangles.
 *
 * <p>A region is bounded by directed edges that have its inside on their left. It may have holes
 * and fall into parts. Cuts and triangulation keep the edges connected by point numbers, not by
 * comparing coordinates, so rounding cannot open a boundary.
 */
@NullMarked
package org.psml.engine.geometry.polygon;

import org.jspecify.annotations.NullMarked;
