/**
 * Runs a program: applies rules, answers queries, and reuses what earlier runs derived.
 *
 * <p>The contract is that reuse cannot be observed: a run gives the same tree, prints and messages
 * whatever the cache holds. A derivation and its cache belong to one thread, which needs a deep
 * stack.
 */
@NullMarked
package org.psml.engine.derive;

import org.jspecify.annotations.NullMarked;
