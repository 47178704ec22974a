package org.psml.engine.model;

/** What a node holds: another node, or a terminal. */
public sealed interface Part permits Node, Terminal {}
