package org.psml.engine.exchange.wavefront;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Diagnostic;
import org.psml.engine.base.Source;
import org.psml.engine.base.SourceError;
import org.psml.engine.base.Span;
import org.psml.engine.base.Storage;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.mesh.MeshMaterial;
import org.psml.engine.geometry.mesh.MeshSolid;
import org.psml.engine.geometry.mesh.PolygonSoup;
import org.psml.engine.geometry.mesh.PolygonSoup.Corner;

/**
 * Reads a Wavefront OBJ file, with its materials, as one solid. All its objects and groups go into
 * that solid; points, lines and free-form curves are passed over.
 */
public final class ObjReader {
  /**
   * What a file holds.
   *
   * @param solid the settings of each of its coats are an {@link Appearance}, whose images may or
   *     may not exist
   * @param warnings about the material files
   */
  public record Result(MeshSolid solid, List<Diagnostic> warnings) {}

  /** A keyword that is unknown but of this form is passed over. Any other is a sign of damage. */
  private static final Pattern PASSED_OVER = Pattern.compile("[a-z_][a-z_0-9]*");

  /** What programs write for faces without a material. */
  private static final Set<String> NO_MATERIAL = Set.of("", "none", "(null)", "default");

  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Polygon(Span[] words, int[] counts, String material, boolean smooth) {}

  private final Source source;
  private final WavefrontLines lines;
  private final Function<Path, Optional<Source>> files;
  private final Cancellation cancellation;
  private final PolygonSoup soup;
  private final List<Vec3> uvs = new ArrayList<>();
  private final List<@Nullable Vec3> normals = new ArrayList<>();
  private final List<Polygon> polygons = new ArrayList<>();
  private final Map<String, MeshMaterial> coats = new HashMap<>();
  private final Set<Path> libraries = new HashSet<>();
  private final List<Diagnostic> warnings = new ArrayList<>();
  private final Map<String, Span> materialUses = new LinkedHashMap<>();
  private int points;
  private String material = "";
  private boolean smooth = true;

  private ObjReader(
      Source source, Function<Path, Optional<Source>> files, Cancellation cancellation) {
    this.source = source;
    this.files = files;
    this.cancellation = cancellation;
    lines = new WavefrontLines(source);
    soup = new PolygonSoup(cancellation);
  }

  /**
   * Reads a file's text.
   *
   * @param files gives the text of a material file, or nothing if there is none. Faces whose
   *     material is not to be found have no coat
   * @throws SourceError at the place where the file is broken
   */
  public static Result read(
      Source source, Function<Path, Optional<Source>> files, Cancellation cancellation) {
    return new ObjReader(source, files, cancellation).readAll();
  }

  private Result readAll() {
    while (lines.next()) {
      cancellation.check();
      statement();
    }
    // Faces come last, for they may name points and materials that the file gives later.
    polygons.forEach(this::addPolygon);
    warnOfMissingMaterials();
    MeshSolid solid =
        soup.solid()
            .orElseThrow(
                () ->
                    new SourceError(
                        source.span(0, 0),
                        source.name() + " has no faces",
                        "export the model as a polygon mesh, in Wavefront OBJ"));
    return new Result(solid, List.copyOf(warnings));
  }

  private void statement() {
    switch (lines.keyword()) {
      case "v" -> {
        soup.addPoint(new Vec3(lines.number(1), lines.number(2), lines.number(3)));
        points++;
      }
      case "vt" -> uvs.add(new Vec3(lines.number(1), lines.count() > 1 ? lines.number(2) : 0, 0));
      case "vn" -> normals.add(normal());
      case "f", "fo" -> face();
      case "s" -> smooth = !lines.rest(1).equalsIgnoreCase("off") && !lines.rest(1).equals("0");
      case "usemtl" -> useMaterial();
      case "mtllib" -> libraries();
      default -> {
        if (!PASSED_OVER.matcher(lines.keyword()).matches()) {
          throw lines.mistake(lines.quote(0) + " begins no statement of an OBJ file");
        }
      }
    }
  }

  private void useMaterial() {
    material = lines.materialName();
    if (!NO_MATERIAL.contains(material.toLowerCase(Locale.ROOT))) {
      materialUses.putIfAbsent(material, lines.word(1));
    }
  }

  /** A mesh may come without its material file, but one that is there should be complete. */
  private void warnOfMissingMaterials() {
    materialUses.entrySet().stream()
        .filter(use -> !libraries.isEmpty() && !coats.containsKey(use.getKey()))
        .findFirst()
        .ifPresent(
            use ->
                warnings.add(
                    Diagnostic.warning(
                        use.getValue(), "no material file has '" + use.getKey() + "'", null)));
  }

  /** Programs write "nan" for the normal of a face without area. Such a normal is made anew. */
  private @Nullable Vec3 normal() {
    Vec3 normal = new Vec3(lines.numberOrNaN(1), lines.numberOrNaN(2), lines.numberOrNaN(3));
    return Double.isNaN(normal.length()) ? null : normal;
  }

  private void face() {
    if (lines.count() < 3) {
      throw lines.mistake("a face needs at least 3 corners, not " + lines.count());
    }
    Span[] words = new Span[lines.count()];
    Arrays.setAll(words, i -> lines.word(i + 1));
    polygons.add(
        new Polygon(words, new int[] {points, uvs.size(), normals.size()}, material, smooth));
  }

  /** The rest of the line is one name with spaces in it, or else several names. */
  private void libraries() {
    if (lines.count() > 0 && !library(lines.rest(1)) && lines.count() > 1) {
      for (int i = 1; i <= lines.count(); i++) {
        library(lines.word(i).text());
      }
    }
  }

  private boolean library(String name) {
    Path path = Storage.beside(source.path(), name);
    if (libraries.contains(path)) {
      return true;
    }
    Optional<Source> text = files.apply(path);
    if (text.isPresent()) {
      libraries.add(path);
      MtlReader.read(text.get(), warnings).forEach(coats::putIfAbsent);
    }
    return text.isPresent();
  }

  private void addPolygon(Polygon polygon) {
    cancellation.check();
    List<Corner> corners = new ArrayList<>(polygon.words().length);
    for (Span word : polygon.words()) {
      String[] parts = word.text().split("/", -1);
      if (parts.length > 3) {
        throw notACorner(word);
      }
      int point = index(word, parts[0], "point", polygon.counts()[0], points);
      // Some programs number normals and texture coordinates although they write none.
      boolean hasUv = parts.length > 1 && isGiven(parts[1]) && !uvs.isEmpty();
      boolean hasNormal = parts.length > 2 && isGiven(parts[2]) && !normals.isEmpty();
      Vec3 uv =
          hasUv
              ? uvs.get(
                  index(word, parts[1], "texture coordinate", polygon.counts()[1], uvs.size()))
              : null;
      Vec3 normal =
          hasNormal
              ? normals.get(index(word, parts[2], "normal", polygon.counts()[2], normals.size()))
              : null;
      corners.add(new Corner(point, normal, uv));
    }
    soup.addPolygon(corners, coats.get(polygon.material()), polygon.smooth());
  }

  private static boolean isGiven(String part) {
    return !part.isEmpty() && !part.equals("0");
  }

  /** A place in a list, from a number that counts from 1, or back from those read before it. */
  private static int index(Span word, String text, String kind, int before, int total) {
    int number;
    try {
      number = Integer.parseInt(text);
    } catch (NumberFormatException notOne) {
      throw notACorner(word);
    }
    int index = number < 0 ? before + number : number - 1;
    if (index < 0 || index >= total) {
      String known =
          number < 0
              ? before + " come before this face"
              : "the file has " + total + ", counted from 1";
      throw new SourceError(word, "there is no " + kind + " " + number + ": " + known);
    }
    return index;
  }

  private static SourceError notACorner(Span word) {
    return new SourceError(
        word, "this is not a corner of a face", "write whole numbers, as in 7, 7/2, 7//3 or 7/2/3");
  }
}
