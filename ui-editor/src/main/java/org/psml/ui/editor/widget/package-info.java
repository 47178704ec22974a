/** Small controls, menu items and text rendering that the editor's other packages share. */
@NullMarked
package org.psml.ui.editor.widget;

import org.jspecify.annotations.NullMarked;
