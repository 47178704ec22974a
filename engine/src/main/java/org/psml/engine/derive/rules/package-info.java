/**
 * Applies rules: picks a symbol's rule, evaluates its functions, and passes each shape that they
 * make to a successor.
 *
 * <p>Arguments are evaluated once each, in the order written. Shapes are passed on as they are
 * made, so the pieces of a large cut are never all held at once.
 */
@NullMarked
package org.psml.engine.derive.rules;

import org.jspecify.annotations.NullMarked;
