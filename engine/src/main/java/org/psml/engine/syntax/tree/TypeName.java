package org.psml.engine.syntax.tree;

/** A type as written: a base and the number of bracket pairs. */
public record TypeName(Name base, int dimensions) {}
