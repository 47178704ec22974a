package org.psml.engine.render.texture;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.psml.engine.exchange.image.Bitmap;
import org.psml.engine.exchange.image.Textures;
import org.psml.engine.model.Material;

/** The textures of one scene. Each file is looked at once, when a ray first needs it. */
public final class TextureCache {
  private static final long MAX_KEPT_PIXELS = 70_000_000;

  /** All that a texture depends on, but for the content of its files. */
  private record Use(@Nullable Path image, @Nullable Path alphaMap, boolean isColour) {}

  private record Version(Use use, List<Long> stamps) {}

  private final Cache<Version, Optional<Texture>> decoded;
  private final Map<Use, Optional<Texture>> current = new ConcurrentHashMap<>();

  public TextureCache() {
    this(
        Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumWeight(MAX_KEPT_PIXELS)
            .weigher(
                (Version version, Optional<Texture> texture) ->
                    texture.map(Texture::pixelCount).orElse(0) + 1000)
            .build());
  }

  private TextureCache(Cache<Version, Optional<Texture>> decoded) {
    this.decoded = decoded;
  }

  /** A cache for the next scene, which decodes again only the files that have changed. */
  public TextureCache refreshed() {
    return new TextureCache(decoded);
  }

  /** A material's colours and opacities; null if it has no such image. */
  public @Nullable Texture colours(Material material) {
    return material.texture() == null && material.alphaMap() == null
        ? null
        : get(new Use(material.texture(), material.alphaMap(), true), material);
  }

  /** A material's bump map, as normals; null if it has none. */
  public @Nullable Texture normals(Material material) {
    return material.bumpMap() == null
        ? null
        : get(new Use(material.bumpMap(), null, false), material);
  }

  private @Nullable Texture get(Use use, Material material) {
    Optional<Texture> known = current.get(use);
    return (known != null ? known : current.computeIfAbsent(use, key -> load(use, material)))
        .orElse(null);
  }

  private Optional<Texture> load(Use use, Material material) {
    List<Long> stamps = new ArrayList<>();
    for (Path file : Arrays.asList(use.image(), use.alphaMap())) {
      if (file != null) {
        Collections.addAll(stamps, file.toFile().lastModified(), file.toFile().length());
      }
    }
    return decoded.get(new Version(use, stamps), unused -> decode(material, use.isColour()));
  }

  private static Optional<Texture> decode(Material material, boolean isColour) {
    try {
      Bitmap image = isColour ? Textures.colours(material) : Textures.normals(material);
      return Optional.ofNullable(image).map(it -> new Texture(it.argb(), it.width(), isColour));
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }
}
