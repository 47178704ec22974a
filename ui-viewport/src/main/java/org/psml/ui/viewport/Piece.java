package org.psml.ui.viewport;

import java.util.List;
import java.util.function.ToIntFunction;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Element;

/** A surface to draw: a mesh in the frame of its element. */
record Piece(Element element, Mesh mesh, Look look) {

  /** Joins pieces into one batch, in the world's frame. They are all plain, or none is. */
  static Batch merge(Look look, List<Piece> pieces) {
    boolean plain = look.isPlain();
    float[] points = new float[sum(pieces, mesh -> mesh.points().length)];
    float[] normals = new float[sum(pieces, mesh -> mesh.normals().length)];
    float[] uvs = new float[sum(pieces, mesh -> plain ? 2 : mesh.uvs().length)];
    int[] faces = new int[sum(pieces, mesh -> mesh.corners().length)];
    int point = 0;
    int normal = 0;
    int uv = 0;
    int face = 0;
    for (Piece piece : pieces) {
      int[] corners = piece.mesh.corners();
      for (int i = 0; i < corners.length; i += 3) {
        faces[face++] = point / 3 + corners[i];
        faces[face++] = normal / 3 + corners[i + 1];
        faces[face++] = uv / 2 + (plain ? 0 : corners[i + 2]);
      }
      point = piece.writePoints(points, point);
      normal = piece.writeNormals(normals, normal);
      uv = piece.writeUvs(uvs, uv);
    }
    return new Batch(look, 0, points, normals, uvs, faces);
  }

  private static int sum(List<Piece> pieces, ToIntFunction<Mesh> size) {
    return pieces.stream().map(Piece::mesh).mapToInt(size).sum();
  }

  private int writePoints(float[] out, int start) {
    int at = start;
    for (int i = 0; i < mesh.pointCount(); i++) {
      at = write(element.pose().apply(mesh.point(i)), out, at);
    }
    return at;
  }

  private int writeNormals(float[] out, int start) {
    int at = start;
    for (int i = 0; i < mesh.normals().length / 3; i++) {
      at = write(element.pose().rotation().apply(mesh.normal(i)), out, at);
    }
    return at;
  }

  /** An image's rows run downward, against v. */
  private int writeUvs(float[] out, int start) {
    int at = start;
    if (look.isPlain()) {
      out[at++] = Palette.u(look.colour());
      out[at++] = Palette.v(look.colour());
      return at;
    }
    for (int i = 0; i < mesh.uvs().length; i += 2) {
      out[at++] = (float) (mesh.uvs()[i] + element.shiftU());
      out[at++] = (float) (1 - mesh.uvs()[i + 1] - element.shiftV());
    }
    return at;
  }

  static int write(Vec3 vector, float[] out, int at) {
    out[at] = (float) vector.x();
    out[at + 1] = (float) vector.y();
    out[at + 2] = (float) vector.z();
    return at + 3;
  }
}
