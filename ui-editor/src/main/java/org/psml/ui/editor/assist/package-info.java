/**
 * Popups and pointer gestures that help to write code: completion, hover help, the signature strip,
 * links and number scrubbing. They show the answers of {@link org.psml.engine.assist.Assistant},
 * and none takes the keyboard focus.
 */
@NullMarked
package org.psml.ui.editor.assist;

import org.jspecify.annotations.NullMarked;
