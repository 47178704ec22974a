package org.psml.engine.model;

import org.psml.engine.base.CodeSite;

/** What made a node: its name, and the rule or method in the code. */
public record Origin(String name, CodeSite site) {}
