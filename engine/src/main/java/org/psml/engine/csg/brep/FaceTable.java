package org.psml.engine.csg.brep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Hasher;
import org.psml.engine.base.LargeArrays;
import org.psml.engine.geometry.math.Pose;

/**
 * Flat faces, by number, in a few long arrays. They are added one after another and never change.
 *
 * <p>A face may be concave and have holes, but is in one piece: if nothing cuts it, all of it
 * shares one fate. It keeps the plane of the operand's face that it was cut from. Working the plane
 * out anew from a thin remnant would tilt it, and flush faces would no longer be flush.
 */
public final class FaceTable {
  private static final int LOOK = 4;

  private final List<FaceSource> sources = new ArrayList<>(2);
  private final int[] edges;
  private final int[] triangles;

  /** For each face, and one more: where its edges begin, and where its triangles do. */
  private final int[] starts;

  private final double[] planes;

  /** For each face: the number of its source, and the rest of its {@link FaceAttributes}. */
  private final int[] looks;

  private int size;
  private int edgesUsed;
  private int trianglesUsed;

  /** A table with room for at most so many faces, and so many edges and triangles in all. */
  public FaceTable(int faces, int edgeCount, int triangleCount) {
    this(faces, edgeCount, triangleCount, new Cancellation());
  }

  /** The same for a table that may be huge. */
  public FaceTable(int faces, int edgeCount, int triangleCount, Cancellation cancellation) {
    edges = LargeArrays.ints(2 * edgeCount, cancellation);
    triangles = LargeArrays.ints(3 * triangleCount, cancellation);
    starts = LargeArrays.ints(2 * faces + 2, cancellation);
    planes = LargeArrays.doubles(4 * faces, cancellation);
    looks = LargeArrays.ints(LOOK * faces, cancellation);
  }

  /** Adds a source, and returns its number. */
  public int addSource(FaceSource source) {
    sources.add(source);
    return sources.size() - 1;
  }

  /** Adds an edge to the face in progress, which lies on its left; unless its ends are one. */
  public void addEdge(int from, int to) {
    if (from != to) {
      edges[edgesUsed++] = from;
      edges[edgesUsed++] = to;
    }
  }

  /** Adds a triangle to the face in progress, unless two of its corners are one. */
  public void addTriangle(int a, int b, int c) {
    if (a != b && b != c && c != a) {
      triangles[trianglesUsed++] = a;
      triangles[trianglesUsed++] = b;
      triangles[trianglesUsed++] = c;
    }
  }

  /** Ends the face in progress. It is dropped if it has no edge or no triangle. */
  public void endFace(FacePlane plane, int source, int first, int second, int smoothGroup) {
    endFace(plane.x(), plane.y(), plane.z(), plane.offset(), source, first, second, smoothGroup);
  }

  /** The same, for loops that must make no objects. */
  void endFace(
      double x, double y, double z, double offset, int source, int first, int second, int group) {
    if (edgesUsed == edgeStart(size) || trianglesUsed == triangleStart(size)) {
      edgesUsed = edgeStart(size);
      trianglesUsed = triangleStart(size);
      return;
    }
    planes[4 * size] = x;
    planes[4 * size + 1] = y;
    planes[4 * size + 2] = z;
    planes[4 * size + 3] = offset;
    looks[LOOK * size] = source;
    looks[LOOK * size + 1] = first;
    looks[LOOK * size + 2] = second;
    looks[LOOK * size + 3] = group;
    size++;
    starts[2 * size] = edgesUsed;
    starts[2 * size + 1] = trianglesUsed;
  }

  /** Ends a face that lies on one of another table, which has a pose here, and looks like it. */
  void endFaceOn(FaceTable other, int face, Pose pose, boolean flipped, int source) {
    FacePlane plane = other.plane(face).moved(pose);
    int sign = flipped ? -1 : 1;
    int at = LOOK * face;
    endFace(
        sign * plane.x(),
        sign * plane.y(),
        sign * plane.z(),
        sign * plane.offset(),
        source,
        other.looks[at + 1],
        other.looks[at + 2],
        other.looks[at + 3]);
  }

  /** Adds the edges and triangles of another table's face, whose points have new numbers here. */
  void addAllOf(FaceTable other, int face, int[] numbers, boolean flipped) {
    int flip = flipped ? 1 : 0;
    int[] ends = other.edges;
    for (int i = other.edgeStart(face), end = other.edgeStart(face + 1); i < end; i += 2) {
      addEdge(numbers[ends[i + flip]], numbers[ends[i + 1 - flip]]);
    }
    int[] corners = other.triangles;
    for (int i = other.triangleStart(face), end = other.triangleStart(face + 1); i < end; i += 3) {
      addTriangle(
          numbers[corners[i]], numbers[corners[i + 1 + flip]], numbers[corners[i + 2 - flip]]);
    }
  }

  public int size() {
    return size;
  }

  /** Pairs of points, face by face, and then unused room. Nobody may write to the array. */
  public int[] edges() {
    return edges;
  }

  /** Where a face begins in {@link #edges}. It ends where the next would begin. */
  public int edgeStart(int face) {
    return starts[2 * face];
  }

  /** Triples of points that fill the faces, laid out as {@link #edges} are. */
  public int[] triangles() {
    return triangles;
  }

  public int triangleStart(int face) {
    return starts[2 * face + 1];
  }

  public FacePlane plane(int face) {
    int at = 4 * face;
    return new FacePlane(planes[at], planes[at + 1], planes[at + 2], planes[at + 3]);
  }

  /** The part of a face's normal along an axis, 0 to 2. */
  double facing(int face, int axis) {
    return planes[4 * face + axis];
  }

  /** The four numbers of each face's plane, in a new array. */
  double[] planes() {
    return Arrays.copyOf(planes, 4 * size);
  }

  public List<FaceSource> sources() {
    return sources;
  }

  /** The number of a face's source. */
  public int sourceOf(int face) {
    return looks[LOOK * face];
  }

  /** Whether two faces are parts of one face of a source. */
  boolean lookAlike(int a, int b) {
    return Arrays.equals(looks, LOOK * a, LOOK * (a + 1), looks, LOOK * b, LOOK * (b + 1));
  }

  FaceAttributes attributes(int face) {
    int at = LOOK * face;
    return new FaceAttributes(sources.get(looks[at]), looks[at + 1], looks[at + 2], looks[at + 3]);
  }

  /**
   * Whether each edge is run along as often one way as the other. Each adds a hash of its ends, or
   * takes it away if it runs downward; an open surface comes to 0 once in 2^64 times.
   */
  public boolean isClosed() {
    long sum = 0;
    for (int i = 0; i < edgesUsed; i += 2) {
      int from = edges[i];
      int to = edges[i + 1];
      long hash = Hasher.mix((long) Math.min(from, to) << 32 | Math.max(from, to));
      sum += hash * Integer.signum(to - from);
    }
    return sum == 0;
  }

  /** The memory that the arrays take. */
  long bytes() {
    return 4L * (edges.length + triangles.length + starts.length + looks.length)
        + 8L * planes.length
        + 160L * sources.size();
  }
}
