/**
 * Keeps the outcome and the list of problems up to date with the open documents.
 *
 * <p>Deriving and checking each have a thread of their own, so a long run never delays the errors
 * of the text. Listeners are called on the UI thread.
 */
@NullMarked
package org.psml.app.studio.live;

import org.jspecify.annotations.NullMarked;
