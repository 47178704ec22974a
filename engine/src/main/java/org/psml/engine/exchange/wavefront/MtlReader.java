package org.psml.engine.exchange.wavefront;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.psml.engine.base.SourceError;
import org.psml.engine.base.Storage;
import org.psml.engine.base.Wording;
import org.psml.engine.exchange.input.ImportedMaterial;
import org.psml.engine.exchange.input.MeshImport;
import org.psml.engine.exchange.input.WordLines;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Appearance;
import org.psml.engine.model.Colour;

/** Reads the materials of a Wavefront MTL file. A line that makes no sense is a warning. */
final class MtlReader {
  private static final Pattern SPACES = Pattern.compile("\\h+");
  private static final Set<String> OTHER_MAPS = Set.of("disp", "decal", "refl");

  private final MeshImport job;
  private final Path file;
  private final Map<String, ImportedMaterial> materials = new LinkedHashMap<>();
  private final Set<String> unusedMaps = new TreeSet<>();
  private ImportedMaterial current = new ImportedMaterial("");
  private boolean opacityGiven;

  private MtlReader(MeshImport job, Path file) {
    this.job = job;
    this.file = file;
  }

  /** The file's materials by name. */
  static Map<String, ImportedMaterial> read(MeshImport job, Path file) {
    MtlReader reader = new MtlReader(job, file);
    try (InputStream stream = job.open(file)) {
      reader.readAll(job.lines(file, stream));
    } catch (IOException fault) {
      job.warn(file.getFileName() + " cannot be read: " + Storage.reason(fault));
    }
    return reader.materials;
  }

  /** The rest of a statement as a material's name, alike however it is spaced and composed. */
  static String materialName(WordLines lines) {
    return Normalizer.normalize(SPACES.matcher(lines.rest(1)).replaceAll(" "), Normalizer.Form.NFC);
  }

  private void readAll(WordLines lines) throws IOException {
    while (lines.next()) {
      try {
        statement(lines);
      } catch (SourceError error) {
        job.warn(error.diagnostic().span() + ": " + error.getMessage());
      }
    }
    if (!unusedMaps.isEmpty()) {
      job.warn(
          "the images for %s in %s are left out: only colour, opacity and bump maps are shown"
              .formatted(Wording.list(unusedMaps), file.getFileName()));
    }
  }

  private void statement(WordLines lines) {
    switch (lines.keyword()) {
      case "newmtl" -> begin(materialName(lines));
      case "kd" -> current.set(Appearance.Key.DIFFUSE, colour(lines));
      case "ka" -> ambient(colour(lines));
      case "ks" -> current.set(Appearance.Key.SPECULAR, colour(lines));
      case "ke" -> current.set(Appearance.Key.EMISSIVE, colour(lines));
      case "ns" -> current.set(Appearance.Key.SHININESS, Math.max(0, lines.number(1)));
      case "d" -> {
        current.set(
            Appearance.Key.TRANSPARENCY, 1 - clamped(lines.number(Math.max(1, lines.count()))));
        opacityGiven = true;
      }
      case "tr" -> transparency(clamped(lines.number(1)));
      case "map_kd" -> image(Appearance.Key.TEXTURE, lines);
      case "map_d", "map_opacity" -> image(Appearance.Key.ALPHA_MAP, lines);
      case "map_bump", "bump", "norm", "map_kn" -> image(Appearance.Key.BUMP_MAP, lines);
      // The ambient colour follows the diffuse one here, and programs give both the same image.
      case "map_ka" -> {}
      default -> {
        if (lines.keyword().startsWith("map_") || OTHER_MAPS.contains(lines.keyword())) {
          unusedMaps.add(lines.word(0));
        }
      }
    }
  }

  private void begin(String name) {
    current = new ImportedMaterial(name);
    opacityGiven = false;
    materials.put(name, current);
  }

  /** Programs disagree on which way Tr runs, but not on d. MeshLab writes Tr 1 for opaque. */
  private void transparency(double share) {
    if (!opacityGiven) {
      current.set(Appearance.Key.TRANSPARENCY, share == 1 ? 0 : share);
    }
  }

  /** Programs that have no ambient colour write black or white, and mean the diffuse one. */
  private void ambient(Colour colour) {
    if (!colour.equals(Colour.BLACK) && !colour.equals(Colour.WHITE)) {
      current.set(Appearance.Key.AMBIENT, colour);
    }
  }

  private static Colour colour(WordLines lines) {
    boolean cie = lines.word(1).equalsIgnoreCase("xyz");
    int first = cie ? 2 : 1;
    int step = lines.count() == first ? 0 : 1;
    Vec3 given =
        new Vec3(lines.number(first), lines.number(first + step), lines.number(first + 2 * step));
    if (!cie) {
      return Colour.of(clamped(given.x()), clamped(given.y()), clamped(given.z()));
    }
    // The matrix of IEC 61966-2-1, from CIE XYZ to linear sRGB.
    return Colour.of(
        Colour.fromLinear(clamped(given.dot(new Vec3(3.2406, -1.5372, -0.4986)))),
        Colour.fromLinear(clamped(given.dot(new Vec3(-0.9689, 1.8758, 0.0415)))),
        Colour.fromLinear(clamped(given.dot(new Vec3(0.0557, -0.2040, 1.0570)))));
  }

  private static double clamped(double share) {
    return Math.max(0, Math.min(1, share));
  }

  /** All images of a material share its texture coordinates, so the texture's -s and -o win. */
  private void image(Appearance.Key key, WordLines lines) {
    MapStatement map = MapStatement.read(lines);
    if (key == Appearance.Key.TEXTURE || !current.hasTexture()) {
      current.moveTexture(map.pair("-s", 1), map.pair("-o", 0));
    }
    if (key == Appearance.Key.BUMP_MAP) {
      current.set(Appearance.Key.BUMP_WEIGHT, map.number("-bm", 0, 1));
    }
    current.set(key, job.image(file, map.name()));
  }
}
