package org.psml.engine.model;

import org.psml.engine.geometry.Solid;

/** A finished solid. Its label is the name of the node that holds it. */
public record Terminal(Solid solid) implements Part {}
