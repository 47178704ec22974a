/**
 * The editor: a tab of code for each open document, with its menu and bars. The window talks to
 * {@link org.psml.ui.editor.Editor}; the sub-packages hold the parts. Whatever understands code is
 * in {@link org.psml.engine.assist}. Everything here belongs to the UI thread unless it says
 * otherwise.
 */
@NullMarked
package org.psml.ui.editor;

import org.jspecify.annotations.NullMarked;
