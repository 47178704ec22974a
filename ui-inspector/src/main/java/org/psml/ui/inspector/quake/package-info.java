/** The earthquake as an analysis: its settings, and the player that shows what was recorded. */
@NullMarked
package org.psml.ui.inspector.quake;

import org.jspecify.annotations.NullMarked;
