/**
 * Draws the model as JavaFX meshes while the camera moves, where a graphics card is faster at that
 * than the tracer. The picture at rest is always traced.
 */
@NullMarked
package org.psml.ui.viewport.preview;

import org.jspecify.annotations.NullMarked;
