package org.psml.engine.exchange;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.psml.engine.base.Source;
import org.psml.engine.base.SourceError;
import org.psml.engine.base.Storage;
import org.psml.engine.base.Wording;
import org.psml.engine.csg.ShellUnion;
import org.psml.engine.exchange.gltf.GltfReader;
import org.psml.engine.exchange.input.ImportedMaterial;
import org.psml.engine.exchange.input.MeshImport;
import org.psml.engine.exchange.ply.PlyReader;
import org.psml.engine.exchange.stl.StlReader;
import org.psml.engine.exchange.wavefront.ObjReader;
import org.psml.engine.geometry.GeometryException;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.mesh.MeshSolid;
import org.psml.engine.geometry.mesh.MultiMaterialMesh;
import org.psml.engine.geometry.mesh.repair.Gaps;
import org.psml.engine.geometry.mesh.repair.MeshRepair;

/** Reads a mesh file of any known format as the solid that a person sees in it. */
public final class MeshImporter {
  /** How the names of mesh files end. A file with any other ending is read as OBJ. */
  public static final List<String> ENDINGS = List.of(".obj", ".stl", ".ply", ".gltf", ".glb");

  private MeshImporter() {}

  /**
   * Reads the import's file, and adds to its warnings.
   *
   * @throws SourceError at the place where a text file is broken
   * @throws IOException with a reason for the user
   */
  public static MeshSolid read(MeshImport job) throws IOException {
    try {
      MeshRepair repair = repaired(job);
      job.cancellation.check();
      if (!repair.isClosed()) {
        job.warn(describeGaps(job.file, repair));
      }
      return (repair.mayOverlap() ? united(repair, job) : repair).solid(job.cancellation);
    } catch (GeometryException fault) {
      throw new IOException(fault.getMessage(), fault);
    }
  }

  /** The surface in the file's own coordinates, closed or not. It throws as {@link #read} does. */
  public static List<Mesh> surface(MeshImport job) throws IOException {
    try {
      MeshRepair repair = repaired(job);
      return List.of(repair.closed().mesh(), repair.open().mesh());
    } catch (GeometryException fault) {
      throw new IOException(fault.getMessage(), fault);
    }
  }

  private static MeshRepair repaired(MeshImport job) throws IOException {
    readPolygons(job);
    return MeshRepair.of(job.soup, ImportedMaterial.white(), job.cancellation)
        .orElseThrow(
            () ->
                new SourceError(
                    new Source(job.file, "").span(0, 0),
                    job.file.getFileName() + " has no faces",
                    "export the model as a polygon mesh"));
  }

  private static void readPolygons(MeshImport job) throws IOException {
    if (Storage.hasEnding(job.file, ".stl")) {
      StlReader.read(job);
    } else if (Storage.hasEnding(job.file, ".ply")) {
      PlyReader.read(job);
    } else if (Storage.hasEnding(job.file, ".gltf") || Storage.hasEnding(job.file, ".glb")) {
      GltfReader.read(job);
    } else {
      ObjReader.read(job);
    }
  }

  private static MeshRepair united(MeshRepair repair, MeshImport job) {
    Optional<MultiMaterialMesh> union = ShellUnion.of(repair.closed(), job.cancellation);
    if (union.isEmpty()) {
      job.warn(
          "the parts of "
              + job.file.getFileName()
              + " could not be united, so where they overlap the volume counts twice");
    }
    return union.map(repair::united).orElse(repair);
  }

  private static String describeGaps(Path file, MeshRepair repair) {
    Gaps gaps = repair.gaps();
    Vec3 at = gaps.largest().centre();
    String place =
        "%s across, at (%s, %s, %s) in the file's coordinates"
            .formatted(
                Wording.number(
                    new BigDecimal(gaps.largest().size().length())
                        .round(new MathContext(3))
                        .doubleValue()),
                Wording.number(at.x()),
                Wording.number(at.y()),
                Wording.number(at.z()));
    return "the mesh in %s is not closed, so %s. %s"
        .formatted(
            file.getFileName(),
            repair.closed().mesh().triangleCount() == 0
                ? "its volume counts as 0"
                : "only its closed parts have a volume",
            gaps.count() == 0
                ? "The open part is " + place
                : "It has "
                    + Wording.count(gaps.count(), "gap")
                    + (gaps.count() == 1 ? ", " : "; the largest is ")
                    + place);
  }
}
