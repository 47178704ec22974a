/**
 * The classes of Java that a model can use: Math, String, Integer, Double, Arrays, List and Map.
 *
 * <p>Results are the same on every machine and in every locale. Work is charged to the step limit
 * in proportion to the size of the values, and a failure is an error at the call.
 */
@NullMarked
package org.psml.engine.compile.library;

import org.jspecify.annotations.NullMarked;
