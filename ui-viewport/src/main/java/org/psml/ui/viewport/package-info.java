/**
 * The 3D view: shows a model, and lets the user look into it, pick from it and measure it.
 *
 * <p>The engine's ray tracer makes the picture, off the UI thread. The camera moves only when the
 * user moves it. Public classes belong to the JavaFX thread.
 */
@NullMarked
package org.psml.ui.viewport;

import org.jspecify.annotations.NullMarked;
