package org.psml.engine.geometry.mesh;

import org.psml.engine.base.Digest;

/**
 * A material that triangles of an imported mesh carry. Geometry hands it on without looking inside.
 *
 * @param digest tells this material from any other
 * @param settings what the reader of the mesh found out about its look
 */
public record MeshMaterial(Digest digest, Object settings) {}
