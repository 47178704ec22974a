/**
 * The studio's window: joins editor, view and inspector to the live loop, and looks after files.
 *
 * <p>Data flows one way, from the documents through a request and its outcome to what is shown. The
 * UI thread neither derives nor draws the model. No unsaved text is dropped without asking, and the
 * studio itself writes only below its {@code UserFolders}.
 */
@NullMarked
package org.psml.app.studio;

import org.jspecify.annotations.NullMarked;
