/**
 * A file as tokens, with its brackets and declarations. Any text can be read, however broken, and a
 * question about a place outside it gets an empty answer.
 */
@NullMarked
package org.psml.engine.assist.tokens;

import org.jspecify.annotations.NullMarked;
