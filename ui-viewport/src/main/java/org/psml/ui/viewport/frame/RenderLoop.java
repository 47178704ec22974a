package org.psml.ui.viewport.frame;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.DaemonThreads;
import org.psml.engine.base.Workers;
import org.psml.engine.model.Model;
import org.psml.engine.overlay.ViewOverlay;
import org.psml.engine.render.ProgressiveRender;
import org.psml.engine.render.RenderRequest;
import org.psml.ui.viewport.scene.SceneBuilder;
import org.psml.ui.viewport.scene.ShownScene;
import org.psml.ui.viewport.scene.Target;

/**
 * Keeps the picture up to date with a stream of requests, on a thread of its own.
 *
 * <p>A quick picture that has been started is finished, so that a drag keeps showing results; of
 * the requests that came meanwhile only the newest is drawn. Once the input rests, passes at full
 * size follow until the picture has converged, and any new request cancels them.
 */
public final class RenderLoop implements AutoCloseable {
  /** Walks of the derived tree recurse by its depth. */
  public static final long STACK_BYTES = 1L << 28;

  private static final long REST_NANOS = TimeUnit.MILLISECONDS.toNanos(110);

  /** About how long JavaFX takes to bring a frame to the screen without a graphics card. */
  private static final long PAINT_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

  /** The passes at rest keep about 55 bytes for a pixel. Larger views are enlarged from this. */
  private static final long MOST_PIXELS =
      Math.min(4_200_000, Runtime.getRuntime().maxMemory() / 400);

  /** Hears of results, on the loop's own threads. */
  public interface Listener {
    /** A scene is ready for which there is no camera yet. */
    void sceneBuilt(ShownScene shown);

    void frameReady(ViewFrame frame);

    void failed(DrawRequest request, Throwable cause);
  }

  private final Listener listener;
  private final FramePresenter presenter;
  private final SceneBuilder builder = new SceneBuilder();

  // After an edit the delay counts; while the camera moves, the rate of frames.
  private final AdaptiveQuality afterEdit = new AdaptiveQuality(10);
  private final AdaptiveQuality inMotion = new AdaptiveQuality(18);
  private volatile double fullFrameMillis;

  // Guarded by this.
  private @Nullable DrawRequest wanted;
  private Cancellation cancellation = new Cancellation();
  private boolean refining;
  private long restsAt = System.nanoTime();
  private boolean closed;

  // For the loop's thread alone.
  private @Nullable DrawRequest started;
  private @Nullable ShownScene shown;
  private @Nullable ProgressiveRender fullSize;
  private boolean finished;
  private long nanosAfterLastEdit;

  /** With {@code hasGraphicsCard}, coarse frames are left for the screen to enlarge. */
  public RenderLoop(boolean hasGraphicsCard, Listener listener) {
    this.listener = listener;
    presenter = new FramePresenter(hasGraphicsCard, listener::frameReady);
    DaemonThreads.withStackSize("view", STACK_BYTES).newThread(this::run).start();
  }

  public synchronized void submit(DrawRequest request) {
    if (!request.equals(wanted)) {
      wanted = request;
      if (refining) {
        cancellation.cancel();
      }
      postponeRefinement();
      notifyAll();
    }
  }

  /** Goes on to another model with the same view, if it is the earlier one that is wanted. */
  public synchronized void replace(Model earlier, Model next) {
    if (wanted != null && wanted.scene().model().equals(earlier)) {
      submit(wanted.withModel(next));
    }
  }

  /** Starts no pass for a moment, since input has come that may need the cores. */
  public synchronized void postponeRefinement() {
    restsAt = System.nanoTime() + REST_NANOS;
  }

  public void highlight(@Nullable Target target) {
    presenter.highlight(target);
  }

  public void overlay(ViewOverlay overlay) {
    presenter.overlay(overlay);
  }

  /** How long a moving picture at full size would take, by the frames so far. */
  public double fullFrameMillis() {
    return fullFrameMillis;
  }

  /** Gives up the work in hand, and does no more until the next request. */
  public synchronized void stop() {
    wanted = null;
    cancellation.cancel();
    notifyAll();
  }

  /** Stops, and makes no further frame of the last picture. */
  public synchronized void clear() {
    stop();
    presenter.show(null);
  }

  @Override
  public synchronized void close() {
    closed = true;
    stop();
    presenter.close();
  }

  private record Job(DrawRequest request, boolean refines, Cancellation cancellation) {}

  private void run() {
    for (Job job = awaitJob(); job != null; job = awaitJob()) {
      try {
        if (job.refines()) {
          refine(job);
        } else {
          drawQuickly(job);
        }
      } catch (CancellationException outdated) {
        started = null;
      } catch (RuntimeException | VirtualMachineError cause) {
        fullSize = null;
        finished = true;
        listener.failed(job.request(), cause);
      }
    }
  }

  private synchronized @Nullable Job awaitJob() {
    try {
      while (!closed) {
        long untilRest = restsAt - System.nanoTime();
        if (wanted == null) {
          started = null;
          wait();
        } else if (!wanted.equals(started) || (!finished && untilRest <= 0)) {
          refining = wanted.equals(started);
          cancellation = new Cancellation();
          return new Job(wanted, refining, cancellation);
        } else if (finished) {
          wait();
        } else {
          TimeUnit.NANOSECONDS.timedWait(this, untilRest);
        }
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
    return null;
  }

  private void drawQuickly(Job job) {
    DrawRequest request = job.request();
    started = request;
    fullSize = null;
    finished = request.camera() == null;
    AdaptiveQuality quality = inMotion;
    if (shown == null || !shown.request().equals(request.scene())) {
      shown = builder.build(request.scene(), job.cancellation());
      quality = afterEdit;
    }
    if (finished) {
      listener.sceneBuilt(shown);
      return;
    }
    // Only moving pictures tell what a pixel costs, since the first after an edit makes indexes
    // too.
    double least = inMotion.scaleAfter(request.pixels(), nanosAfterLastEdit);
    double scale = Math.min(Math.max(quality.scale(request.pixels()), least), fullScale(request));
    RenderRequest sized = request.scaled(shown, scale);
    long start = System.nanoTime();
    boolean isFullSize = scale == fullScale(request);
    ProgressiveRender render =
        isFullSize ? new ProgressiveRender(sized) : ProgressiveRender.sketch(sized);
    Workers.run(
        quality.equals(afterEdit) ? Workers.Urgency.USUAL : Workers.Urgency.YIELDING,
        () -> render.nextPass(job.cancellation()));
    long nanos = System.nanoTime() - start;
    quality.record((long) sized.width() * sized.height(), nanos);
    nanosAfterLastEdit = quality.equals(afterEdit) ? nanos : nanosAfterLastEdit;
    fullFrameMillis = inMotion.millisFor(request.pixels());
    fullSize = isFullSize ? render : null;
    publish(job, sized, render);
    leaveCoresForPainting();
  }

  private synchronized void leaveCoresForPainting() {
    restsAt += Math.max(0, System.nanoTime() + PAINT_NANOS - restsAt);
  }

  private void refine(Job job) {
    RenderRequest sized = job.request().scaled(requireNonNull(shown), fullScale(job.request()));
    ProgressiveRender render = fullSize != null ? fullSize : new ProgressiveRender(sized);
    fullSize = render;
    Workers.run(Workers.Urgency.BACKGROUND, () -> render.nextPass(job.cancellation()));
    publish(job, sized, render);
  }

  private static double fullScale(DrawRequest request) {
    return Math.min(1, Math.sqrt((double) MOST_PIXELS / request.pixels()));
  }

  /** Holds the lock, so that no picture of a cleared view reaches the presenter afterwards. */
  private synchronized void publish(Job job, RenderRequest sized, ProgressiveRender render) {
    job.cancellation().check();
    finished = fullSize != null && fullSize.isConverged();
    ViewFrame.Quality quality =
        finished
            ? ViewFrame.Quality.CONVERGED
            : fullSize != null ? ViewFrame.Quality.SHARP : ViewFrame.Quality.COARSE;
    presenter.show(new TracedPicture(job.request(), requireNonNull(shown), render, sized, quality));
  }
}
