package org.psml.engine.syntax.tree;

import org.jspecify.annotations.Nullable;

/** The declaration of a local variable, a parameter or a field. */
public record Variable(TypeName type, Name name, @Nullable Expr initial, boolean isFinal) {}
