/**
 * The open files, without any control. A {@link org.psml.ui.editor.document.Document} owns a text
 * and its undo history; the editor and the sliders are only views that change it. Nothing here
 * writes over a version of a file that it has not read, or drops text that is not on disk, unless
 * the user chose that.
 */
@NullMarked
package org.psml.ui.editor.document;

import org.jspecify.annotations.NullMarked;
