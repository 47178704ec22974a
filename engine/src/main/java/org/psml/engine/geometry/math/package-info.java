/**
 * Vectors, rotations and poses, and the tolerance that all geometry shares.
 *
 * <p>Trigonometry goes through {@link java.lang.StrictMath}, so results are the same on every
 * machine.
 */
@NullMarked
package org.psml.engine.geometry.math;

import org.jspecify.annotations.NullMarked;
