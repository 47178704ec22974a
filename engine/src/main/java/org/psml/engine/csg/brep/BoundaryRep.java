package org.psml.engine.csg.brep;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.LargeArrays;
import org.psml.engine.base.Once;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.mesh.index.BoxTree;

/**
 * A closed surface of flat faces: the form in which the kernel holds operands and results. Each
 * edge is run along as often one way as the other; where the solid touches itself, more than once.
 */
public final class BoundaryRep {
  /** What the objects, the index and the finished mesh add to the table of faces. */
  private static final int BYTES = 900;

  private static final int BYTES_PER_FACE = 102;
  private static final int BYTES_PER_CORNER = 44;

  private final double[] points;
  private final FaceTable faces;
  private final Bounds bounds;
  private final double volume;
  private final double area;
  private final Map<Integer, BoxTree> edgeIndexes = new ConcurrentHashMap<>(0);
  private final Once<BoxTree> index = new Once<>();
  private volatile @Nullable List<ExtrudedForm> extrudedForms;
  private volatile @Nullable ConvexForm convexForm;
  private volatile boolean isKnownConcave;

  public BoundaryRep(double[] points, FaceTable faces, Cancellation cancellation) {
    this.points = points;
    this.faces = faces;
    bounds = Bounds.around(points);
    Vec3 centre = bounds.centre();
    double volumes = 0;
    double areas = 0;
    int[] triangles = faces.triangles();
    for (int i = 0, end = faces.triangleStart(faces.size()); i < end; i += 3) {
      cancellation.check();
      // Written out, since LoopMeasures.cross would make an object for each triangle here.
      int a = 3 * triangles[i];
      int b = 3 * triangles[i + 1];
      int c = 3 * triangles[i + 2];
      double bx = points[b] - points[a];
      double by = points[b + 1] - points[a + 1];
      double bz = points[b + 2] - points[a + 2];
      double cx = points[c] - points[a];
      double cy = points[c + 1] - points[a + 1];
      double cz = points[c + 2] - points[a + 2];
      double x = by * cz - bz * cy;
      double y = bz * cx - bx * cz;
      double z = bx * cy - by * cx;
      volumes +=
          (points[a] - centre.x()) * x
              + (points[a + 1] - centre.y()) * y
              + (points[a + 2] - centre.z()) * z;
      areas += Math.sqrt(x * x + y * y + z * z);
    }
    volume = volumes / 6;
    area = areas / 2;
  }

  public double volume() {
    return volume;
  }

  public double area() {
    return area;
  }

  /** The x, y and z of each point. Nobody may write to the array. */
  public double[] points() {
    return points;
  }

  public Vec3 point(int index) {
    return new Vec3(points[3 * index], points[3 * index + 1], points[3 * index + 2]);
  }

  public FaceTable faces() {
    return faces;
  }

  public int triangleCount() {
    return faces.triangleStart(faces.size()) / 3;
  }

  public Bounds bounds() {
    return bounds;
  }

  /** The ways in which it is an extrusion: three for a box, and none for most meshes. */
  public List<ExtrudedForm> extrudedForms() {
    List<ExtrudedForm> forms = extrudedForms;
    if (forms == null) {
      forms = ExtrudedForm.allOf(this);
      extrudedForms = forms;
    }
    return forms;
  }

  /** Whether it is closed, faces outward, and is clearly thicker than a tolerance. */
  public boolean isPlainSolid(double tolerance) {
    return faces.isClosed() && volume > tolerance * area;
  }

  /** Null if it is not convex, or has too many faces for that to be of use. */
  public @Nullable ConvexForm convexForm() {
    ConvexForm form = convexForm;
    if (form == null && !isKnownConcave) {
      form = ConvexForm.of(this);
      convexForm = form;
      isKnownConcave = form == null;
    }
    return form;
  }

  /** The boxes of the faces. */
  public BoxTree index(Cancellation cancellation) {
    BoxTree tree = index.ifMade();
    return tree != null ? tree : index.get(cancellation, this::makeIndex);
  }

  private BoxTree makeIndex(Cancellation cancellation) {
    double[] boxes = LargeArrays.doubles(6 * faces.size(), cancellation);
    for (int i = 0; i < faces.size(); i++) {
      cancellation.check();
      LoopMeasures.putBounds(
          points, faces.edges(), faces.edgeStart(i), faces.edgeStart(i + 1), boxes, 6 * i);
    }
    return new BoxTree(boxes, cancellation);
  }

  /** The boxes of the edges of one face, for one that has too many to go through each time. */
  BoxTree edgeIndex(int face, Cancellation cancellation) {
    BoxTree tree = edgeIndexes.get(face);
    if (tree == null) {
      int[] edges =
          Arrays.copyOfRange(faces.edges(), faces.edgeStart(face), faces.edgeStart(face + 1));
      double[] boxes = LargeArrays.doubles(3 * edges.length, cancellation);
      for (int i = 0; i < edges.length; i += 2) {
        BoxTree.put(boxes, i / 2, Bounds.at(point(edges[i])).union(Bounds.at(point(edges[i + 1]))));
      }
      tree = new BoxTree(boxes, cancellation);
      edgeIndexes.put(face, tree);
    }
    return tree;
  }

  /** About how much memory this takes, with its index and its finished mesh. */
  public long bytes() {
    return bytesWithoutMesh() + 3L * BYTES_PER_CORNER * triangleCount();
  }

  /** The same for an operand, which has its mesh already. */
  public long bytesWithoutMesh() {
    return BYTES + 8L * points.length + faces.bytes() + (long) BYTES_PER_FACE * faces.size();
  }
}
