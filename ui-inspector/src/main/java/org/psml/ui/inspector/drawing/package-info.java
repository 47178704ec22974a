/** The Drawing tab: a plan, section or elevation that follows the text. */
@NullMarked
package org.psml.ui.inspector.drawing;

import org.jspecify.annotations.NullMarked;
