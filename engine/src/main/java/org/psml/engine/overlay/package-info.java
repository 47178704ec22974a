/**
 * What an analysis draws on a model: lines, dots, coloured surfaces and labels. The same overlay is
 * painted over the studio's view and over a PNG, and is turned into solids for a mesh file.
 */
@NullMarked
package org.psml.engine.overlay;

import org.jspecify.annotations.NullMarked;
