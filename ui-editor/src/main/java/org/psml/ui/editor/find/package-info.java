/** Find and replace within one file. A regular expression that runs too long is refused. */
@NullMarked
package org.psml.ui.editor.find;

import org.jspecify.annotations.NullMarked;
