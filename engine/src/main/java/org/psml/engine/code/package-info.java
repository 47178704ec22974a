/**
 * A compiled program.
 *
 * <p>Sequential code is a tree of closures over a {@link org.psml.engine.code.Frame}; rules are
 * data. Code reaches the world only through its {@link org.psml.engine.code.ExecutionContext}, and
 * reports there every read and write that could cross the border of a cached subtree.
 */
@NullMarked
package org.psml.engine.code;

import org.jspecify.annotations.NullMarked;
