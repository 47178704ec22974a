/**
 * Areas, masses and costs of a model, and the unit of its lengths.
 *
 * <p>Nothing here is worked out during a derivation. A {@link
 * org.psml.engine.quantity.QuantitySurveyor} reads a finished tree, and keeps the sums of its
 * subtrees for the next one.
 */
@NullMarked
package org.psml.engine.quantity;

import org.jspecify.annotations.NullMarked;
