/**
 * The syntax tree: immutable records with spans, which know nothing of types or of what a name
 * stands for.
 */
@NullMarked
package org.psml.engine.syntax.tree;

import org.jspecify.annotations.NullMarked;
