package org.psml.engine.geometry;

/**
 * A closed mesh whose maker knows which of its triangles form flat faces, so that nobody has to
 * search for them. Nobody may write to the arrays.
 *
 * <p>A facet is a run of triangles in one plane, joined by their edges. If it has more than two,
 * the normals and texture coordinates of any one extend to all.
 *
 * @param starts the first triangle of each facet, and then the number of triangles
 * @param normals x, y, z of each facet's unit normal
 * @param smoothGroups for each facet, a number that it shares with those that no crease parts it
 *     from
 */
@SuppressWarnings("ArrayRecordComponent") // bulk data, never compared
public record FacetedMesh(Mesh mesh, int[] starts, double[] normals, int[] smoothGroups) {
  public int facetCount() {
    return smoothGroups.length;
  }

  /** The same facets on a mesh that has the same triangles, in the same order. */
  public FacetedMesh on(Mesh other) {
    return new FacetedMesh(other, starts, normals, smoothGroups);
  }
}
