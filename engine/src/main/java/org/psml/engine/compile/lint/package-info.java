/**
 * Warnings about code that runs but cannot be what was meant. No check changes what a program does,
 * and each stays silent where it is unsure.
 */
@NullMarked
package org.psml.engine.compile.lint;

import org.jspecify.annotations.NullMarked;
