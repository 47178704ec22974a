package org.psml.engine.derive.tree;

/** A part of a {@link MutableNode} that can still change. */
public sealed interface MutablePart permits MutableNode, MutableGeometry {}
