/**
 * Compiles operators, assignments, arrays and reads of attributes. Numbers behave as in Java, which
 * a test checks against the JDK.
 */
@NullMarked
package org.psml.engine.compile.operator;

import org.jspecify.annotations.NullMarked;
