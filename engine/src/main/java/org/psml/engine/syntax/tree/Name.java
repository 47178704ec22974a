package org.psml.engine.syntax.tree;

import org.psml.engine.base.Span;

/** A name as written, perhaps with dots, in Unicode's composed form. */
public record Name(String text, Span span) {}
