/**
 * The studio's questions and refusals.
 *
 * <p>Apart from the system's file choosers, they are drawn inside the window. A modal window would
 * not do: on Linux, JavaFX fixes the size of its owner, which takes that out of its maximised
 * state.
 */
@NullMarked
package org.psml.app.studio.dialog;

import org.jspecify.annotations.NullMarked;
