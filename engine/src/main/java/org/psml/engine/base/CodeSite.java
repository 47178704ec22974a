package org.psml.engine.base;

/**
 * A place in the code that survives edits elsewhere: the {@code index}th marked place of a unit (a
 * symbol's rules, a method, or a class's fields). Cached results hold sites in place of spans, and
 * the current program turns them into spans.
 */
public record CodeSite(String unit, int index) {}
