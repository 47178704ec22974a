package org.psml.engine.exchange.gltf;

import static java.util.Objects.requireNonNull;

import de.javagl.jgltf.impl.v2.GlTF;
import de.javagl.jgltf.impl.v2.Image;
import de.javagl.jgltf.impl.v2.MaterialNormalTextureInfo;
import de.javagl.jgltf.impl.v2.MaterialPbrMetallicRoughness;
import de.javagl.jgltf.impl.v2.Texture;
import de.javagl.jgltf.impl.v2.TextureInfo;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.psml.engine.exchange.image.TextureEncoder;
import org.psml.engine.model.Colour;
import org.psml.engine.model.Material;

/** A glTF file's materials and images. Phong's terms become the nearest physically based ones. */
final class GlbMaterials {
  /** What an image is made of: a texture and an alpha map, or else a bump map. */
  private record Use(@Nullable Path texture, @Nullable Path alphaMap, @Nullable Path bumpMap) {}

  private record Stored(int index, TextureEncoder.Alpha alpha) {}

  private final GlbBuffer data;
  private final Map<Material, Integer> indices = new HashMap<>();
  private final List<de.javagl.jgltf.impl.v2.Material> materials = new ArrayList<>();
  private final Map<Use, Stored> stored = new HashMap<>();
  private final List<Image> images = new ArrayList<>();
  private final List<Texture> textures = new ArrayList<>();

  GlbMaterials(GlbBuffer data) {
    this.data = data;
  }

  int indexOf(Material material) throws IOException {
    Integer index = indices.get(material);
    if (index == null) {
      index = materials.size();
      indices.put(material, index);
      materials.add(convert(material));
    }
    return index;
  }

  private de.javagl.jgltf.impl.v2.Material convert(Material material) throws IOException {
    MaterialPbrMetallicRoughness surface = new MaterialPbrMetallicRoughness();
    float[] colour = Arrays.copyOf(linear(material.baseColour()), 4);
    colour[3] = (float) (1 - material.transparency());
    surface.setBaseColorFactor(colour);
    surface.setMetallicFactor(0f);
    surface.setRoughnessFactor(roughness(material));
    de.javagl.jgltf.impl.v2.Material converted = new de.javagl.jgltf.impl.v2.Material();
    converted.setName(
        (material.name().isEmpty() ? "material" : material.name()) + "_" + (materials.size() + 1));
    converted.setPbrMetallicRoughness(surface);
    converted.setEmissiveFactor(
        material.emissive().equals(Colour.BLACK) ? null : linear(material.emissive()));
    converted.setAlphaMode(material.transparency() > 0 ? "BLEND" : null);
    if (material.texture() != null || material.alphaMap() != null) {
      Stored image = textureOf(material, new Use(material.texture(), material.alphaMap(), null));
      if (image.alpha() != TextureEncoder.Alpha.NONE && material.transparency() == 0) {
        converted.setAlphaMode(image.alpha() == TextureEncoder.Alpha.CUT_OUT ? "MASK" : "BLEND");
      }
      TextureInfo texture = new TextureInfo();
      texture.setIndex(image.index());
      surface.setBaseColorTexture(texture);
    }
    if (material.bumpMap() != null) {
      MaterialNormalTextureInfo normals = new MaterialNormalTextureInfo();
      normals.setIndex(textureOf(material, new Use(null, null, material.bumpMap())).index());
      normals.setScale((float) material.bumpWeight());
      converted.setNormalTexture(normals);
    }
    return converted;
  }

  /**
   * The roughness whose highlight is as wide as the Phong exponent's; a faint highlight is matt.
   */
  private static float roughness(Material material) {
    Colour specular = material.specular();
    double gloss = Math.sqrt(Math.max(specular.red(), Math.max(specular.green(), specular.blue())));
    return (float) (1 - gloss * (1 - StrictMath.pow(2 / (material.shininess() + 2), 0.25)));
  }

  static float[] linear(Colour colour) {
    return new float[] {
      (float) Colour.toLinear(colour.red()),
      (float) Colour.toLinear(colour.green()),
      (float) Colour.toLinear(colour.blue())
    };
  }

  private Stored textureOf(Material material, Use use) throws IOException {
    Stored known = stored.get(use);
    if (known == null) {
      TextureEncoder.Encoded encoded =
          requireNonNull(
              use.bumpMap() != null
                  ? TextureEncoder.normals(material)
                  : TextureEncoder.colours(material));
      Path source =
          use.bumpMap() != null
              ? use.bumpMap()
              : use.texture() != null ? use.texture() : use.alphaMap();
      Image image = new Image();
      image.setName(String.valueOf(requireNonNull(source).getFileName()));
      image.setMimeType(encoded.isJpeg() ? "image/jpeg" : "image/png");
      image.setBufferView(data.file(encoded.content()));
      known = new Stored(images.size(), encoded.alpha());
      images.add(image);
      Texture texture = new Texture();
      texture.setSource(known.index());
      textures.add(texture);
      stored.put(use, known);
    }
    return known;
  }

  void finish(GlTF gltf) {
    gltf.setMaterials(materials.isEmpty() ? null : materials);
    gltf.setImages(images.isEmpty() ? null : images);
    gltf.setTextures(textures.isEmpty() ? null : textures);
  }
}
