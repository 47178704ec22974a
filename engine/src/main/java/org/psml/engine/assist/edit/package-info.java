/**
 * Computed edits: formatting, renaming and stepping a number. Each returns new text and changes no
 * file. One that would change what the code means is refused with a located error.
 */
@NullMarked
package org.psml.engine.assist.edit;

import org.jspecify.annotations.NullMarked;
