/**
 * What all parts of the compiler share: the classes, methods and variables in scope, the rules of
 * types, and the program being built.
 *
 * <p>Nothing here knows how a kind of syntax is compiled; that is reached through {@link
 * org.psml.engine.compile.context.CodeGenerator}.
 */
@NullMarked
package org.psml.engine.compile.context;

import org.jspecify.annotations.NullMarked;
