/**
 * Fits a model to a scan: the distance from a point to the surface that a scanner could see, the
 * search that makes it least, and where the two still differ.
 */
@NullMarked
package org.psml.engine.fit;

import org.jspecify.annotations.NullMarked;
