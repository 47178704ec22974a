/**
 * Where a person can walk on a model, and how far it is. The solids are turned into columns on a
 * fine grid, whose tops with enough room round them are the walkable surface.
 */
@NullMarked
package org.psml.engine.routes;

import org.jspecify.annotations.NullMarked;
