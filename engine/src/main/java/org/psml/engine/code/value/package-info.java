/**
 * The values that a program works on, and their static types.
 *
 * <p>Each mutable value knows the serial number of the node that made it. Whoever changes one must
 * report that number, so that a subtree with an effect outside itself is not cached.
 */
@NullMarked
package org.psml.engine.code.value;

import org.jspecify.annotations.NullMarked;
