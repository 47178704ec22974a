package org.psml.ui.viewport;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.geometry.Insets;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.geometry.Rectangle2D;
import javafx.scene.SnapshotParameters;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.ToggleGroup;
import javafx.scene.image.Image;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import javafx.scene.transform.Scale;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Model;

/** The 3D view with its tools. */
public final class Viewport implements AutoCloseable {
  /** A standard view. */
  public enum Side {
    FRONT("Front", 0, 0),
    RIGHT("Side", 90, 0),
    TOP("Top", 0, 90),
    CORNER("Perspective", Vantage.START.yaw(), Vantage.START.pitch());

    private final String title;
    private final double yaw;
    private final double pitch;

    Side(String title, double yaw, double pitch) {
      this.title = title;
      this.yaw = yaw;
      this.pitch = pitch;
    }

    public String title() {
      return title;
    }
  }

  private final ViewOptions options = new ViewOptions();
  private final World world = new World();
  private final Pane area = new Pane(world.fine, world.rough);
  private final Haste haste = new Haste(world::setRough);
  private final Compass compass = new Compass();
  private final Label scale = new Label();
  private final Toolbars toolbars = new Toolbars(options);
  private final Captions captions = new Captions(options);
  private final DrawingLoop loop = new DrawingLoop(this::accept, captions.note::set);
  private final Navigation navigation =
      new Navigation(area, options.walking, this::drawing, this::click);
  private final Ruler ruler = new Ruler(navigation);
  private final PauseTransition rest = new PauseTransition(Duration.millis(500));
  private final BorderPane root = new BorderPane();
  private Consumer<List<Integer>> onPick = trail -> {};
  private @Nullable Model model;
  private @Nullable Target highlight;
  private @Nullable Drawing drawing;
  private Vec3 focus = Vec3.ZERO;
  private boolean fitted;

  public Viewport() {
    area.setId("view");

    area.setFocusTraversable(true);
    area.setAccessibleText("3D view of the model");
    area.getChildren().add(ruler.marks);
    area.layoutBoundsProperty().addListener((unused, old, now) -> resize());
    area.setOnMouseMoved(this::hover);
    world.ground().node.visibleProperty().bind(options.grid);
    scale.visibleProperty().bind(options.grid);
    world.paint(false);
    options.dark.addListener((unused, was, dark) -> world.paint(dark));
    options.measuring.addListener((unused, was, now) -> ruler.reset());
    options.walking.addListener((unused, was, now) -> area.requestFocus());
    options.onChange(this::redraw);
    navigation.vantage.addListener(
        (unused, old, now) -> {
          haste.cameraMoved();
          moved();
        });
    rest.setOnFinished(event -> refocus());
    root.setTop(toolbars.top(this));
    root.setCenter(overlaid());
    root.getStyleClass().add("viewport-3d");
    root.getStylesheets()
        .add(requireNonNull(Viewport.class.getResource("viewport.css")).toExternalForm());
  }

  private StackPane overlaid() {
    HBox corner = new HBox(compass, scale);
    corner.getStyleClass().add("corner-marks");
    corner.setMouseTransparent(true);
    VBox bars =
        new VBox(
            corner,
            Toolbars.bar(
                options.walking,
                new Label("W A S D walk · Q E sink and rise · drag looks · double click goes")),
            Toolbars.bar(options.measuring, ruler.reading),
            toolbars.depth(),
            toolbars.section());
    bars.getStyleClass().add("bars");
    bars.setAlignment(Pos.BOTTOM_LEFT);
    bars.setPickOnBounds(false);
    StackPane stack = new StackPane(area, captions.legend, bars, captions.notices);
    StackPane.setAlignment(captions.legend, Pos.TOP_RIGHT);
    StackPane.setMargin(captions.legend, new Insets(44, 8, 8, 8));
    stack.setMinSize(0, 0);
    Rectangle clip = new Rectangle();
    clip.widthProperty().bind(area.widthProperty());
    clip.heightProperty().bind(area.heightProperty());
    ruler.marks.setClip(clip);
    return stack;
  }

  /** Whether this system can draw in 3D. If not, a viewport would stay blank. */
  public static boolean isSupported() {
    return Platform.isSupported(ConditionalFeature.SCENE3D);
  }

  public Region node() {
    return root;
  }

  public ViewOptions options() {
    return options;
  }

  /** True while meshes are being made. */
  public ReadOnlyBooleanProperty busy() {
    return loop.busy();
  }

  /** Shows a model once its meshes are made. The camera fits the first one, and then stays put. */
  public void show(Model newModel) {
    show(newModel, false);
  }

  /** Like {@link #show(Model)}; the ground stays where it is under a frame of a motion. */
  public void show(Model newModel, boolean isFrame) {
    world.groundHeld = isFrame;
    model = newModel;
    redraw();
  }

  /** The model whose meshes are in the scene, if any. */
  public @Nullable Model shown() {
    return drawing == null ? null : drawing.order().model();
  }

  /** Empties the view for an unrelated model. */
  public void reset() {
    loop.stop();
    model = null;
    drawing = null;
    highlight = null;
    fitted = false;
    options.filter.set(Filter.NONE);
    List.of(options.section, options.byDepth, options.measuring, options.walking)
        .forEach(tool -> tool.set(false));
    captions.note.set("");
    navigation.vantage.set(Vantage.START);
    world.clear();
  }

  /** Says why the picture is out of date; an empty text says that it is not. */
  public void warn(String reason) {
    captions.warning.set(reason);
  }

  /** Lights up some nodes, or none. */
  public void highlight(@Nullable Target target) {
    if (!Objects.equals(target, highlight)) {
      highlight = target;
      redraw();
    }
  }

  /** Reports clicks: the part indices from the root to a terminal, or none for the background. */
  public void setOnPick(Consumer<List<Integer>> listener) {
    onPick = listener;
  }

  public void fit() {
    if (drawing != null) {
      navigation.fit(drawing.bounds());
    }
  }

  /** Fits what is highlighted, or else everything. */
  public void fitHighlight() {
    if (drawing != null) {
      Bounds lit = drawing.glow().bounds();
      navigation.fit(lit.isEmpty() ? drawing.bounds() : lit);
    }
  }

  public void lookFrom(Side side) {
    options.walking.set(false);
    double angle = side == Side.CORNER ? Vantage.NATURAL : Vantage.FLAT;
    navigation.change(view -> view.from(side.yaw, side.pitch).withAngle(angle));
    fit();
  }

  /** Puts the camera at a point, facing another, with a vertical field of view in degrees. */
  public void lookFrom(Vec3 eye, Vec3 target, double angle) {
    Vec3 back = eye.minus(target);
    double yaw = Math.toDegrees(Math.atan2(back.x(), back.z()));
    double pitch = Math.toDegrees(Math.asin(back.y() / back.length()));
    navigation.vantage.set(new Vantage(target, yaw, pitch, back.length(), angle));
  }

  /** New menu items that choose what becomes of voids. */
  public List<MenuItem> voidItems() {
    List<MenuItem> items = new ArrayList<>();
    ToggleGroup group = new ToggleGroup();
    for (ViewOptions.Voids voids : ViewOptions.Voids.values()) {
      RadioMenuItem item = new RadioMenuItem(voids.title());
      item.setToggleGroup(group);
      item.setOnAction(event -> options.voids.set(voids));
      item.setSelected(options.voids.get() == voids);
      options.voids.addListener((unused, old, now) -> item.setSelected(now == voids));
      items.add(item);
    }
    return items;
  }

  /** The view as it is, in the pixels of the screen, without its tools. */
  public Image picture() {
    world.setRough(false);
    double density = area.getScene().getWindow().getRenderScaleX();
    SnapshotParameters parameters = new SnapshotParameters();
    parameters.setTransform(new Scale(density, density));
    parameters.setViewport(
        new Rectangle2D(0, 0, area.getWidth() * density, area.getHeight() * density));
    return area.snapshot(parameters, null);
  }

  /** Writes {@link #picture} as a PNG file, in one step. */
  public void writePicture(Path file) throws IOException {
    Png.write(picture(), file);
  }

  /** Gives up the meshes that are being made. */
  public void stop() {
    loop.stop();
  }

  @Override
  public void close() {
    rest.stop();
    haste.stop();
    loop.close();
  }

  private @Nullable Drawing drawing() {
    return drawing;
  }

  private void redraw() {
    if (model != null) {
      loop.submit(options.order(model, highlight, focus));
    }
  }

  private void accept(Drawing newDrawing, Map<Look, Images.Maps> images) {
    drawing = newDrawing;
    world.show(newDrawing, images);
    toolbars.show(newDrawing);
    captions.show(newDrawing);
    scale.setText("grid " + Ruler.figure(world.ground().step(), world.ground().step()));
    resize();
  }

  private void resize() {
    world.resize(area.getWidth(), area.getHeight());
    if (!fitted && drawing != null && !drawing.bounds().isEmpty() && area.getHeight() > 0) {
      fitted = true;
      fit();
    }
    moved();
  }

  private void moved() {
    world.lookFrom(navigation.vantage.get());
    compass.show(navigation.vantage.get());
    ruler.redraw();
    if (drawing != null && drawing.coarse()) {
      rest.playFromStart();
    }
  }

  /** Gives the detail of a coarse drawing to what the camera has come to rest on. */
  private void refocus() {
    Picker.Hit ahead = navigation.pick(new Point2D(area.getWidth() / 2, area.getHeight() / 2));
    Vec3 point = ahead == null ? navigation.vantage.get().eye() : ahead.point();
    if (!point.equals(focus)) {
      focus = point;
      redraw();
    }
  }

  private void hover(MouseEvent event) {
    if (options.measuring.get()) {
      ruler.hover(new Point2D(event.getX(), event.getY()));
    }
  }

  private void click(Point2D at) {
    if (options.measuring.get()) {
      ruler.click(at);
    } else {
      Picker.Hit hit = navigation.pick(at);
      onPick.accept(hit == null ? List.of() : hit.trail());
    }
  }
}
