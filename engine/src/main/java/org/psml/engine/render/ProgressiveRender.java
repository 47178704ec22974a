package org.psml.engine.render;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Workers;
import org.psml.engine.render.bvh.IndexPolicy;
import org.psml.engine.render.shading.SamplePattern;
import org.psml.engine.render.shading.SampleTracer;
import org.psml.engine.render.shading.ToneMap;

/**
 * One picture, in passes that get finer. The first has one ray and one shadow ray for a pixel; the
 * others add the sky's shadows and smooth the edges.
 *
 * <p>One thread at a time makes the passes. Any thread may read the last finished one meanwhile.
 */
public final class ProgressiveRender {
  /** The samples of a pixel after each pass but the first. */
  private static final int[] SAMPLES = {2, 4, 8, SamplePattern.COUNT};

  /** The rays across and down that estimate the openness of the model for the first pass. */
  private static final int PROBES = 24;

  /** In pixels: the longest solid that a sketch may draw as a box. */
  private static final double SKETCH_GRAIN = 3;

  private final RenderRequest request;
  private final IndexPolicy policy;
  private List<SampleTracer> tracers = List.of();
  private @Nullable Film film;
  private volatile int passes;
  private volatile int[] elements = {};
  private volatile float[] distances = {};
  private volatile int[] picture = {};

  public ProgressiveRender(RenderRequest request) {
    this(request, IndexPolicy.exact());
  }

  private ProgressiveRender(RenderRequest request, IndexPolicy policy) {
    this.request = request;
    this.policy = policy;
  }

  /** For a coarse picture that gets one pass, and should not wait for indexes. */
  public static ProgressiveRender sketch(RenderRequest request) {
    return new ProgressiveRender(request, IndexPolicy.sketch(SKETCH_GRAIN * request.finestPixel()));
  }

  /** Makes the next pass on all cores, and waits for it. It may be called again if cancelled. */
  public void nextPass(Cancellation cancellation) {
    policy.cancelBy(cancellation);
    int done = passes;
    if (done == 0) {
      tracers = request.tracers(policy);
      draft(cancellation);
    } else if (done <= SAMPLES.length) {
      Film exposed = film != null ? film : new Film(request.width(), 0, request.height());
      film = exposed;
      exposed.expose(tracers, SAMPLES[done - 1], cancellation);
      picture = exposed.develop(tracers, cancellation);
    }
    passes = done + 1;
    if (isConverged()) {
      film = null;
    }
  }

  /** Whether more passes would change nothing. The picture is then that of {@link StillPicture}. */
  public boolean isConverged() {
    return passes > SAMPLES.length;
  }

  /** Copies the last finished pass, as opaque ARGB with the top row first. */
  public void copyTo(int[] argb, Highlight highlight) {
    int[] last = picture;
    System.arraycopy(last, 0, argb, 0, last.length);
    highlight.paint(argb, elements, request.width());
  }

  /**
   * For each pixel of the first pass, the distance along its ray to the first opaque element or cut
   * face; infinite for the sky and the ground. The array must not be changed.
   */
  public float[] distances() {
    return distances;
  }

  private void draft(Cancellation cancellation) {
    int width = request.width();
    int height = request.height();
    int across = Film.tiles(width);
    double openness = meanOpenness(cancellation);
    int[] argb = new int[width * height];
    int[] numbers = new int[argb.length];
    float[] depths = new float[argb.length];
    Workers.share(
        tracers,
        across * Film.tiles(height),
        (tracer, tile) -> {
          cancellation.check();
          int left = tile % across * Film.TILE;
          int top = tile / across * Film.TILE;
          for (int y = top; y < Math.min(height, top + Film.TILE); y++) {
            for (int x = left; x < Math.min(width, left + Film.TILE); x++) {
              tracer.draft(x, y, openness);
              argb[y * width + x] = ToneMap.argb(tracer.sample);
              numbers[y * width + x] = tracer.sample.element;
              depths[y * width + x] = (float) tracer.sample.solidDistance;
            }
          }
        });
    elements = numbers;
    distances = depths;
    picture = argb;
  }

  /** With this in place of each pixel's own, the first pass is as bright as the last. */
  private double meanOpenness(Cancellation cancellation) {
    int probes = policy.isSketch() ? PROBES / 2 : PROBES;
    double[] open = new double[probes];
    double[] all = new double[probes];
    Workers.share(
        tracers,
        probes,
        (tracer, row) -> {
          for (int column = 0; column < probes; column++) {
            cancellation.check();
            tracer.trace(
                (int) ((column + (row * 0.618 + 0.5) % 1) * request.width() / probes),
                (int) ((row + (column * 0.618 + 0.5) % 1) * request.height() / probes),
                (row * 5 + column) % SamplePattern.COUNT);
            double weight = tracer.sample.element < 0 ? 0 : tracer.sample.sky.sum();
            open[row] += weight * tracer.sample.openness;
            all[row] += weight;
          }
        });
    // A few rays of the usual value steady the estimate for a model that is small in the picture.
    return (Arrays.stream(open).sum() + 3 * 0.8) / (Arrays.stream(all).sum() + 3);
  }
}
