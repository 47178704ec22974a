/**
 * What the parts of the window share: menu items, small controls, and work off the UI thread. It
 * knows none of those parts. Everything here belongs to the UI thread unless it says otherwise.
 */
@NullMarked
package org.psml.ui.common;

import org.jspecify.annotations.NullMarked;
