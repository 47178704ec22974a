package org.psml.ui.viewport;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.geometry.Dimension2D;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.SnapshotParameters;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.image.Image;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.transform.Scale;
import org.jspecify.annotations.Nullable;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Lineage;
import org.psml.engine.model.Model;
import org.psml.engine.overlay.ViewOverlay;
import org.psml.engine.render.ElementPicker;
import org.psml.engine.render.RenderRequest;
import org.psml.engine.render.view.Camera;
import org.psml.engine.render.view.NamedView;
import org.psml.engine.render.view.Sun;
import org.psml.ui.common.Menus;
import org.psml.ui.viewport.camera.Navigation;
import org.psml.ui.viewport.camera.ViewProjection;
import org.psml.ui.viewport.camera.WalkingFloor;
import org.psml.ui.viewport.frame.ViewFrame;
import org.psml.ui.viewport.scene.ShownScene;
import org.psml.ui.viewport.scene.Target;
import org.psml.ui.viewport.tools.Captions;
import org.psml.ui.viewport.tools.Compass;
import org.psml.ui.viewport.tools.DepthBar;
import org.psml.ui.viewport.tools.FloatingBar;
import org.psml.ui.viewport.tools.MarkerLabels;
import org.psml.ui.viewport.tools.PullHandle;
import org.psml.ui.viewport.tools.Ruler;
import org.psml.ui.viewport.tools.SceneMarks;
import org.psml.ui.viewport.tools.SectionBar;
import org.psml.ui.viewport.tools.SunBar;
import org.psml.ui.viewport.tools.ViewOptions;
import org.psml.ui.viewport.tools.ViewToolbar;

/** The 3D view with its tools. */
public final class Viewport implements AutoCloseable {
  /** A standard view. */
  public enum Side {
    FRONT("Front", NamedView.FRONT),
    RIGHT("Side", NamedView.RIGHT),
    TOP("Top", NamedView.TOP),
    CORNER("Perspective", NamedView.CORNER);

    private final String title;
    private final NamedView view;

    Side(String title, NamedView view) {
      this.title = title;
      this.view = view;
    }

    public String title() {
      return title;
    }
  }

  private final ViewOptions options = new ViewOptions();
  private final ViewSurface surface = new ViewSurface(options);
  private final WalkingFloor floor = new WalkingFloor();
  private final Navigation navigation =
      new Navigation(
          surface.area, surface.camera, options.walking, floor, this::projection, this::click);
  private final Compass compass = new Compass();
  private final Label gridStep = new Label();
  private final SceneMarks marks = new SceneMarks();
  private final MarkerLabels markers = new MarkerLabels();
  private final Ruler ruler = new Ruler(this::shownProjection);
  private final PullHandle pull = new PullHandle(surface.area, this::shownProjection);
  private final SectionBar sectionBar = new SectionBar(options);
  private final DepthBar depthBar = new DepthBar(options);
  private final Captions captions = new Captions(options, surface.busy, surface.failure);
  private final BorderPane root = new BorderPane();
  private Consumer<List<Integer>> onPick = trail -> {};
  private Consumer<ElementPicker.Pick> onPointPicked = hit -> {};

  public Viewport() {
    Pane area = surface.area;
    area.setId("view");
    area.setFocusTraversable(true);
    area.setAccessibleText("3D view of the model");
    area.getChildren().addAll(marks.node(), markers.node(), ruler.marks(), pull.marks());
    area.setOnMouseMoved(this::hover);
    area.styleProperty().bind(options.dark.map(dark -> backgroundStyle()));
    gridStep.visibleProperty().bind(options.grid);
    options.measuring.addListener((unused, was, now) -> ruler.reset());
    options.walking.addListener((unused, was, now) -> walk(now));
    options.walker.addListener((unused, old, now) -> followFloor());
    surface.frame.addListener((unused, old, now) -> showFrame(now));
    surface.shownCamera.addListener((unused, old, now) -> drawMarks());
    root.setTop(ViewToolbar.of(options, this::fit, sideItems()));
    root.setCenter(
        ViewLayers.of(
            area,
            captions,
            List.of(compass, gridStep),
            List.of(
                pull.bar(),
                FloatingBar.of(options.walking, ViewLayers.walkCaption(floor)),
                FloatingBar.of(options.measuring, ruler.reading()),
                SunBar.of(options, surface.camera),
                depthBar.node(),
                sectionBar.node())));
    root.getStyleClass().add("viewport-3d");
    root.getStylesheets()
        .add(requireNonNull(Viewport.class.getResource("viewport.css")).toExternalForm());
  }

  private String backgroundStyle() {
    return "-fx-background-color: #%06x"
        .formatted(options.renderOptions(null).background() & 0xFFFFFF);
  }

  public Region node() {
    return root;
  }

  public ViewOptions options() {
    return options;
  }

  public PullHandle pull() {
    return pull;
  }

  /** True until the newest model, with the newest choice of its parts, is on the screen. */
  public ReadOnlyBooleanProperty busy() {
    return surface.busy.getReadOnlyProperty();
  }

  /** Whether the screen has a picture of the present state at full size. */
  public boolean isSharp() {
    return surface.hasReached(ViewFrame.Quality.SHARP);
  }

  /** Whether the picture will get no better, so that the view does no more work. */
  public boolean isConverged() {
    return surface.hasReached(ViewFrame.Quality.CONVERGED);
  }

  /** Shows a model. The camera fits the first one, and then stays put. */
  public void show(Model model) {
    show(model, false);
  }

  /** Like {@link #show(Model)}; the ground stays where it is under a frame of a motion. */
  public void show(Model model, boolean isFrame) {
    surface.show(model, isFrame);
  }

  /**
   * Starts to draw a model that is about to be shown in place of an earlier one, without waiting
   * for the UI thread. It may be called on any thread.
   */
  public void anticipate(Model earlier, Model next) {
    surface.anticipate(earlier, next);
  }

  /** The model that is on the screen, if any. */
  public @Nullable Model shown() {
    ShownScene shown = surface.shown();
    return shown == null ? null : shown.request().model();
  }

  /** Empties the view for an unrelated model. */
  public void reset() {
    options.resetTools();
    surface.clear();
  }

  /** Says why the picture is out of date; an empty text says that it is not. */
  public void warn(String reason) {
    captions.warn(reason);
  }

  /** Lights up some nodes, or none. */
  public void highlight(@Nullable Target target) {
    surface.highlight(target);
  }

  /** Reports clicks: the part indices from the root to a terminal, or none for the background. */
  public void setOnPick(Consumer<List<Integer>> listener) {
    onPick = listener;
  }

  /** Reports the point of the model that a click meets. */
  public void setOnPointPicked(Consumer<ElementPicker.Pick> listener) {
    onPointPicked = listener;
  }

  /** Draws all of an analysis's overlay but its model, which is for {@link #show}. */
  public void setOverlay(ViewOverlay overlay) {
    surface.overlay(overlay);
    markers.set(overlay.markers());
    markers.place(shownProjection());
  }

  public Camera camera() {
    return surface.camera.get();
  }

  public void setCamera(Camera camera) {
    options.walking.set(false);
    surface.place(camera);
  }

  public void fit() {
    options.walking.set(false);
    fit(camera());
  }

  private void fit(Camera from) {
    ShownScene shown = surface.shown();
    boolean empty = shown == null || shown.bounds().isEmpty();
    surface.camera.set(
        empty
            ? from
            : requireNonNull(shown)
                .scene()
                .fit(from, surface.aspect(), options.sectionPlane.get()));
  }

  /** Fits what is highlighted, or else everything. */
  public void fitHighlight() {
    Bounds lit = highlightBounds();
    if (lit.isEmpty()) {
      fit();
    } else {
      surface.camera.set(camera().fitted(lit, surface.aspect()));
    }
  }

  private Bounds highlightBounds() {
    ViewFrame frame = surface.frame.get();
    return frame == null ? Bounds.EMPTY : frame.highlighted().bounds(frame.shown().scene().model());
  }

  public void lookFrom(Side side) {
    options.walking.set(false);
    fit(side.view.camera());
  }

  private List<MenuItem> sideItems() {
    return Arrays.stream(Side.values())
        .map(side -> Menus.item(side.title(), () -> lookFrom(side)))
        .toList();
  }

  /** New menu items that choose what becomes of voids. */
  public List<MenuItem> voidItems() {
    return ViewToolbar.voidItems(options);
  }

  /** New menu items that choose what draws the model while the camera moves. */
  public List<MenuItem> motionItems() {
    return ViewToolbar.motionItems(options);
  }

  /** The size of the view in the pixels of the screen. */
  public Dimension2D pictureSize() {
    double density = surface.density();
    return new Dimension2D(
        Math.rint(surface.area.getWidth() * density),
        Math.rint(surface.area.getHeight() * density));
  }

  /** What is on the screen, without the tools. */
  public Image picture() {
    SnapshotParameters parameters = new SnapshotParameters();
    parameters.setTransform(new Scale(surface.density(), surface.density()));
    parameters.setViewport(
        new Rectangle2D(0, 0, pictureSize().getWidth(), pictureSize().getHeight()));
    return surface.area.snapshot(parameters, null);
  }

  /** The present view at another size, with the same height of the model in it. Not while empty. */
  public PictureWriter pictureWriter(int width, int height) {
    ViewProjection view = projection();
    double pixelRatio = Math.max(1, height / view.height());
    return new PictureWriter(
        new RenderRequest(
            requireNonNull(view.shown()).scene(),
            view.camera(),
            view.options(),
            width,
            height,
            pixelRatio));
  }

  /** Gives up a model that is being prepared for drawing. */
  public void stop() {
    surface.stop();
  }

  @Override
  public void close() {
    floor.close();
    surface.close();
  }

  private ViewProjection projection() {
    return surface.projection(surface.camera.get());
  }

  private ViewProjection shownProjection() {
    return surface.projection(surface.shownCamera.get());
  }

  private void showFrame(@Nullable ViewFrame frame) {
    captions.show(frame);
    followFloor();
    if (frame != null) {
      sectionBar.setBounds(frame.shown().bounds());
      depthBar.setLevels(frame.shown().levels());
      double step = frame.axes().gridStep();
      gridStep.setText("grid " + Ruler.figure(step, step));
    }
    drawMarks();
  }

  private void followFloor() {
    floor.follow(options.walking.get() ? shown() : null, options.walker.get());
  }

  private void drawMarks() {
    compass.show(surface.shownCamera.get());
    marks.show(surface.frame.get(), shownProjection());
    markers.place(shownProjection());
    ruler.redraw();
    pull.redraw();
  }

  /** A walk starts near the selection, or else near the middle of the view. */
  private void walk(boolean starts) {
    followFloor();
    if (starts) {
      // A sun that turned with the walker's head would swing every shadow in the room.
      options.sun.set(options.sun.get().fixedFor(camera()));
      Bounds lit = highlightBounds();
      ShownScene shown = surface.shown();
      Vec3 middle = camera().target();
      navigation.startWalk(
          !lit.isEmpty()
              ? lit.centre()
              : shown == null ? middle : new Vec3(middle.x(), shown.bounds().minY(), middle.z()));
    } else {
      navigation.endWalk();
      if (!options.movingSun.get()) {
        options.sun.set(Sun.DEFAULT);
      }
    }
  }

  private void hover(MouseEvent event) {
    if (options.measuring.get()) {
      ruler.hover(new Point2D(event.getX(), event.getY()));
    }
  }

  /** A leaf may stand in for a deeper subtree, whose first part is not what was clicked on. */
  private List<Integer> withoutOwnTerminal(List<Integer> trail) {
    return Lineage.of(requireNonNull(surface.shown()).scene().model(), trail)
        .map(Lineage::trail)
        .orElse(trail);
  }

  private void click(Point2D at) {
    if (options.measuring.get()) {
      ruler.click(at);
    } else {
      ElementPicker.Pick hit = shownProjection().pick(at);
      onPick.accept(hit == null ? List.of() : withoutOwnTerminal(hit.trail()));
      if (hit != null) {
        onPointPicked.accept(hit);
      }
    }
  }
}
