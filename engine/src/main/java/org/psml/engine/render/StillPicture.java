package org.psml.engine.render;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.DoubleConsumer;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.psml.engine.base.Cancellation;
import org.psml.engine.render.bvh.IndexPolicy;
import org.psml.engine.render.shading.SamplePattern;
import org.psml.engine.render.shading.SampleTracer;

/**
 * Finished pictures of any size. They are traced in bands, so memory grows only with the result.
 */
public final class StillPicture {
  public static final int MAX_SIDE = 16_384;
  public static final int MAX_PIXELS = 64_000_000;

  private static final int BAND_PIXELS = 2_000_000;

  private StillPicture() {}

  /** The picture as opaque ARGB, top row first. */
  public static int[] render(
      RenderRequest request, Cancellation cancellation, DoubleConsumer progress) {
    return render(request, BAND_PIXELS, cancellation, progress);
  }

  static int[] render(
      RenderRequest request, int bandPixels, Cancellation cancellation, DoubleConsumer progress) {
    int width = request.width();
    int height = request.height();
    int band = Film.tiles(Math.max(1, bandPixels / width)) * Film.TILE;
    int[] argb = new int[width * height];
    IndexPolicy policy = IndexPolicy.exact();
    policy.cancelBy(cancellation);
    List<SampleTracer> tracers = request.tracers(policy);
    for (int top = 0; top < height; top += band) {
      // Bands overlap by a tile, so that the filter leaves no seam.
      int from = Math.max(0, top - Film.TILE);
      int rows = Math.min(band, height - top);
      Film film = new Film(width, from, Math.min(height, top + band + Film.TILE) - from);
      for (int samples = 4; samples <= SamplePattern.COUNT; samples += 4) {
        film.expose(tracers, samples, cancellation);
        progress.accept((top + (double) rows * samples / SamplePattern.COUNT) / height);
      }
      System.arraycopy(
          film.develop(tracers, cancellation),
          (top - from) * width,
          argb,
          top * width,
          rows * width);
    }
    return argb;
  }

  /** The picture as an image without alpha. */
  public static BufferedImage image(
      RenderRequest request, Cancellation cancellation, DoubleConsumer progress) {
    return imageOf(render(request, cancellation, progress), request.width());
  }

  private static BufferedImage imageOf(int[] argb, int width) {
    BufferedImage image = new BufferedImage(width, argb.length / width, BufferedImage.TYPE_INT_RGB);
    image.getRaster().setDataElements(0, 0, width, image.getHeight(), argb);
    return image;
  }

  public static void writePng(
      RenderRequest request, OutputStream out, Cancellation cancellation, DoubleConsumer progress)
      throws IOException {
    writePng(render(request, cancellation, progress), request.width(), out);
  }

  /** Writes pixels that have been rendered. */
  public static void writePng(int[] argb, int width, OutputStream out) throws IOException {
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      ImageIO.write(imageOf(argb, width), "png", stream);
    }
  }
}
