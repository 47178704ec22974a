package org.psml.ui.viewport.preview;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.DoubleSupplier;
import javafx.animation.AnimationTimer;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.SubScene;
import javafx.scene.shape.MeshView;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.DaemonThreads;
import org.psml.engine.render.view.Camera;
import org.psml.engine.render.view.VoidMode;
import org.psml.ui.viewport.frame.DrawRequest;
import org.psml.ui.viewport.frame.ViewFrame;
import org.psml.ui.viewport.scene.ShownScene;

/**
 * Stands in for the tracer while the camera moves. Meshes are made only once a picture has
 * converged, so no edit waits for them. Sections, voids, highlights and orthographic views are
 * always traced.
 */
public final class MotionPreview implements AutoCloseable {
  private record Subject(ShownScene shown, boolean colourByLabel) {}

  private final ObservableValue<MotionRenderer> wish;
  private final DoubleSupplier tracedMillis;
  private final MotionRendererChoice choice = new MotionRendererChoice();
  private final PreviewScene scene = new PreviewScene();
  private final ExecutorService worker =
      Executors.newSingleThreadExecutor(DaemonThreads.named("preview"));
  private final Deque<MeshView> notUploaded = new ArrayDeque<>();
  private final AnimationTimer pulses =
      new AnimationTimer() {
        @Override
        public void handle(long unused) {
          onPulse();
        }
      };

  private @Nullable Subject subject;
  private Cancellation meshing = new Cancellation();
  private boolean ready;
  private boolean showing;
  private boolean moved;
  private long movedFrameStart;

  /**
   * Only for systems that {@link #isSupported}.
   *
   * @param tracedMillis how long the tracer takes for a moving picture at full size
   */
  public MotionPreview(ObservableValue<MotionRenderer> wish, DoubleSupplier tracedMillis) {
    this.wish = wish;
    this.tracedMillis = tracedMillis;
  }

  /** Whether JavaFX has found a graphics card that it can use. */
  public static boolean isSupported() {
    return Platform.isSupported(ConditionalFeature.SCENE3D);
  }

  /** To be placed behind the traced picture. */
  public SubScene node() {
    return scene.node;
  }

  /** Takes note of a traced frame, which takes the preview's place. */
  public void replaceWith(ViewFrame frame) {
    Subject now = new Subject(frame.shown(), frame.request().options().colourByLabel());
    if (!now.equals(subject) || !isWanted(now)) {
      clear();
    }
    showing = false;
    if (subject == null && frame.quality() == ViewFrame.Quality.CONVERGED && isWanted(now)) {
      scene.lookFrom(
          requireNonNull(frame.request().camera()),
          frame.request().options(),
          now.shown().bounds());
      prepare(now);
    }
    if (notUploaded.isEmpty()) {
      scene.node.setVisible(false);
      pulses.stop();
    }
  }

  /** Shows what is asked for if it can and is the better choice; else the tracer must. */
  public boolean tryToShow(DrawRequest request) {
    Camera camera = request.camera();
    if (!ready
        || subject == null
        || camera == null
        || camera.orthographic()
        || request.options().section() != null
        || !subject.shown().request().equals(request.scene())
        || !isWanted(subject)) {
      return false;
    }
    scene.lookFrom(camera, request.options(), subject.shown().bounds());
    moved = true;
    if (!showing) {
      showing = true;
      movedFrameStart = 0;
      scene.node.setVisible(true);
      pulses.start();
    }
    return true;
  }

  private boolean isWanted(Subject candidate) {
    return candidate.shown().request().voids() == VoidMode.HIDDEN
        && choice.prefersCard(wish.getValue(), tracedMillis.getAsDouble(), elements(candidate));
  }

  private static int elements(Subject of) {
    return of.shown().scene().model().root().node().terminalCount();
  }

  private void prepare(Subject wanted) {
    subject = wanted;
    Cancellation own = new Cancellation();
    meshing = own;
    worker.execute(
        () -> {
          try {
            List<MeshView> views =
                PreviewMesher.mesh(wanted.shown().scene(), wanted.colourByLabel(), own);
            Platform.runLater(() -> upload(views, own));
          } catch (CancellationException outdated) {
            // The tracer goes on drawing.
          }
        });
  }

  /**
   * JavaFX sends a mesh to the card when it first draws it, so they are drawn behind the picture.
   */
  private void upload(List<MeshView> views, Cancellation own) {
    if (!own.isCancelled() && !views.isEmpty()) {
      notUploaded.addAll(views);
      scene.node.setVisible(true);
      pulses.start();
    }
  }

  private void onPulse() {
    if (!notUploaded.isEmpty()) {
      scene.meshes.getChildren().add(notUploaded.remove());
    } else if (!ready) {
      ready = true;
      scene.node.setVisible(false);
      pulses.stop();
    } else if (subject != null) {
      // A pulse waits for the frame before it, so the gap between two is the time of a frame.
      long now = System.nanoTime();
      if (movedFrameStart != 0) {
        choice.cardTook(
            (double) (now - movedFrameStart) / 1e6, tracedMillis.getAsDouble(), elements(subject));
      }
      movedFrameStart = moved ? now : 0;
      moved = false;
    }
  }

  /** Drops the meshes. */
  public void clear() {
    meshing.cancel();
    pulses.stop();
    subject = null;
    ready = false;
    showing = false;
    notUploaded.clear();
    scene.meshes.getChildren().clear();
    scene.node.setVisible(false);
  }

  @Override
  public void close() {
    clear();
    worker.shutdown();
  }
}
