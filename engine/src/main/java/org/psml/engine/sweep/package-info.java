/** Derives a model for every combination of some values, and searches the results. */
@NullMarked
package org.psml.engine.sweep;

import org.jspecify.annotations.NullMarked;
