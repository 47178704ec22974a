/**
 * Pulling a face of the model: which numbers in the text move it, and what value puts it where it
 * is wanted. Nothing is annotated; effects are found by deriving with small changes.
 */
@NullMarked
package org.psml.engine.pull;

import org.jspecify.annotations.NullMarked;
