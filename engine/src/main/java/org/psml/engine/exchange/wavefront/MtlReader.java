package org.psml.engine.exchange.wavefront;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.psml.engine.base.Diagnostic;
import org.psml.engine.base.Hasher;
import org.psml.engine.base.Source;
import org.psml.engine.base.SourceError;
import org.psml.engine.base.Storage;
import org.psml.engine.geometry.mesh.MeshMaterial;
import org.psml.engine.model.Appearance;
import org.psml.engine.model.Colour;

/** Reads the materials of a Wavefront MTL file. A line that makes no sense is a warning. */
final class MtlReader {
  /** The options of an image that take a word; the others take numbers. */
  private static final Set<String> WORD_OPTIONS =
      Set.of("-blendu", "-blendv", "-cc", "-clamp", "-imfchan", "-type", "-colorspace");

  private static final Set<String> NUMBER_OPTIONS =
      Set.of("-bm", "-boost", "-mm", "-o", "-s", "-t", "-texres");

  private final Source source;
  private final WavefrontLines lines;
  private final List<Diagnostic> warnings;
  private final Map<String, Map<Appearance.Key, Object>> materials = new LinkedHashMap<>();
  private Map<Appearance.Key, Object> current = new LinkedHashMap<>();
  private boolean opacityGiven;

  private MtlReader(Source source, List<Diagnostic> warnings) {
    this.source = source;
    this.warnings = warnings;
    lines = new WavefrontLines(source);
  }

  /** The file's materials by name. The settings of each coat are an {@link Appearance}. */
  static Map<String, MeshMaterial> read(Source source, List<Diagnostic> warnings) {
    MtlReader reader = new MtlReader(source, warnings);
    reader.readAll();
    Map<String, MeshMaterial> coats = new LinkedHashMap<>();
    reader.materials.forEach((name, settings) -> coats.put(name, coat(name, settings)));
    return coats;
  }

  private void readAll() {
    while (lines.next()) {
      try {
        statement();
      } catch (SourceError error) {
        Diagnostic fault = error.diagnostic();
        warnings.add(Diagnostic.warning(fault.span(), fault.message(), fault.hint()));
      }
    }
  }

  private void statement() {
    switch (lines.keyword()) {
      case "newmtl" -> begin(lines.materialName());
      case "kd" -> current.put(Appearance.Key.DIFFUSE, colour());
      case "ka" -> ambient(colour());
      case "ks" -> current.put(Appearance.Key.SPECULAR, colour());
      case "ke" -> current.put(Appearance.Key.EMISSIVE, colour());
      case "ns" -> current.put(Appearance.Key.SHININESS, Math.max(0, lines.number(1)));
      case "d" -> {
        current.put(Appearance.Key.TRANSPARENCY, 1 - share(Math.max(1, lines.count())));
        opacityGiven = true;
      }
      case "tr" -> {
        // Programs disagree on which way Tr runs, but not on d.
        if (!opacityGiven) {
          current.put(Appearance.Key.TRANSPARENCY, share(1));
        }
      }
      case "map_kd" -> image(Appearance.Key.TEXTURE);
      case "map_bump", "bump" -> image(Appearance.Key.BUMP_MAP);
      default -> {}
    }
  }

  /** A material takes nothing over from the terminal that would hide or show through it. */
  private void begin(String name) {
    current = new LinkedHashMap<>();
    current.put(Appearance.Key.TRANSPARENCY, 0.0);
    current.put(Appearance.Key.TEXTURE, Appearance.NO_IMAGE);
    current.put(Appearance.Key.BUMP_MAP, Appearance.NO_IMAGE);
    opacityGiven = false;
    materials.put(name, current);
  }

  /** Programs that have no ambient colour write black or white, and mean the diffuse one. */
  private void ambient(Colour colour) {
    if (!colour.equals(Colour.BLACK) && !colour.equals(Colour.WHITE)) {
      current.put(Appearance.Key.AMBIENT, colour);
    }
  }

  private Colour colour() {
    return lines.count() == 1 ? Colour.grey(share(1)) : Colour.of(share(1), share(2), share(3));
  }

  private double share(int word) {
    return Math.max(0, Math.min(1, lines.number(word)));
  }

  private void image(Appearance.Key key) {
    int at = 1;
    while (at < lines.count()) {
      String option = lines.word(at).text();
      if (WORD_OPTIONS.contains(option)) {
        at += 2;
      } else if (NUMBER_OPTIONS.contains(option)) {
        if (option.equals("-bm") && key == Appearance.Key.BUMP_MAP) {
          current.put(Appearance.Key.BUMP_WEIGHT, lines.number(at + 1));
        }
        do {
          at++;
        } while (at < lines.count() && !Double.isNaN(lines.numberOrNaN(at)));
      } else {
        break;
      }
    }
    if (at > lines.count()) {
      throw lines.mistake("the name of an image is missing");
    }
    current.put(key, Storage.beside(source.path(), lines.rest(at)));
    if (key == Appearance.Key.TEXTURE) {
      current.putIfAbsent(Appearance.Key.DIFFUSE, Colour.WHITE);
    }
  }

  private static MeshMaterial coat(String name, Map<Appearance.Key, Object> settings) {
    Hasher hasher = new Hasher().add(name);
    Appearance appearance = new Appearance(Appearance.Key.MATERIAL, name, null);
    for (Map.Entry<Appearance.Key, Object> setting : settings.entrySet()) {
      hasher.add(setting.getKey().name()).add(setting.getValue().toString());
      appearance = new Appearance(setting.getKey(), setting.getValue(), appearance);
    }
    return new MeshMaterial(hasher.digest(), appearance);
  }
}
