/**
 * Where the window is on the screen, and where its panes are in it.
 *
 * <p>Nothing here knows what a pane holds. A pane's size changes only when the user moves its
 * divider, and never because the window was small for a moment.
 */
@NullMarked
package org.psml.app.studio.layout;

import org.jspecify.annotations.NullMarked;
