package org.psml.engine.exchange.gltf;

import static java.util.Objects.requireNonNullElse;

import de.javagl.jgltf.impl.v2.Image;
import de.javagl.jgltf.impl.v2.Material;
import de.javagl.jgltf.impl.v2.MaterialPbrMetallicRoughness;
import de.javagl.jgltf.impl.v2.TextureInfo;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Digest;
import org.psml.engine.exchange.image.ImageFiles;
import org.psml.engine.exchange.input.ImportedMaterial;
import org.psml.engine.exchange.input.MeshImport;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.mesh.repair.PolygonSoup;
import org.psml.engine.model.Appearance;
import org.psml.engine.model.Colour;
import org.psml.engine.model.EmbeddedImages;

/** Turns the materials of a glTF file into styles of faces. */
final class GltfMaterialReader {
  /** A style's number, and the attribute that has its texture coordinates. */
  record Look(int style, String uvAttribute) {}

  private final MeshImport job;
  private final GltfDocument document;
  private final Map<Integer, Look> looks = new HashMap<>();
  private final Map<Integer, Path> images = new HashMap<>();
  private final Map<Path, byte[]> embedded = new HashMap<>();

  GltfMaterialReader(MeshImport job, GltfDocument document) {
    this.job = job;
    this.document = document;
  }

  Look lookOf(@Nullable Integer material) {
    return material == null
        ? new Look(PolygonSoup.NONE, "TEXCOORD_0")
        : looks.computeIfAbsent(
            material, index -> convert(document.json.getMaterials().get(index)));
  }

  private Look convert(Material given) {
    MaterialPbrMetallicRoughness surface =
        requireNonNullElse(given.getPbrMetallicRoughness(), new MaterialPbrMetallicRoughness());
    float[] base =
        requireNonNullElse(surface.getBaseColorFactor(), surface.defaultBaseColorFactor());
    ImportedMaterial material = new ImportedMaterial(requireNonNullElse(given.getName(), ""));
    material.set(Appearance.Key.DIFFUSE, colour(base));
    material.set(
        Appearance.Key.TRANSPARENCY, "BLEND".equals(given.getAlphaMode()) ? 1.0 - base[3] : 0.0);
    // The factor belongs to the emissive texture if there is one, which is left out.
    boolean glows = given.getEmissiveFactor() != null && given.getEmissiveTexture() == null;
    material.set(Appearance.Key.EMISSIVE, glows ? colour(given.getEmissiveFactor()) : Colour.BLACK);
    Map<Path, byte[]> contents = new HashMap<>();
    TextureInfo main =
        surface.getBaseColorTexture() != null
            ? surface.getBaseColorTexture()
            : given.getNormalTexture();
    material.set(Appearance.Key.TEXTURE, image(surface.getBaseColorTexture(), contents));
    material.set(Appearance.Key.BUMP_MAP, image(given.getNormalTexture(), contents));
    material.set(Appearance.Key.EMBEDDED_IMAGES, new EmbeddedImages(contents));
    if (given.getNormalTexture() != null) {
      material.set(
          Appearance.Key.BUMP_WEIGHT,
          requireNonNullElse(given.getNormalTexture().getScale(), 1f).doubleValue());
    }
    if (main != null
        && main.getExtensions() != null
        && main.getExtensions().get("KHR_texture_transform") instanceof Map<?, ?> move) {
      moveTexture(material, move);
    }
    if (Stream.of(
            given.getEmissiveTexture(),
            given.getOcclusionTexture(),
            surface.getMetallicRoughnessTexture())
        .anyMatch(Objects::nonNull)) {
      job.warn(
          "the maps of glow, occlusion and metal in "
              + job.file.getFileName()
              + " are left out: only colour and normal maps are shown");
    }
    return new Look(
        job.soup.addStyle(material.style(true)),
        "TEXCOORD_" + (main == null ? 0 : requireNonNullElse(main.getTexCoord(), 0)));
  }

  /** In glTF v runs downward, so the map v → s v + o is v → s v + 1 − s − o here. */
  private void moveTexture(ImportedMaterial material, Map<?, ?> move) {
    Vec3 scale = pair(move.get("scale"), 1);
    Vec3 offset = pair(move.get("offset"), 0);
    material.moveTexture(scale, new Vec3(offset.x(), 1 - scale.y() - offset.y(), 0));
    if (move.get("rotation") instanceof Number angle && angle.doubleValue() != 0) {
      job.warn("the rotation of a texture in " + job.file.getFileName() + " is left out");
    }
  }

  private static Vec3 pair(@Nullable Object value, double fallback) {
    return value instanceof List<?> list
            && list.size() == 2
            && list.get(0) instanceof Number u
            && list.get(1) instanceof Number v
        ? new Vec3(u.doubleValue(), v.doubleValue(), 0)
        : new Vec3(fallback, fallback, 0);
  }

  private static Colour colour(float[] linear) {
    return Colour.of(
        Colour.fromLinear(linear[0]), Colour.fromLinear(linear[1]), Colour.fromLinear(linear[2]));
  }

  private Path image(@Nullable TextureInfo texture, Map<Path, byte[]> contents) {
    if (texture == null) {
      return Appearance.NO_IMAGE;
    }
    Integer source = document.json.getTextures().get(texture.getIndex()).getSource();
    if (source == null) {
      job.warn(
          "an image in " + job.file.getFileName() + " is left out: it is neither PNG nor JPEG");
      return Appearance.NO_IMAGE;
    }
    Path path = images.computeIfAbsent(source, this::load);
    if (embedded.containsKey(path)) {
      contents.put(path, embedded.get(path));
    }
    return path;
  }

  private Path load(int index) {
    Image image = document.json.getImages().get(index);
    if (image.getUri() != null && !image.getUri().startsWith("data:")) {
      return job.image(job.file, GltfDocument.fileName(image.getUri()));
    }
    byte[] content = document.imageContent(index);
    try {
      ImageFiles.check(content);
    } catch (IOException fault) {
      job.leaveOutImage(requireNonNullElse(image.getName(), "number " + index), fault);
      return Appearance.NO_IMAGE;
    }
    Digest digest = Digest.of(new String(content, StandardCharsets.ISO_8859_1));
    Path path =
        job.file.resolve(
            "image-"
                + Long.toHexString(digest.high())
                + (content[0] == (byte) 0xFF ? ".jpg" : ".png"));
    embedded.put(path, content);
    return path;
  }
}
