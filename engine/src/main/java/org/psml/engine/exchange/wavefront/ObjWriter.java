package org.psml.engine.exchange.wavefront;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.psml.engine.exchange.output.Decimals;
import org.psml.engine.exchange.output.ExportJob;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Rotation;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.mesh.MeshSolid;
import org.psml.engine.geometry.mesh.MultiMaterialMesh;
import org.psml.engine.geometry.mesh.PackedColour;
import org.psml.engine.model.Element;
import org.psml.engine.model.Material;
import org.psml.engine.model.Statistics;
import org.psml.engine.model.Surface;

/** Streams a model as Wavefront OBJ, with a closed mesh on points of its own for each terminal. */
public final class ObjWriter {
  private static final int SIGNIFICANT_PLACES = 7;

  /** Where in the file the normals and texture coordinates of a solid's last use stand. */
  private static final class Written {
    @Nullable Rotation rotation;
    long firstNormal;
    long firstPlainUv;
  }

  private final ExportJob job;
  private final OutputStream out;
  private final MtlWriter materials;
  private final Map<Solid, Written> solids = new HashMap<>();
  private final StringBuilder text = new StringBuilder();
  private String material = "";
  private long nextPoint = 1;
  private long nextNormal = 1;
  private long nextUv = 1;

  public ObjWriter(ExportJob job, OutputStream out, MtlWriter materials) {
    this.job = job;
    this.out = out;
    this.materials = materials;
  }

  /** Writes an object for each label, or for each element. */
  public void write(boolean byElement) throws IOException {
    text.append("# PSML Studio; " + job.settings().upAxis() + " is up\nmtllib ")
        .append(materials.fileName())
        .append('\n');
    for (Statistics.Row row : job.model().statistics().rows()) {
      boolean voids = row.kind() == Statistics.Kind.VOID;
      if (row.kind() == Statistics.Kind.GROUP || !job.includes(voids)) {
        continue;
      }
      long count = 0;
      for (Element element : job.model().root().elements(row.label())) {
        if (element.isVoid() == voids) {
          if (++count == 1 || byElement) {
            text.append("o ")
                .append(row.label())
                .append(voids ? ".void" : "")
                .append(byElement ? "." + count : "")
                .append('\n');
            material = "";
          }
          write(element);
          flush();
          job.advance();
        }
      }
    }
    flush();
  }

  private void flush() throws IOException {
    out.write(text.toString().getBytes(StandardCharsets.UTF_8));
    text.setLength(0);
  }

  private void write(Element element) throws IOException {
    if (solids.size() > ExportJob.MOST_REMEMBERED) {
      solids.clear();
    }
    Written written = solids.computeIfAbsent(element.solid(), solid -> new Written());
    Mesh mesh = job.mesh(element.solid());
    Pose pose = job.settings().inFile(element.pose());
    long firstPoint = points(mesh, element, pose);
    if (!pose.rotation().equals(written.rotation)) {
      written.rotation = pose.rotation();
      written.firstNormal = normals(mesh, pose.rotation());
    }
    long firstUv = uvs(mesh, written, element);
    int[] corners = mesh.corners();
    for (Surface surface : element.surfaces(mesh)) {
      use(surface.material());
      for (int triangle : surface.triangles().toArray()) {
        text.append('f');
        for (int at = 9 * triangle; at < 9 * triangle + 9; at += 3) {
          text.append(' ').append(firstPoint + corners[at]);
          text.append('/').append(firstUv + corners[at + 2]);
          text.append('/').append(written.firstNormal + corners[at + 1]);
        }
        text.append('\n');
        if (text.length() > 1 << 20) {
          job.checkCancelled();
          flush();
        }
      }
    }
  }

  private void use(Material wanted) throws IOException {
    String name = materials.nameOf(wanted);
    if (!name.equals(material)) {
      material = name;
      text.append("usemtl ").append(name).append('\n');
    }
  }

  private long points(Mesh mesh, Element element, Pose pose) {
    Vec3 size = element.solid().size();
    double thinnest = Math.min(size.x(), Math.min(size.y(), size.z()));
    int places =
        (int)
            Math.min(
                Decimals.MOST_PLACES,
                SIGNIFICANT_PLACES + Math.max(0, -StrictMath.log10(thinnest)));
    int[] colours = pointColours(element.solid());
    for (int i = 0; i < mesh.pointCount(); i++) {
      text.append('v');
      append(pose.apply(mesh.point(i)), places);
      if (colours.length > 0) {
        append(PackedColour.unpack(colours[i]).times(1 / 255.0), 4);
      }
      text.append('\n');
    }
    nextPoint += mesh.pointCount();
    return nextPoint - mesh.pointCount();
  }

  /**
   * OBJ has one colour for a point, which here is that of its last corner. Empty if none has any.
   */
  private static int[] pointColours(Solid solid) {
    if (!(solid instanceof MeshSolid given) || !given.surface().hasColours()) {
      return new int[0];
    }
    MultiMaterialMesh surface = given.surface();
    int[] colours = new int[surface.mesh().pointCount()];
    for (int corner = 0; corner < surface.colours().length; corner++) {
      colours[surface.mesh().corners()[3 * corner]] = surface.colours()[corner];
    }
    return colours;
  }

  private long normals(Mesh mesh, Rotation rotation) {
    int count = mesh.normals().length / 3;
    for (int i = 0; i < count; i++) {
      text.append("vn");
      append(rotation.apply(mesh.normal(i)), 5);
      text.append('\n');
    }
    nextNormal += count;
    return nextNormal - count;
  }

  /** Elements that show no image share the coordinates of their mesh. */
  private long uvs(Mesh mesh, Written written, Element element) {
    boolean shifted = element.shiftU() != 0 || element.shiftV() != 0;
    if (shifted && (element.material().texture() != null || element.material().bumpMap() != null)) {
      return uvs(mesh.uvs(), element.shiftU(), element.shiftV());
    }
    if (written.firstPlainUv == 0) {
      written.firstPlainUv = uvs(mesh.uvs(), 0, 0);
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

  private void append(Vec3 vector, int places) {
    Decimals.append(text, vector.x(), places);
    Decimals.append(text, vector.y(), places);
    Decimals.append(text, vector.z(), places);
  }
}
