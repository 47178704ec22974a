package org.psml.engine.syntax.tree;

/**
 * The comment that ends the line of a field or an attribute, without its slashes; empty if there is
 * none. It shapes the studio's controls and never changes a model.
 */
public record TrailingComment(String text) {}
