/**
 * Cameras that the user has named, kept in a text file in the project's folder.
 *
 * <p>The file is read each time it is needed, so it can be edited or merged outside. A change
 * touches only the line of its camera.
 */
@NullMarked
package org.psml.app.studio.camera;

import org.jspecify.annotations.NullMarked;
