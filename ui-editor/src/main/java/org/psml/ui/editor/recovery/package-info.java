/**
 * Keeps unsaved text in a journal on disk, and offers it back after a crash. An entry leaves an old
 * journal only when it is in a new one or in a backup file, or when the user discards it. Only the
 * writing of the journal is done off the UI thread.
 */
@NullMarked
package org.psml.ui.editor.recovery;

import org.jspecify.annotations.NullMarked;
