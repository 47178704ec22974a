/**
 * Queries, Booleans and the shapes that code holds.
 *
 * <p>A query or a change to a terminal reports the oldest node that it reaches, so the subtree
 * around it is cached only if that node lies inside. The work charged for each depends on the
 * operands alone, never on a cache.
 */
@NullMarked
package org.psml.engine.derive.query;

import org.jspecify.annotations.NullMarked;
