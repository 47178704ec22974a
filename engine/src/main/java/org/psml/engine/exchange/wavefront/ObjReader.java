package org.psml.engine.exchange.wavefront;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.SourceError;
import org.psml.engine.exchange.input.ImportedMaterial;
import org.psml.engine.exchange.input.MeshImport;
import org.psml.engine.exchange.input.WordLines;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.mesh.PackedColour;
import org.psml.engine.geometry.mesh.repair.FaceStyle;
import org.psml.engine.geometry.mesh.repair.PolygonSoup;

/** Reads the faces of a Wavefront OBJ file, of all its objects and groups, with their materials. */
public final class ObjReader {
  /** A keyword that is unknown but of this form is skipped. Any other is a sign of damage. */
  private static final Pattern SKIPPED = Pattern.compile("[a-z_][a-z_0-9]*");

  /** What programs write for faces without a material. */
  private static final Set<String> NO_MATERIAL = Set.of("", "none", "(null)", "default");

  /** The highest number that faces have used of a list, which the file may complete later. */
  private static final class Numbering {
    final String noun;
    final IntSupplier size;
    int highest;
    WordLines.@Nullable Place where;

    Numbering(String noun, IntSupplier size) {
      this.noun = noun;
      this.size = size;
    }
  }

  private record MaterialUse(int style, WordLines.Place first) {}

  private final MeshImport job;
  private final PolygonSoup soup;
  private final WordLines lines;
  private final Numbering points;
  private final Numbering uvs;
  private final Numbering normals;
  private final Map<String, ImportedMaterial> materials = new HashMap<>();
  private final Map<String, MaterialUse> uses = new LinkedHashMap<>();
  private final Set<Path> libraries = new HashSet<>();
  private int style = PolygonSoup.NONE;
  private boolean smooth = true;
  private double brightest = 1;

  private ObjReader(MeshImport job, WordLines lines) {
    this.job = job;
    this.lines = lines;
    soup = job.soup;
    points = new Numbering("point", soup::pointCount);
    uvs = new Numbering("texture coordinate", soup::uvCount);
    normals = new Numbering("normal", soup::normalCount);
  }

  /** Fills the import's soup, or throws a {@link SourceError} at the place that is broken. */
  public static void read(MeshImport job) throws IOException {
    try (InputStream stream = job.open(job.file)) {
      new ObjReader(job, job.lines(job.file, stream)).readAll();
    }
  }

  private void readAll() throws IOException {
    while (lines.next()) {
      if (lines.begins('f')) {
        face();
      } else if (lines.begins('v')) {
        point();
      } else {
        statement();
      }
    }
    checkComplete(points);
    // Some programs number normals and texture coordinates although they write none.
    Stream.of(uvs, normals)
        .filter(list -> list.size.getAsInt() > 0)
        .forEach(ObjReader::checkComplete);
    uses.forEach((name, use) -> soup.addStyle(styleOf(name, use)));
  }

  private void statement() {
    switch (lines.keyword()) {
      case "v" -> point();
      case "vt" -> soup.addUv(lines.number(1), lines.count() > 1 ? lines.number(2) : 0);
      // Programs write "nan" for the normal of a face without area.
      case "vn" -> soup.addNormal(lines.numberOrNaN(1), lines.numberOrNaN(2), lines.numberOrNaN(3));
      case "f", "fo" -> face();
      case "s" -> smooth = !lines.rest(1).equalsIgnoreCase("off") && !lines.rest(1).equals("0");
      case "usemtl" ->
          style =
              uses.computeIfAbsent(
                      MtlReader.materialName(lines),
                      name -> new MaterialUse(uses.size(), lines.place(Math.min(1, lines.count()))))
                  .style();
      case "mtllib" -> libraries();
      case "l", "p" ->
          job.warn("the loose lines and points in " + job.file.getFileName() + " are left out");
      case "curv", "surf" ->
          job.warn(
              "the free-form curves and surfaces in "
                  + job.file.getFileName()
                  + " are left out; export them as polygons");
      default -> {
        if (!SKIPPED.matcher(lines.keyword()).matches()) {
          throw lines.error(0, lines.quote(0) + " begins no statement of an OBJ file", null);
        }
      }
    }
  }

  /** Scanners add a colour, whose parts run up to 1 or up to 255. */
  private void point() {
    int point = soup.addPoint(lines.number(1), lines.number(2), lines.number(3));
    if (lines.count() >= 6) {
      Vec3 colour = new Vec3(lines.numberOrNaN(4), lines.numberOrNaN(5), lines.numberOrNaN(6));
      brightest = Math.max(colour.x(), Math.max(colour.y(), colour.z())) > 1.5 ? 255 : brightest;
      soup.setColour(point, PackedColour.pack(colour.times(255 / brightest)));
    }
  }

  private void face() {
    if (lines.count() < 3) {
      throw lines.error(0, "a face needs at least 3 corners, not " + lines.count(), null);
    }
    for (int word = 1; word <= lines.count(); word++) {
      int plain = lines.digitsOrZero(word);
      if (plain > 0 && plain <= soup.pointCount()) {
        soup.addCorner(plain - 1, PolygonSoup.NONE, PolygonSoup.NONE, PolygonSoup.NONE);
        continue;
      }
      String[] parts = lines.word(word).split("/", -1);
      if (parts.length > 3) {
        throw notACorner(word);
      }
      soup.addCorner(
          index(word, parts[0], points),
          optionalIndex(word, parts, 2, normals),
          optionalIndex(word, parts, 1, uvs),
          PolygonSoup.NONE);
    }
    soup.endPolygon(style, smooth);
  }

  private int optionalIndex(int word, String[] parts, int part, Numbering list) {
    boolean absent =
        part >= parts.length
            || parts[part].isEmpty()
            || parts[part].equals("0")
            || (parts[part].startsWith("-") && list.size.getAsInt() == 0);
    return absent ? PolygonSoup.NONE : index(word, parts[part], list);
  }

  /** A place in a list, from a number that counts from 1, or back from those read before it. */
  private int index(int word, String text, Numbering list) {
    int number;
    try {
      number = Integer.parseInt(text);
    } catch (NumberFormatException notOne) {
      throw notACorner(word);
    }
    int before = list.size.getAsInt();
    if (number == 0 || number < -before) {
      String known = number == 0 ? "they are counted from 1" : before + " come before this face";
      throw lines.error(word, "there is no " + list.noun + " " + number + ": " + known, null);
    }
    if (number > Math.max(before, list.highest)) {
      list.highest = number;
      list.where = lines.place(word);
    }
    return number < 0 ? before + number : number - 1;
  }

  private static void checkComplete(Numbering list) {
    if (list.where != null && list.highest > list.size.getAsInt()) {
      throw new SourceError(
          list.where.span(),
          "there is no %s %s: the file has %s, counted from 1"
              .formatted(list.noun, list.highest, list.size.getAsInt()));
    }
  }

  private SourceError notACorner(int word) {
    return lines.error(
        word, "this is not a corner of a face", "write whole numbers, as in 7, 7/2, 7//3 or 7/2/3");
  }

  /** The rest of the line is one name with spaces in it, or else several names. */
  private void libraries() {
    if (!library(lines.rest(1)) && lines.count() > 1) {
      for (int i = 1; i <= lines.count(); i++) {
        library(lines.word(i));
      }
    }
  }

  private boolean library(String name) {
    Optional<Path> found =
        name.toLowerCase(Locale.ROOT).endsWith(".mtl")
            ? job.find(job.file, name)
            : Optional.empty();
    found
        .filter(libraries::add)
        .ifPresent(file -> MtlReader.read(job, file).forEach(materials::putIfAbsent));
    return found.isPresent();
  }

  /** A mesh may come without its material file, but one that is there should be complete. */
  private FaceStyle styleOf(String name, MaterialUse use) {
    ImportedMaterial material = materials.get(name);
    if (material == null
        && !libraries.isEmpty()
        && !NO_MATERIAL.contains(name.toLowerCase(Locale.ROOT))) {
      job.warn(use.first() + ": no material file has '" + name + "'");
    }
    return material == null ? FaceStyle.NONE : material.style();
  }
}
