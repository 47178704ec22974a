package org.psml.engine.exchange.ply;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Wording;
import org.psml.engine.exchange.input.ImportedMaterial;
import org.psml.engine.exchange.input.MeshImport;
import org.psml.engine.geometry.GeometryException;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.mesh.PackedColour;
import org.psml.engine.geometry.mesh.repair.PolygonSoup;
import org.psml.engine.model.Appearance;

/** Reads the faces of a PLY file, with their normals, colours and textures. */
public final class PlyReader {
  private static final int DENSE_MESH = 200_000;

  private final MeshImport job;
  private final PolygonSoup soup;
  private final PlyFile file;
  private final long pointCount;
  private final boolean hasNormals;
  private final boolean hasUvs;

  private PlyReader(MeshImport job, PlyFile file) throws IOException {
    this.job = job;
    this.file = file;
    soup = job.soup;
    PlyFile.Table points = verticesOf(file);
    pointCount = points.rows();
    hasNormals = scalars(points, "nx", "ny", "nz").length > 0;
    hasUvs = uvColumns(points).length > 0;
  }

  private static PlyFile.Table verticesOf(PlyFile file) throws IOException {
    return file.tables.stream()
        .filter(table -> table.name().equals("vertex") && scalars(table, "x", "y", "z").length > 0)
        .findFirst()
        .orElseThrow(() -> new IOException("it has no vertices with x, y and z"));
  }

  /**
   * Streams the vertices of a point cloud. It reads none, and returns false, if the file is a mesh
   * whose vertices are too few to stand for its surface.
   */
  public static boolean readCloud(
      Path path, InputStream stream, Cancellation cancellation, Consumer<Vec3> points)
      throws IOException {
    PlyFile file = new PlyFile(path, stream, cancellation);
    PlyFile.Table vertices = verticesOf(file);
    if (vertices.rows() < DENSE_MESH
        && file.tables.stream()
            .anyMatch(table -> table.name().matches("face|tristrips") && table.rows() > 0)) {
      return false;
    }
    int[] place = scalars(vertices, "x", "y", "z");
    for (PlyFile.Table table : file.tables.subList(0, file.tables.indexOf(vertices) + 1)) {
      double[][] row = new double[table.columns().size()][];
      boolean hasPoints = table.equals(vertices);
      for (long i = 0; i < table.rows(); i++) {
        cancellation.check();
        file.readRow(table, row);
        if (hasPoints) {
          points.accept(new Vec3(row[place[0]][0], row[place[1]][0], row[place[2]][0]));
        }
      }
    }
    return true;
  }

  /** Fills the import's soup. */
  public static void read(MeshImport job) throws IOException {
    try (InputStream stream = job.open(job.file)) {
      new PlyReader(job, new PlyFile(job.file, stream, job.cancellation)).readAll();
    }
  }

  private void readAll() throws IOException {
    for (String name : file.textures) {
      soup.addStyle(
          new ImportedMaterial("").set(Appearance.Key.TEXTURE, job.image(job.file, name)).style());
    }
    for (PlyFile.Table table : file.tables) {
      PolygonSoup.checkSize(table.rows(), table.name().equals("face") ? table.rows() : 0);
    }
    for (PlyFile.Table table : file.tables) {
      Consumer<double[][]> use =
          switch (table.name()) {
            case "vertex" -> points(table);
            case "face", "tristrips" -> faces(table);
            default -> row -> {};
          };
      double[][] row = new double[table.columns().size()][];
      for (long i = 0; i < table.rows(); i++) {
        job.cancellation.check();
        file.readRow(table, row);
        use.accept(row);
      }
    }
  }

  /** The numbers of some columns that are no lists; none unless all are there. */
  private static int[] scalars(PlyFile.Table table, String... names) {
    int[] found =
        Arrays.stream(names)
            .mapToInt(name -> table.column(name, "diffuse_" + name, "texture_" + name))
            .toArray();
    return Arrays.stream(found)
            .allMatch(at -> at >= 0 && table.columns().get(at).lengthType() == null)
        ? found
        : new int[0];
  }

  private static int[] uvColumns(PlyFile.Table table) {
    return scalars(table, "s", "t").length > 0
        ? scalars(table, "s", "t")
        : scalars(table, "u", "v");
  }

  private static ToIntFunction<double[][]> colours(PlyFile.Table table) {
    int[] at = scalars(table, "red", "green", "blue");
    if (at.length == 0) {
      return row -> PolygonSoup.NONE;
    }
    double scale = 255 / table.columns().get(at[0]).type().fullColour();
    return row ->
        PackedColour.pack(new Vec3(row[at[0]][0], row[at[1]][0], row[at[2]][0]).times(scale));
  }

  private Consumer<double[][]> points(PlyFile.Table table) {
    int[] place = scalars(table, "x", "y", "z");
    int[] normal = scalars(table, "nx", "ny", "nz");
    int[] uv = uvColumns(table);
    ToIntFunction<double[][]> colours = colours(table);
    if (place.length == 0 || soup.pointCount() > 0) {
      throw new GeometryException("it has two lists of vertices");
    }
    return row -> {
      int point = soup.addPoint(row[place[0]][0], row[place[1]][0], row[place[2]][0]);
      if (hasNormals) {
        soup.addNormal(row[normal[0]][0], row[normal[1]][0], row[normal[2]][0]);
      }
      if (hasUvs) {
        soup.addUv(row[uv[0]][0], row[uv[1]][0]);
      }
      int colour = colours.applyAsInt(row);
      if (colour != PolygonSoup.NONE) {
        soup.setColour(point, colour);
      }
    };
  }

  private Consumer<double[][]> faces(PlyFile.Table table) {
    int corners = table.column("vertex_indices", "vertex_index");
    int uvs = table.column("texcoord");
    int[] texture = scalars(table, "texnumber");
    ToIntFunction<double[][]> colours = colours(table);
    if (corners < 0) {
      throw new GeometryException("its faces have no list 'vertex_indices'");
    }
    if (table.name().equals("tristrips")) {
      return row -> strips(row[corners]);
    }
    return row ->
        polygon(
            row[corners],
            uvs < 0 ? new double[0] : row[uvs],
            colours.applyAsInt(row),
            texture.length == 0 ? 0 : (int) row[texture[0]][0]);
  }

  /** A corner of -1 ends a strip, in which every second triangle runs backward. */
  private void strips(double[] corners) {
    for (int i = 0, length = 0; i < corners.length; i++) {
      length = corners[i] < 0 ? 0 : length + 1;
      if (length >= 3) {
        int swap = length % 2;
        polygon(
            new double[] {corners[i - 1 - swap], corners[i - 2 + swap], corners[i]},
            new double[0],
            PolygonSoup.NONE,
            0);
      }
    }
  }

  private void polygon(double[] corners, double[] uvs, int colour, int texture) {
    for (int k = 0; k < corners.length; k++) {
      if (!(corners[k] >= 0 && corners[k] < pointCount)) {
        throw new GeometryException(
            "a face names vertex "
                + Wording.number(corners[k])
                + ", and the file has "
                + pointCount
                + ", counted from 0");
      }
      int point = (int) corners[k];
      int uv =
          hasUvs
              ? point
              : uvs.length == 2 * corners.length
                  ? soup.addUv(uvs[2 * k], uvs[2 * k + 1])
                  : PolygonSoup.NONE;
      soup.addCorner(point, hasNormals ? point : PolygonSoup.NONE, uv, colour);
    }
    soup.endPolygon(
        texture >= 0 && texture < file.textures.size() ? texture : PolygonSoup.NONE, true);
  }
}
