/**
 * Syntax trees to an executable program: finds classes, resolves names, checks types, and
 * fingerprints each unit.
 *
 * <p>All of the main file is compiled, and of other classes only what it can reach. Whatever
 * decides the meaning of a name goes into the fingerprint of the unit that uses it, so two units
 * with one fingerprint behave alike. One mistake does not hide those of later statements and rules.
 */
@NullMarked
package org.psml.engine.compile;

import org.jspecify.annotations.NullMarked;
