package org.psml.engine.render;

import java.util.List;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Workers;
import org.psml.engine.render.shading.Sample;
import org.psml.engine.render.shading.SampleTracer;
import org.psml.engine.render.shading.ToneMap;

/**
 * The sums of the samples of some rows of a picture.
 *
 * <p>Only the openness to the sky is noisy, so only that is filtered, among neighbours that lie on
 * the same surface. Colours, lines and the sun's shadows stay as sharp as their samples.
 */
final class Film {
  /** How many rows away a pixel can affect another. */
  static final int FILTER_REACH = 2;

  static final int TILE = 16;

  /** A tile that is plain after so many samples gets no more. */
  private static final int PLAIN_SAMPLES = 4;

  /** For each pixel: direct and sky light as red, green and blue, and the sky's times openness. */
  private static final int SUMS = 7;

  private final int width;
  private final int top;
  private final int rows;
  private final int tilesAcross;
  private final float[] sums;
  private final OpennessFilter filter;
  private final int[] samplesOfTile;
  private final boolean[] isBusy;

  /** A film for some rows, of which the first must begin a tile. */
  Film(int width, int top, int rows) {
    this.width = width;
    this.top = top;
    this.rows = rows;
    tilesAcross = tiles(width);
    sums = new float[SUMS * width * rows];
    filter = new OpennessFilter(width, rows);
    samplesOfTile = new int[tilesAcross * tiles(rows)];
    isBusy = new boolean[samplesOfTile.length];
  }

  static int tiles(int pixels) {
    return (pixels + TILE - 1) / TILE;
  }

  /** Traces until each pixel has a number of samples. */
  void expose(List<SampleTracer> tracers, int samples, Cancellation cancellation) {
    Workers.share(
        tracers,
        samplesOfTile.length,
        (tracer, tile) -> {
          while (samplesOfTile[tile] < samples
              && (isBusy[tile] || samplesOfTile[tile] < PLAIN_SAMPLES)) {
            cancellation.check();
            exposeTile(tracer, tile, samplesOfTile[tile]++);
          }
        });
  }

  private void exposeTile(SampleTracer tracer, int tile, int number) {
    int left = tile % tilesAcross * TILE;
    int upper = tile / tilesAcross * TILE;
    boolean plain = true;
    for (int y = upper; y < Math.min(rows, upper + TILE); y++) {
      for (int x = left; x < Math.min(width, left + TILE); x++) {
        tracer.trace(x, top + y, number);
        add(y * width + x, tracer.sample, number);
        plain &= tracer.sample.plain;
      }
    }
    isBusy[tile] |= !plain;
  }

  private void add(int pixel, Sample sample, int number) {
    int at = SUMS * pixel;
    sums[at] += (float) sample.direct.red;
    sums[at + 1] += (float) sample.direct.green;
    sums[at + 2] += (float) sample.direct.blue;
    sums[at + 3] += (float) sample.sky.red;
    sums[at + 4] += (float) sample.sky.green;
    sums[at + 5] += (float) sample.sky.blue;
    sums[at + 6] += (float) (sample.sky.sum() * sample.openness);
    if (number == 0) {
      filter.describe(pixel, sample);
    }
  }

  /** The picture so far, as ARGB. */
  int[] develop(List<SampleTracer> threads, Cancellation cancellation) {
    int[] argb = new int[width * rows];
    float[] open = new float[argb.length];
    Workers.share(
        threads,
        rows,
        (unused, y) -> {
          for (int pixel = y * width; pixel < (y + 1) * width; pixel++) {
            float sky = sums[SUMS * pixel + 3] + sums[SUMS * pixel + 4] + sums[SUMS * pixel + 5];
            open[pixel] = sky > 0 ? sums[SUMS * pixel + 6] / sky : -1;
          }
        });
    Workers.share(
        threads,
        rows,
        (unused, y) -> {
          cancellation.check();
          for (int x = 0; x < width; x++) {
            int tile = y / TILE * tilesAcross + x / TILE;
            double openness = isBusy[tile] ? filter.at(x, y, open) : 1;
            argb[y * width + x] =
                colour(SUMS * (y * width + x), 1.0 / samplesOfTile[tile], openness);
          }
        });
    return argb;
  }

  private int colour(int at, double share, double openness) {
    int argb = 255;
    for (int part = at; part < at + 3; part++) {
      argb = (argb << 8) | ToneMap.level(share * sums[part], share * sums[part + 3], openness);
    }
    return argb;
  }
}
