/** The best design by a formula: its arithmetic, the figures that it can name, and the search. */
@NullMarked
package org.psml.engine.optimize;

import org.jspecify.annotations.NullMarked;
