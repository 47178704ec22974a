/**
 * Turns the newest state of the view into frames: a quick one first, then better ones while the
 * input rests. The UI thread only swaps one finished image for another.
 */
@NullMarked
package org.psml.ui.viewport.frame;

import org.jspecify.annotations.NullMarked;
