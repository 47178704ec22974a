/**
 * Turns recorded operations into as few overlays as possible.
 *
 * <p>{@code ContainmentTest} settles pairs that need none, {@code UnionTree} unites crowded parts,
 * {@code OperationBatch} groups the rest, {@code BatchSolver} looks each batch up in the cache, and
 * {@code RobustOverlay} repeats an overlay at other tolerances until it is consistent. The plan
 * depends only on the operations, so the cache cannot change a result, except in a {@code Preview}.
 */
@NullMarked
package org.psml.engine.csg.plan;

import org.jspecify.annotations.NullMarked;
