package org.psml.engine.exchange;

import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.Rotation;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.Vec3;
import org.psml.engine.model.Element;
import org.psml.engine.model.Material;
import org.psml.engine.model.Statistics;

/**
 * Streams a model as Wavefront OBJ: an object for each label, and in it a closed mesh on points of
 * its own for each terminal.
 */
final class ObjWriter {
  private static final int MOST_REMEMBERED = 4096;
  private static final int SIGNIFICANT_PLACES = 7;

  /** A mesh, with where in the file the normals and texture coordinates of its last use stand. */
  private static final class Written {
    final Mesh mesh;
    @Nullable Rotation rotation;
    long firstNormal;
    long firstPlainUv;

    Written(Mesh mesh) {
      this.mesh = mesh;
    }
  }

  private final Export export;
  private final Writer out;
  private final MtlWriter materials;
  private final Map<Solid, Written> meshes = new HashMap<>();
  private final StringBuilder text = new StringBuilder();
  private String material = "";
  private long nextPoint = 1;
  private long nextNormal = 1;
  private long nextUv = 1;

  ObjWriter(Export export, Writer out, MtlWriter materials) {
    this.export = export;
    this.out = out;
    this.materials = materials;
  }

  void write() throws IOException {
    out.write("# PSML Studio; y is up\nmtllib " + materials.fileName() + "\n");
    for (Statistics.Row row : export.model().statistics().rows()) {
      boolean voids = row.kind() == Statistics.Kind.VOID;
      if (row.kind() == Statistics.Kind.SOLID || (voids && export.withVoids())) {
        out.write("o " + row.label() + (voids ? ".void\n" : "\n"));
        material = "";
        for (Element element : export.model().root().elements(row.label())) {
          export.cancellation().check();
          if (element.isVoid() == voids) {
            write(element);
          }
        }
      }
    }
  }

  private void write(Element element) throws IOException {
    if (meshes.size() > MOST_REMEMBERED) {
      meshes.clear();
    }
    Written written =
        meshes.computeIfAbsent(
            element.solid(), solid -> new Written(solid.mesh(export.model().segments())));
    Mesh mesh = written.mesh;
    text.setLength(0);
    long firstPoint = points(mesh, element);
    if (!element.pose().rotation().equals(written.rotation)) {
      written.rotation = element.pose().rotation();
      written.firstNormal = normals(mesh, element.pose().rotation());
    }
    long firstUv = uvs(written, element);
    use(element.material());
    int[] corners = mesh.corners();
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      text.append('f');
      for (int at = 9 * triangle; at < 9 * triangle + 9; at += 3) {
        text.append(' ').append(firstPoint + corners[at]);
        text.append('/').append(firstUv + corners[at + 2]);
        text.append('/').append(written.firstNormal + corners[at + 1]);
      }
      text.append('\n');
    }
    out.append(text);
  }

  private void use(Material wanted) throws IOException {
    String name = materials.nameOf(wanted);
    if (!name.equals(material)) {
      material = name;
      text.append("usemtl ").append(name).append('\n');
    }
  }

  private long points(Mesh mesh, Element element) {
    Vec3 size = element.solid().size();
    double thinnest = Math.min(size.x(), Math.min(size.y(), size.z()));
    int places =
        (int)
            Math.min(
                Decimals.MOST_PLACES,
                SIGNIFICANT_PLACES + Math.max(0, -StrictMath.log10(thinnest)));
    for (int i = 0; i < mesh.pointCount(); i++) {
      line("v", element.pose().apply(mesh.point(i)), places);
    }
    nextPoint += mesh.pointCount();
    return nextPoint - mesh.pointCount();
  }

  private long normals(Mesh mesh, Rotation rotation) {
    int count = mesh.normals().length / 3;
    for (int i = 0; i < count; i++) {
      line("vn", rotation.apply(mesh.normal(i)), 5);
    }
    nextNormal += count;
    return nextNormal - count;
  }

  /** Elements that show no image share the coordinates of their mesh. */
  private long uvs(Written written, Element element) {
    if (element.material().texture() != null || element.material().bumpMap() != null) {
      return uvs(written.mesh.uvs(), element.shiftU(), element.shiftV());
    }
    if (written.firstPlainUv == 0) {
      written.firstPlainUv = uvs(written.mesh.uvs(), 0, 0);
    }
    return written.firstPlainUv;
  }

  private long uvs(float[] uvs, double shiftU, double shiftV) {
    for (int i = 0; i < uvs.length; i += 2) {
      text.append("vt");
      Decimals.append(text, uvs[i] + shiftU, 5);
      Decimals.append(text, uvs[i + 1] + shiftV, 5);
      text.append('\n');
    }
    nextUv += uvs.length / 2;
    return nextUv - uvs.length / 2;
  }

  private void line(String keyword, Vec3 vector, int places) {
    text.append(keyword);
    Decimals.append(text, vector.x(), places);
    Decimals.append(text, vector.y(), places);
    Decimals.append(text, vector.z(), places);
    text.append('\n');
  }
}
