/**
 * Writes the model to files, off the UI thread.
 *
 * <p>An export holds the model of the text on screen, or is refused with the reason.
 */
@NullMarked
package org.psml.app.studio.export;

import org.jspecify.annotations.NullMarked;
