/**
 * Moves the camera by pointer and keys, and relates points of the screen to points of the model.
 */
@NullMarked
package org.psml.ui.viewport.camera;

import org.jspecify.annotations.NullMarked;
