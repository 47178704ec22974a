/**
 * What a cached subtree can depend on: the things that it may read from outside itself, and the
 * fingerprints of code. An input keeps its identity from one version of a program to the next.
 */
@NullMarked
package org.psml.engine.code.input;

import org.jspecify.annotations.NullMarked;
