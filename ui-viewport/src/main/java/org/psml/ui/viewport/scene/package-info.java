/**
 * Decides what of a model is shown: hides, isolates and limits depth, then has the tracer index the
 * rest. Nothing here uses JavaFX, and all of it may take long, so it runs off the UI thread.
 */
@NullMarked
package org.psml.ui.viewport.scene;

import org.jspecify.annotations.NullMarked;
