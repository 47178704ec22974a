package org.psml.engine.csg.clip;

import java.util.Arrays;

/**
 * Faces as sets of directed edges, in no order, with each face on the left of its edges.
 *
 * <p>An edge that runs along one of the solid's own has that one as its <i>host</i>.
 */
final class FaceEdges {
  static final int NO_HOST = -1;

  private static final int ROW = 3;

  private int[] edges;
  private int edgeCount;

  /** For each face: its tag, and where its edges end. */
  private int[] faces;

  private int faceCount;

  FaceEdges(int expectedFaces, int expectedEdges) {
    faces = new int[2 * expectedFaces];
    edges = new int[ROW * expectedEdges];
  }

  /** The host that names the edge between two of the solid's own points, whichever way it runs. */
  static int hostBetween(int a, int b) {
    return Math.min(a, b) << 16 | Math.max(a, b);
  }

  int faceCount() {
    return faceCount;
  }

  int edgeCount() {
    return edgeCount;
  }

  int tag(int face) {
    return faces[2 * face];
  }

  /** The first edge of a face, or of the one in progress. It ends where the next would begin. */
  int start(int face) {
    return face == 0 ? 0 : faces[2 * face - 1];
  }

  int from(int edge) {
    return edges[ROW * edge];
  }

  int to(int edge) {
    return edges[ROW * edge + 1];
  }

  int host(int edge) {
    return edges[ROW * edge + 2];
  }

  /** Adds an edge to the face in progress. */
  void add(int from, int to, int host) {
    if (ROW * edgeCount == edges.length) {
      edges = Arrays.copyOf(edges, 2 * edges.length);
    }
    edges[ROW * edgeCount] = from;
    edges[ROW * edgeCount + 1] = to;
    edges[ROW * edgeCount + 2] = host;
    edgeCount++;
  }

  /** The same, unless the face has the opposite edge: the two then cancel out. */
  void addOrCancel(int from, int to, int host) {
    for (int edge = start(faceCount); edge < edgeCount; edge++) {
      if (from(edge) == to && to(edge) == from) {
        System.arraycopy(edges, ROW * --edgeCount, edges, ROW * edge, ROW);
        return;
      }
    }
    add(from, to, host);
  }

  /** Ends the face in progress, which is dropped if it has no edge. */
  void endFace(int tag) {
    if (edgeCount > start(faceCount)) {
      if (2 * faceCount == faces.length) {
        faces = Arrays.copyOf(faces, 2 * faces.length);
      }
      faces[2 * faceCount] = tag;
      faces[2 * faceCount++ + 1] = edgeCount;
    }
  }

  void clear() {
    edgeCount = 0;
    faceCount = 0;
  }
}
