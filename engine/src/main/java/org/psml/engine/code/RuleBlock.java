package org.psml.engine.code;

import org.jspecify.annotations.Nullable;
import org.psml.engine.base.CodeSite;

/**
 * A block of rules.
 *
 * @param tag tells the block from the others of its method
 * @param start the shape or shapes to start on; null to start on {@code myShape}
 */
public record RuleBlock(String tag, Symbol axiom, @Nullable ValueCode start, CodeSite site) {}
