/**
 * Reads the outlines of plans from GeoJSON, DXF and SVG.
 *
 * <p>{@link org.psml.engine.outline.OutlineFile} is the entry. Every outline that it gives is
 * valid, in metres, with east +x and north −z. An outline that is not valid is left out with a
 * warning that names it; only a file that cannot be read at all is an error. The readers take a
 * text and open nothing else, and the work that a file can cause is bounded.
 */
@NullMarked
package org.psml.engine.outline;

import org.jspecify.annotations.NullMarked;
