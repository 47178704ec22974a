/**
 * Finds the values of some parameters that make a model best. An {@link
 * org.psml.engine.search.Objective} judges one variant, and {@link
 * org.psml.engine.search.Optimiser} chooses which to try. Which are tried depends on the seed
 * alone, and not on threads or cores.
 */
@NullMarked
package org.psml.engine.search;

import org.jspecify.annotations.NullMarked;
