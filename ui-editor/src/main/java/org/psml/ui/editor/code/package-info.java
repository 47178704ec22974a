/**
 * The text area: it mirrors one document, colours and marks the lines in view, and handles
 * indentation. It keeps no text or undo history of its own.
 */
@NullMarked
package org.psml.ui.editor.code;

import org.jspecify.annotations.NullMarked;
