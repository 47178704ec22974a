/** The options of the view, and the buttons, bars and marks that lie over the picture. */
@NullMarked
package org.psml.ui.viewport.tools;

import org.jspecify.annotations.NullMarked;
