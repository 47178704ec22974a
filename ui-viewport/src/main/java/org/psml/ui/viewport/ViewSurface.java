package org.psml.ui.viewport;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.event.EventHandler;
import javafx.scene.Scene;
import javafx.scene.image.ImageView;
import javafx.scene.input.InputEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.stage.Window;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.model.Model;
import org.psml.engine.overlay.ViewOverlay;
import org.psml.engine.render.view.Camera;
import org.psml.engine.render.view.NamedView;
import org.psml.ui.viewport.camera.ViewProjection;
import org.psml.ui.viewport.frame.DrawRequest;
import org.psml.ui.viewport.frame.RenderLoop;
import org.psml.ui.viewport.frame.ViewFrame;
import org.psml.ui.viewport.preview.MotionPreview;
import org.psml.ui.viewport.scene.ShownScene;
import org.psml.ui.viewport.scene.Target;
import org.psml.ui.viewport.tools.ViewOptions;

/** The area that shows the picture. It asks for frames, and puts each on the screen as it comes. */
final class ViewSurface implements AutoCloseable {
  final Pane area = new Pane();
  final ObjectProperty<Camera> camera = new SimpleObjectProperty<>(NamedView.CORNER.camera());

  /** The frame on the screen. */
  final ObjectProperty<@Nullable ViewFrame> frame = new SimpleObjectProperty<>();

  /** The camera of what is on the screen, which may be a frame behind {@link #camera}. */
  final ObjectProperty<Camera> shownCamera = new SimpleObjectProperty<>(camera.get());

  /** Whether the model or the choice of its parts is newer than the picture. */
  final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();

  /** Why the picture will not catch up; empty if it will. */
  final StringProperty failure = new SimpleStringProperty("");

  private final ViewOptions options;
  private final ImageView image = new ImageView();
  private final RenderLoop loop = new RenderLoop(MotionPreview.isSupported(), new Results());
  private final @Nullable MotionPreview preview;
  private final PauseTransition cameraRest = new PauseTransition(Duration.millis(150));
  private final ObservableValue<Number> density =
      area.sceneProperty()
          .flatMap(Scene::windowProperty)
          .flatMap(Window::renderScaleXProperty)
          .orElse(1);
  private final EventHandler<InputEvent> onInput = event -> loop.postponeRefinement();

  private @Nullable Model model;
  private @Nullable Target highlight;
  private @Nullable Bounds heldGround;

  /** A frame that has come before its model was shown. */
  private @Nullable ViewFrame early;

  private boolean fitted;
  private boolean hasOverlay;

  /** The models shown since the view was last emptied. A late frame of any other is dropped. */
  private final Set<Model> current = Collections.newSetFromMap(new WeakHashMap<>());

  ViewSurface(ViewOptions options) {
    this.options = options;
    preview =
        MotionPreview.isSupported()
            ? new MotionPreview(options.motion, loop::fullFrameMillis)
            : null;
    if (preview != null) {
      preview.node().widthProperty().bind(area.widthProperty());
      preview.node().heightProperty().bind(area.heightProperty());
      area.getChildren().add(preview.node());
      options.motion.addListener((unused, old, now) -> loop.highlight(highlight));
    }
    image.setManaged(false);
    image.setMouseTransparent(true);
    area.getChildren().add(image);
    area.layoutBoundsProperty().addListener((unused, old, now) -> redraw());
    area.sceneProperty().addListener((unused, old, now) -> watchInput(old, now));
    density.addListener((unused, old, now) -> redraw());
    options.onChange(this::redraw);
    camera.addListener((unused, old, now) -> cameraMoved());
    cameraRest.setOnFinished(event -> redraw());
  }

  /** Typing and dragging anywhere in the window may start a derivation, which needs the cores. */
  private void watchInput(@Nullable Scene old, @Nullable Scene now) {
    if (old != null) {
      old.removeEventFilter(KeyEvent.KEY_PRESSED, onInput);
      old.removeEventFilter(MouseEvent.MOUSE_DRAGGED, onInput);
    }
    if (now != null) {
      now.addEventFilter(KeyEvent.KEY_PRESSED, onInput);
      now.addEventFilter(MouseEvent.MOUSE_DRAGGED, onInput);
    }
  }

  void show(Model newModel, boolean holdGround) {
    ShownScene shown = shown();
    if (!holdGround) {
      heldGround = null;
    } else if (heldGround == null && shown != null && !shown.bounds().isEmpty()) {
      heldGround = shown.bounds();
    }
    model = newModel;
    current.add(newModel);
    redraw();
    ViewFrame ready = early;
    early = null;
    if (ready != null) {
      accept(ready);
    }
  }

  /** On any thread. */
  void anticipate(Model earlier, Model next) {
    loop.replace(earlier, next);
  }

  void highlight(@Nullable Target target) {
    if (!Objects.equals(target, highlight)) {
      highlight = target;
      loop.highlight(target);
      updateBusy();
    }
  }

  void overlay(ViewOverlay overlay) {
    hasOverlay = !overlay.equals(ViewOverlay.NONE);
    loop.overlay(overlay);
  }

  /** Puts the camera somewhere that a first model must not move it from. */
  void place(Camera newCamera) {
    fitted = true;
    camera.set(newCamera);
    redraw();
  }

  @Nullable ShownScene shown() {
    ViewFrame onScreen = frame.get();
    return onScreen == null ? null : onScreen.shown();
  }

  ViewProjection projection(Camera from) {
    return new ViewProjection(
        shown(),
        options.renderOptions(heldGround),
        from,
        Math.max(1, area.getWidth()),
        Math.max(1, area.getHeight()));
  }

  /** The pixels of the screen to one logical pixel. */
  double density() {
    return density.getValue().doubleValue();
  }

  double aspect() {
    return Math.max(1, area.getWidth()) / Math.max(1, area.getHeight());
  }

  /** What the view should show now; null if it has no model. */
  @Nullable DrawRequest request() {
    double scale = density();
    return model == null
        ? null
        : new DrawRequest(
            options.sceneRequest(model),
            fitted && area.getWidth() > 0 && area.getHeight() > 0 ? camera.get() : null,
            options.renderOptions(heldGround),
            (int) Math.max(1, Math.round(area.getWidth() * scale)),
            (int) Math.max(1, Math.round(area.getHeight() * scale)),
            scale);
  }

  /** Whether the screen shows the present state at a quality or better. */
  boolean hasReached(ViewFrame.Quality quality) {
    ViewFrame onScreen = frame.get();
    DrawRequest request = request();
    if (request == null || request.camera() == null || !failure.get().isEmpty()) {
      return !busy.get();
    }
    return onScreen != null
        && onScreen.request().equals(request)
        && Objects.equals(onScreen.highlight(), highlight)
        && onScreen.quality().compareTo(quality) >= 0;
  }

  private void cameraMoved() {
    DrawRequest request = request();
    if (preview != null
        && request != null
        && highlight == null
        && !hasOverlay
        && preview.tryToShow(request)) {
      loop.stop();
      image.setVisible(false);
      shownCamera.set(camera.get());
      cameraRest.playFromStart();
    } else {
      redraw();
    }
  }

  private void redraw() {
    cameraRest.stop();
    DrawRequest request = request();
    if (request != null) {
      failure.set("");
      loop.submit(request);
    }
    updateBusy();
  }

  private void updateBusy() {
    ViewFrame onScreen = frame.get();
    boolean hasRoom = area.getWidth() > 0 && area.getHeight() > 0;
    busy.set(
        model != null
            && hasRoom
            && failure.get().isEmpty()
            && (onScreen == null
                || !onScreen.request().scene().equals(options.sceneRequest(model))
                || !Objects.equals(onScreen.highlight(), highlight)));
  }

  /** Fits the camera to the first scene that has anything in it. */
  private void fitFirst(ShownScene shown) {
    if (fitted || !current.contains(shown.request().model()) || area.getHeight() <= 0) {
      return;
    }
    if (shown.bounds().isEmpty()) {
      DrawRequest request = requireNonNull(request());
      if (request.scene().equals(shown.request())) {
        loop.submit(request.withCamera(camera.get()));
      }
    } else {
      place(shown.scene().fit(camera.get(), aspect(), null));
    }
  }

  private void accept(ViewFrame next) {
    DrawRequest request = next.request();
    early = current.contains(request.scene().model()) ? null : next;
    if (early != null || cameraRest.getStatus() == Animation.Status.RUNNING) {
      return;
    }
    image.setImage(next.pixels().image());
    image.setFitWidth(request.width() / request.density());
    image.setFitHeight(request.height() / request.density());
    image.setVisible(true);
    if (preview != null) {
      preview.replaceWith(next);
    }
    frame.set(next);
    shownCamera.set(requireNonNull(request.camera()));
    updateBusy();
  }

  /** Gives up a scene that is being built. */
  void stop() {
    if (busy.get()) {
      loop.stop();
      failure.set("Drawing was stopped, so the view is out of date.");
      updateBusy();
    }
  }

  void clear() {
    model = null;
    early = null;
    current.clear();
    heldGround = null;
    fitted = false;
    loop.clear();
    highlight(null);
    if (preview != null) {
      preview.clear();
    }
    image.setImage(null);
    frame.set(null);
    failure.set("");
    camera.set(NamedView.CORNER.camera());
    updateBusy();
  }

  @Override
  public void close() {
    cameraRest.stop();
    current.clear();
    loop.close();
    if (preview != null) {
      preview.close();
    }
  }

  /** Brings the loop's results to the UI thread. */
  private final class Results implements RenderLoop.Listener {
    @Override
    public void sceneBuilt(ShownScene shown) {
      Platform.runLater(() -> fitFirst(shown));
    }

    @Override
    public void frameReady(ViewFrame next) {
      Platform.runLater(() -> accept(next));
    }

    @Override
    public void failed(DrawRequest request, Throwable cause) {
      Platform.runLater(
          () -> {
            if (request.equals(request())) {
              failure.set(
                  cause instanceof OutOfMemoryError
                      ? "There is not enough memory to draw this model. The table is exact."
                      : "The model cannot be drawn: " + cause);
              updateBusy();
            }
          });
    }
  }
}
