package org.psml.ui.viewport;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Storage;
import org.psml.engine.geometry.math.Vec3;

/** Loads the images of drawings, off the UI thread, and again when their files change. */
final class Images {
  /** How deep a bump map's black lies below its white, as a share of the image's width. */
  private static final double BUMP_DEPTH = 0.02;

  /** The images of a look; null where it has none, or the file is no image. */
  record Maps(@Nullable Image texture, @Nullable Image normals) {}

  private record Key(Path file, long modified, double bumpWeight) {}

  private final Generations<Key, Optional<Image>> known = new Generations<>();

  Map<Look, Maps> load(List<Chunk> chunks) {
    Map<Path, Long> times = new HashMap<>();
    Map<Look, Maps> maps = new HashMap<>();
    for (Chunk chunk : chunks) {
      for (Batch batch : chunk.batches()) {
        if (batch.look != null && !batch.look.isPlain()) {
          maps.computeIfAbsent(batch.look, look -> mapsOf(look, times));
        }
      }
    }
    known.endRound();
    return maps;
  }

  private Maps mapsOf(Look look, Map<Path, Long> times) {
    return new Maps(
        image(look.texture(), 0, times),
        look.bumpWeight() == 0 ? null : image(look.bumpMap(), look.bumpWeight(), times));
  }

  private @Nullable Image image(@Nullable Path file, double bumpWeight, Map<Path, Long> times) {
    if (file == null) {
      return null;
    }
    long modified = times.computeIfAbsent(file, path -> path.toFile().lastModified());
    Supplier<Optional<Image>> maker =
        bumpWeight == 0
            ? () -> read(file)
            : () ->
                Optional.ofNullable(image(file, 0, times))
                    .map(heights -> normals(heights, bumpWeight));
    return known.get(new Key(file, modified, bumpWeight), maker).orElse(null);
  }

  private static Optional<Image> read(Path file) {
    try (InputStream stream = Storage.open(file)) {
      return Optional.of(new Image(stream)).filter(image -> !image.isError());
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }

  private static Image normals(Image heights, double weight) {
    int width = (int) heights.getWidth();
    int height = (int) heights.getHeight();
    int[] pixels = new int[width * height];
    heights
        .getPixelReader()
        .getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
    return of(normals(pixels, width, weight), width);
  }

  /** The normal map of a height map that repeats, both as ARGB. */
  static int[] normals(int[] heights, int width, double weight) {
    int count = heights.length;
    int height = count / width;
    double scale = weight * BUMP_DEPTH / 2;
    int[] normals = new int[count];
    for (int i = 0; i < count; i++) {
      int row = i - i % width;
      double toLeft =
          level(heights[row + (i + width - 1) % width]) - level(heights[row + (i + 1) % width]);
      double toTop =
          level(heights[(i + count - width) % count]) - level(heights[(i + width) % count]);
      Vec3 normal = new Vec3(toLeft * scale * width, toTop * scale * height, 1).unit();
      normals[i] =
          0xFF000000 | channel(normal.x()) << 16 | channel(normal.y()) << 8 | channel(normal.z());
    }
    return normals;
  }

  static Image of(int[] pixels, int width) {
    int height = pixels.length / width;
    WritableImage image = new WritableImage(width, height);
    image
        .getPixelWriter()
        .setPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
    return image;
  }

  private static double level(int argb) {
    return ((argb >> 16 & 255) + (argb >> 8 & 255) + (argb & 255)) / 765.0;
  }

  private static int channel(double part) {
    return (int) Math.round(127.5 * (part + 1));
  }
}
