/**
 * Compiles blocks of rules into symbols, rule functions and successors. Each symbol is a unit of
 * its own, so editing one rule leaves the fingerprints of the others alone.
 */
@NullMarked
package org.psml.engine.compile.rule;

import org.jspecify.annotations.NullMarked;
