package org.psml.ui.viewport.frame;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.DaemonThreads;
import org.psml.engine.overlay.OverlayPainter;
import org.psml.engine.overlay.ViewOverlay;
import org.psml.engine.render.Highlight;
import org.psml.ui.viewport.scene.ShownScene;
import org.psml.ui.viewport.scene.Target;
import org.psml.ui.viewport.scene.TargetElements;

/**
 * Adds the highlight and the overlay to the newest traced picture and brings it to the size of the
 * view. It has a thread of its own, so that a selection shows at once even during a long pass of
 * the tracer.
 */
final class FramePresenter {
  private final ExecutorService worker =
      Executors.newSingleThreadExecutor(
          DaemonThreads.withStackSize("frames", RenderLoop.STACK_BYTES));
  private final AtomicBoolean queued = new AtomicBoolean();
  private final Consumer<ViewFrame> onFrame;
  private final boolean screenEnlarges;

  /** One is on the screen, JavaFX may still be painting the one before, and one is being filled. */
  private final @Nullable FrameBuffer[] buffers = new FrameBuffer[3];

  private volatile @Nullable TracedPicture picture;
  private volatile @Nullable Target highlight;
  private volatile ViewOverlay overlay = ViewOverlay.NONE;

  private int nextBuffer;
  private int[] small = new int[0];
  private @Nullable ViewFrame last;

  /**
   * Frames are handed over on the presenter's thread.
   *
   * @param screenEnlarges whether a graphics card will stretch a small picture at no cost
   */
  FramePresenter(boolean screenEnlarges, Consumer<ViewFrame> onFrame) {
    this.screenEnlarges = screenEnlarges;
    this.onFrame = onFrame;
  }

  /** With null, lets go of the last picture and its model. */
  void show(@Nullable TracedPicture newPicture) {
    picture = newPicture;
    schedule();
  }

  void highlight(@Nullable Target target) {
    highlight = target;
    schedule();
  }

  void overlay(ViewOverlay shown) {
    overlay = shown;
    schedule();
  }

  private synchronized void schedule() {
    if (!worker.isShutdown() && !queued.getAndSet(true)) {
      worker.execute(this::present);
    }
  }

  private void present() {
    queued.set(false);
    TracedPicture traced = picture;
    if (traced == null) {
      last = null;
      return;
    }
    Target target = highlight;
    TargetElements elements = find(traced.shown(), target);
    ViewFrame frame =
        new ViewFrame(
            traced.request(),
            traced.shown(),
            target,
            elements,
            WorldAxes.in(traced),
            traced.quality(),
            paint(traced, new Highlight(elements.numbers())));
    last = frame;
    onFrame.accept(frame);
  }

  private TargetElements find(ShownScene shown, @Nullable Target target) {
    if (target == null) {
      return TargetElements.NONE;
    }
    return last != null
            && last.shown().scene().equals(shown.scene())
            && target.equals(last.highlight())
        ? last.highlighted()
        : TargetElements.find(shown.scene().model(), target);
  }

  private FrameBuffer paint(TracedPicture traced, Highlight tint) {
    DrawRequest request = traced.request();
    if (screenEnlarges
        || (traced.sized().width() == request.width()
            && traced.sized().height() == request.height())) {
      FrameBuffer buffer = nextBuffer(traced.sized().width(), traced.sized().height());
      compose(traced, tint, buffer.argb);
      return buffer;
    }
    if (small.length != traced.sized().width() * traced.sized().height()) {
      small = new int[traced.sized().width() * traced.sized().height()];
    }
    compose(traced, tint, small);
    FrameBuffer buffer = nextBuffer(request.width(), request.height());
    Upscaler.enlarge(small, traced.sized().width(), traced.sized().height(), buffer);
    return buffer;
  }

  private void compose(TracedPicture traced, Highlight tint, int[] argb) {
    traced.render().copyTo(argb, tint);
    OverlayPainter.paint(overlay, traced.sized(), traced.render().distances(), argb);
  }

  private FrameBuffer nextBuffer(int width, int height) {
    nextBuffer = (nextBuffer + 1) % buffers.length;
    FrameBuffer buffer = buffers[nextBuffer];
    if (buffer == null || buffer.width != width || buffer.height != height) {
      buffer = new FrameBuffer(width, height);
      buffers[nextBuffer] = buffer;
    }
    return buffer;
  }

  synchronized void close() {
    worker.shutdown();
  }
}
