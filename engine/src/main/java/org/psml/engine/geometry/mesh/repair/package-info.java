/**
 * Finds the solid that a person sees in the loose polygons of a file.
 *
 * <p>Readers fill a {@link org.psml.engine.geometry.mesh.repair.PolygonSoup}, and {@link
 * org.psml.engine.geometry.mesh.repair.MeshRepair} parts it into closed shells that face outward
 * and an open remainder. No gap is filled, and no point moves by more than the welding radius.
 */
@NullMarked
package org.psml.engine.geometry.mesh.repair;

import org.jspecify.annotations.NullMarked;
