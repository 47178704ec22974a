/**
 * Whether a model's solids stand as rigid blocks, whose joints take pressure and friction but no
 * tension. The answers depend on neither the model's scale nor its place.
 */
@NullMarked
package org.psml.engine.statics;

import org.jspecify.annotations.NullMarked;
