/**
 * Writes a model as IFC4, in the Reference View.
 *
 * <p>{@code ProductFinder} decides which terminals make up which building element, {@code
 * IfcShapes} writes their bodies, and {@code IfcWriter} the rest. Lengths are metres and z is up.
 * The same model gives the same bytes.
 */
@NullMarked
package org.psml.engine.exchange.ifc;

import org.jspecify.annotations.NullMarked;
