package org.psml.engine.exchange.scan;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.SourceError;
import org.psml.engine.base.Storage;
import org.psml.engine.exchange.MeshImporter;
import org.psml.engine.exchange.input.MeshImport;
import org.psml.engine.exchange.ply.PlyReader;
import org.psml.engine.geometry.LineSegment;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.math.Vec3;

/** Reads a survey of any known format. */
public final class ScanReader {
  private static final int POINTS_OF_A_MESH = 200_000;
  private static final int FEWEST_POINTS = 4;

  private ScanReader() {}

  /** Throws an exception whose message names the file, and the place in it. */
  public static Scan read(Path file, Cancellation cancellation) throws IOException {
    PointReservoir points = new PointReservoir();
    try {
      for (String ending : List.of(".las", ".laz", ".e57", ".xlsx")) {
        if (Storage.hasEnding(file, ending)) {
          throw new IOException(
              "save it as PLY, XYZ or CSV first, as CloudCompare or a spreadsheet can");
        }
      }
      if (!readCloud(file, points, cancellation)) {
        sample(MeshImporter.surface(new MeshImport(file, unused -> {}, cancellation)), points);
      }
    } catch (SourceError fault) {
      throw new IOException(fault.diagnostic().span() + ": " + fault.getMessage(), fault);
    } catch (IOException fault) {
      throw new IOException("cannot read the scan " + file + ": " + Storage.reason(fault), fault);
    }
    Scan scan = points.scan();
    if (scan.size() < FEWEST_POINTS || scan.core().size().length() == 0) {
      throw new IOException("the scan " + file + " has too few different points to fit to");
    }
    return scan;
  }

  /** False if the file is a mesh. */
  private static boolean readCloud(Path file, PointReservoir points, Cancellation cancellation)
      throws IOException {
    boolean isPly = Storage.hasEnding(file, ".ply");
    if (!isPly
        && MeshImporter.ENDINGS.stream().anyMatch(ending -> Storage.hasEnding(file, ending))) {
      return false;
    }
    try (InputStream stream = Files.newInputStream(file)) {
      if (isPly) {
        return PlyReader.readCloud(
            file, stream, cancellation, p -> points.add(p.x(), p.y(), p.z()));
      }
      PointTextReader.read(stream, points, cancellation);
      return true;
    }
  }

  /** Evenly by area, since a mesh's own points crowd where it has detail. */
  private static void sample(List<Mesh> meshes, PointReservoir points) {
    double each = meshes.stream().mapToDouble(Mesh::area).sum() / POINTS_OF_A_MESH;
    SplittableRandom random = new SplittableRandom(0);
    double owed = 0;
    for (Mesh mesh : meshes) {
      for (int t = 0; t < mesh.triangleCount(); t++) {
        for (owed += mesh.twiceArea(t).length() / 2 / each; owed >= 1; owed--) {
          double far = Math.sqrt(random.nextDouble());
          Vec3 onSide =
              new LineSegment(mesh.corner(t, 1), mesh.corner(t, 2)).at(random.nextDouble());
          Vec3 point = new LineSegment(mesh.corner(t, 0), onSide).at(far);
          points.add(point.x(), point.y(), point.z());
        }
      }
    }
  }
}
