package org.psml.engine.exchange.gltf;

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
import org.psml.engine.exchange.image.TextureEncoder;
import org.psml.engine.model.Colour;
import org.psml.engine.model.Material;

/** A glTF file's materials and images. Phong's terms become the nearest physically based ones. */
final class GlbMaterials {
  private record Use(Path file, boolean asNormals) {}

  private final GlbBuffer data;
  private final Map<Material, Integer> indices = new HashMap<>();
  private final List<de.javagl.jgltf.impl.v2.Material> materials = new ArrayList<>();
  private final Map<Use, Integer> textureIndices = new HashMap<>();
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
    if (material.texture() != null) {
      TextureInfo texture = new TextureInfo();
      texture.setIndex(textureOf(new Use(material.texture(), false)));
      surface.setBaseColorTexture(texture);
    }
    if (material.bumpMap() != null) {
      MaterialNormalTextureInfo normals = new MaterialNormalTextureInfo();
      normals.setIndex(textureOf(new Use(material.bumpMap(), true)));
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

  private static float[] linear(Colour colour) {
    float[] parts = {colour.red(), colour.green(), colour.blue()};
    for (int i = 0; i < parts.length; i++) {
      parts[i] =
          (float)
              (parts[i] <= 0.04045
                  ? parts[i] / 12.92
                  : StrictMath.pow((parts[i] + 0.055) / 1.055, 2.4));
    }
    return parts;
  }

  private int textureOf(Use use) throws IOException {
    Integer index = textureIndices.get(use);
    if (index == null) {
      byte[] content =
          use.asNormals()
              ? TextureEncoder.normalMap(use.file())
              : TextureEncoder.pngOrJpeg(use.file());
      Image image = new Image();
      image.setName(String.valueOf(use.file().getFileName()));
      image.setMimeType(TextureEncoder.isJpeg(content) ? "image/jpeg" : "image/png");
      image.setBufferView(data.file(content));
      index = images.size();
      images.add(image);
      Texture texture = new Texture();
      texture.setSource(index);
      textures.add(texture);
      textureIndices.put(use, index);
    }
    return index;
  }

  void finish(GlTF gltf) {
    gltf.setMaterials(materials.isEmpty() ? null : materials);
    gltf.setImages(images.isEmpty() ? null : images);
    gltf.setTextures(textures.isEmpty() ? null : textures);
  }
}
