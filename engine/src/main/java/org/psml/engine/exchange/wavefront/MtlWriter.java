package org.psml.engine.exchange.wavefront;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.psml.engine.base.Digest;
import org.psml.engine.exchange.image.TextureEncoder;
import org.psml.engine.exchange.output.ColourFamilies;
import org.psml.engine.exchange.output.Decimals;
import org.psml.engine.exchange.output.StagedFiles;
import org.psml.engine.model.Colour;
import org.psml.engine.model.Material;

/**
 * Writes the material file of an OBJ file, and copies its images into a folder beside it. Readers
 * split lines at spaces and disagree on encodings, so the names of files and materials are single
 * words of ASCII.
 */
public final class MtlWriter implements AutoCloseable {
  /** Past this many, materials are forgotten, and one that returns is written again. */
  private static final int MOST_REMEMBERED = 100_000;

  private final Path obj;
  private final String stem;
  private final StagedFiles files;
  private final ColourFamilies families;
  private final Writer out;
  private final Map<Material, String> names = new HashMap<>();
  private final Map<Path, String> images = new HashMap<>();
  private final Map<List<Optional<Path>>, String> opacityMaps = new HashMap<>();
  private final Set<String> imageNames = new HashSet<>();
  private long count;

  public MtlWriter(Path obj, StagedFiles files, ColourFamilies families) throws IOException {
    this.families = families;
    String name = String.valueOf(obj.getFileName());
    this.obj = obj;
    this.stem = stemFor(name.substring(0, name.length() - ".obj".length()));
    this.files = files;
    this.out = files.openText(obj.resolveSibling(stem + ".mtl"));
  }

  String fileName() {
    return stem + ".mtl";
  }

  /** The name of a material in the file; writes the material if it is new. */
  String nameOf(Material wanted) throws IOException {
    Material material =
        families.hasManyColours(wanted)
            ? wanted.withColour(fromPalette(wanted.baseColour()))
            : wanted;
    String name = names.get(material);
    if (name == null) {
      if (names.size() == MOST_REMEMBERED) {
        names.clear();
      }
      name = (material.name().isEmpty() ? "material" : oneWord(material.name())) + "_" + ++count;
      names.put(material, name);
      write(name, material);
    }
    return name;
  }

  /** The nearest of 33 levels of each part, which is less than 2% away. */
  private static Colour fromPalette(Colour colour) {
    return Colour.of(
        Math.rint(32 * colour.red()) / 32,
        Math.rint(32 * colour.green()) / 32,
        Math.rint(32 * colour.blue()) / 32);
  }

  private void write(String name, Material material) throws IOException {
    StringBuilder text = new StringBuilder("newmtl ").append(name);
    colour(text, "Ka", material.ambientColour());
    colour(text, "Kd", material.baseColour());
    colour(text, "Ks", material.specular());
    colour(text, "Ke", material.emissive());
    Decimals.append(text.append("\nNs"), material.shininess(), 4);
    Decimals.append(text.append("\nd"), 1 - material.transparency(), 4);
    text.append("\nillum 2");
    if (material.texture() != null) {
      text.append("\nmap_Kd ").append(copyOf(material, material.texture()));
    }
    String opacity = opacityMapOf(material);
    if (!opacity.isEmpty()) {
      text.append("\nmap_d ").append(opacity);
    }
    if (material.bumpMap() != null) {
      Decimals.append(text.append("\nmap_Bump -bm"), material.bumpWeight(), 4);
      text.append(' ').append(copyOf(material, material.bumpMap()));
    }
    out.append(text.append("\n\n"));
  }

  private static void colour(StringBuilder text, String keyword, Colour colour) {
    text.append('\n').append(keyword);
    Decimals.append(text, colour.red(), 4);
    Decimals.append(text, colour.green(), 4);
    Decimals.append(text, colour.blue(), 4);
  }

  /** Copies an image once, and returns the copy's path from the material file. */
  private String copyOf(Material material, Path image) throws IOException {
    String copy = images.get(image);
    if (copy == null) {
      copy = addImage(String.valueOf(image.getFileName()), TextureEncoder.bytes(material, image));
      images.put(image, copy);
    }
    return copy;
  }

  /** Empty if the material's images are opaque. */
  private String opacityMapOf(Material material) throws IOException {
    List<Optional<Path>> sources =
        List.of(Optional.ofNullable(material.texture()), Optional.ofNullable(material.alphaMap()));
    String map = opacityMaps.get(sources);
    if (map == null) {
      TextureEncoder.Encoded opacity = TextureEncoder.opacity(material);
      map = opacity == null ? "" : addImage("opacity.png", opacity.content());
      opacityMaps.put(sources, map);
    }
    return map;
  }

  private String addImage(String fileName, byte[] content) throws IOException {
    String name = oneWord(fileName);
    for (int n = 2; !imageNames.add(name.toLowerCase(Locale.ROOT)); n++) {
      name = n + "_" + oneWord(fileName);
    }
    String path = stem + "_textures/" + name;
    try (OutputStream to = files.open(obj.resolveSibling(path))) {
      to.write(content);
    }
    return path;
  }

  private static String oneWord(String text) {
    String bare = Normalizer.normalize(text, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
    return bare.replaceAll("^-|[^\\w.-]", "_");
  }

  /** One word that is unlike that of any other name, so that two exports never share files. */
  private static String stemFor(String name) {
    String word = oneWord(name);
    return word.equals(name) ? name : word + "_" + Long.toHexString(Digest.of(name).high() >>> 48);
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
