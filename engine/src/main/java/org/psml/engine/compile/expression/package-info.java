/**
 * Compiles expressions by their kind, and resolves calls. A model's own variables, methods and
 * classes are tried before the built-in ones.
 */
@NullMarked
package org.psml.engine.compile.expression;

import org.jspecify.annotations.NullMarked;
