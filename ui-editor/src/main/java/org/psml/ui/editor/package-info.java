/**
 * The open files and the editor that shows them.
 *
 * <p>A {@link org.psml.ui.editor.document.Document} owns a text and its history; the editor and the
 * controls are only views that change it. Nothing here writes over a version of a file that it has
 * not read. Whatever understands code is in {@link org.psml.engine.assist}. All of it belongs to
 * the UI thread, but for the writing of the journal of unsaved text.
 */
@NullMarked
package org.psml.ui.editor;

import org.jspecify.annotations.NullMarked;
