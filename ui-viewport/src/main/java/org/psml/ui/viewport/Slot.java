package org.psml.ui.viewport;

import java.util.Arrays;
import javafx.collections.ObservableFloatArray;
import javafx.scene.shape.CullFace;
import javafx.scene.shape.DrawMode;
import javafx.scene.shape.MeshView;
import javafx.scene.shape.TriangleMesh;
import javafx.scene.shape.VertexFormat;
import org.psml.engine.geometry.Bounds;

/**
 * A mesh on the graphics card. JavaFX takes several times as long to set up new triangles as to
 * move the points of old ones, so a slot takes over any batch whose triangles begin as its own do,
 * and shrinks the rest to a point.
 */
final class Slot {
  final MeshView view = new MeshView();

  private final TriangleMesh mesh = new TriangleMesh(VertexFormat.POINT_NORMAL_TEXCOORD);
  private final int[] faces;
  private Batch batch;
  private Bounds bounds = Bounds.EMPTY;

  Slot(Batch batch) {
    this.batch = batch;
    this.faces = batch.faces;
    mesh.getPoints().setAll(batch.points);
    mesh.getNormals().setAll(batch.normals);
    mesh.getTexCoords().setAll(batch.uvs);
    mesh.getFaces().setAll(faces);
    view.setMesh(mesh);
    if (batch.look == null) {
      view.setDrawMode(DrawMode.LINE);
      view.setCullFace(CullFace.NONE);
    }
  }

  Batch batch() {
    return batch;
  }

  /** The box of the chunk that the batch belongs to. */
  Bounds bounds() {
    return bounds;
  }

  void setBounds(Bounds newBounds) {
    bounds = newBounds;
  }

  /** How many triangles it has room for. */
  int capacity() {
    return faces.length / 9;
  }

  boolean fits(Batch other) {
    int used = other.faces.length;
    boolean fits =
        (other.look == null) == (batch.look == null)
            && used <= faces.length
            && 2 * used >= faces.length
            && other.points.length <= mesh.getPoints().size()
            && other.normals.length <= mesh.getNormals().size()
            && other.uvs.length <= mesh.getTexCoords().size()
            && Arrays.equals(faces, 0, used, other.faces, 0, used);
    for (int i = used; fits && i < faces.length; i += 3) {
      fits = 3 * faces[i] >= other.points.length;
    }
    return fits;
  }

  /** Takes over a batch that fits, writing only the arrays that differ. */
  void take(Batch other) {
    if (!Arrays.equals(batch.points, other.points)) {
      float[] points = Arrays.copyOf(other.points, mesh.getPoints().size());
      for (int i = other.points.length; i < points.length; i++) {
        points[i] = points[i - 3];
      }
      write(points, mesh.getPoints());
    }
    if (!Arrays.equals(batch.normals, other.normals)) {
      write(other.normals, mesh.getNormals());
    }
    if (!Arrays.equals(batch.uvs, other.uvs)) {
      write(other.uvs, mesh.getTexCoords());
    }
    batch = other;
  }

  private static void write(float[] values, ObservableFloatArray array) {
    array.set(0, values, 0, values.length);
  }
}
