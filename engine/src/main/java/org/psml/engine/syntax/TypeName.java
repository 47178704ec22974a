package org.psml.engine.syntax;

/** A type as written: a base and the number of bracket pairs. */
public record TypeName(Name base, int dimensions) {}
