/**
 * The manual in a window of its own, with contents and search. It shows the Markdown pages that
 * ship with the product.
 */
@NullMarked
package org.psml.ui.editor.manual;

import org.jspecify.annotations.NullMarked;
