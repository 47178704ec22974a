/**
 * The 3D view: draws a model, and lets the user look into it, pick from it and measure it.
 *
 * <p>A model is packed into parcels of neighbouring elements, and each parcel becomes a few merged
 * meshes, off the UI thread. A parcel that an edit leaves alone keeps its meshes, and one that
 * changes is written over the buffers of an old one where it can be. The camera moves only when the
 * user moves it. Public classes belong to the JavaFX thread.
 */
@NullMarked
package org.psml.ui.viewport;

import org.jspecify.annotations.NullMarked;
