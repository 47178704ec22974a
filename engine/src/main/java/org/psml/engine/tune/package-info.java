/**
 * Controls for a model's values, and the changes to its text that they stand for.
 *
 * <p>Text is the only truth: a control holds no value of its own. An outcome says which controls
 * there are. Their values are read from, and written to, the text as it is now, which may be ahead
 * of the outcome or broken; so places are found by name among its tokens, never by an old span.
 */
@NullMarked
package org.psml.engine.tune;

import org.jspecify.annotations.NullMarked;
