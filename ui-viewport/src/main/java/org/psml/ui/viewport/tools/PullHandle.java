package org.psml.ui.viewport.tools;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.css.PseudoClass;
import javafx.event.EventHandler;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.Group;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Line;
import javafx.scene.shape.Polyline;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Wording;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.pull.Face;
import org.psml.engine.render.view.Camera;
import org.psml.ui.common.Dropdown;
import org.psml.ui.common.NumberBox;
import org.psml.ui.common.Widgets;
import org.psml.ui.viewport.camera.ViewProjection;

/**
 * The arrow by which a face is pulled, the line of its element's thickness, and the bar on both.
 */
public final class PullHandle {
  /** What the user does with the handle. */
  public interface Listener {
    /**
     * The pointer wants the face so far out from where the drag began, to within a pixel's size.
     */
    void pulled(double distance, double pixel);

    void released();

    void cancelled();

    /** Another of the offered values is to be changed. */
    void chosen(int index);

    /** A thickness was typed; an exception refuses it. */
    void typed(double thickness);
  }

  private static final double ARROW_PIXELS = 46;
  private static final PseudoClass IDLE = PseudoClass.getPseudoClass("idle");

  private final Supplier<ViewProjection> projection;
  private final Circle knob = new Circle(7);
  private final Polyline arrow = new Polyline();
  private final Line thickness = new Line();
  private final Group marks = new Group(thickness, arrow, knob);
  private final BooleanProperty shown = new SimpleBooleanProperty();
  private final Dropdown choices = new Dropdown(List.of(), this::choose);
  private final NumberBox size = new NumberBox("Size across this face", this::type);
  private final Label note = Widgets.label("", "pull-note");
  private final HBox bar;
  private final EventHandler<KeyEvent> onKey = this::keyDuringDrag;
  private @Nullable Listener listener;
  private @Nullable Face face;

  /** The face when the button went down; null while it is up. */
  private @Nullable Face grabbed;

  private Point2D pressed = Point2D.ZERO;
  private boolean hasMoved;

  public PullHandle(Region area, Supplier<ViewProjection> projection) {
    this.projection = projection;
    marks.setManaged(false);
    marks.getStyleClass().add("pull");
    knob.setId("pull-handle");
    knob.getStyleClass().add("knob");
    arrow.getStyleClass().add("arrow-line");
    thickness.getStyleClass().add("thickness");
    thickness.setMouseTransparent(true);
    marks.setCursor(Cursor.HAND);
    marks.setOnMousePressed(this::press);
    marks.setOnMouseDragged(this::drag);
    marks.setOnMouseReleased(event -> end(Listener::released));
    marks.setOnMouseClicked(
        event -> {
          if (hasMoved) {
            event.consume();
          }
        });
    area.addEventHandler(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.N && !event.isShortcutDown() && !event.isAltDown()) {
            chooseNext();
          }
        });
    Label pull = new Label("Pull");
    Widgets.showWhile(choices, choices.valueProperty().isNotEqualTo(""));
    Widgets.named(choices, "pull-value", "The value that a pull changes; N takes the next");
    choices.setTooltip(new Tooltip(choices.getAccessibleText()));
    choices.getStyleClass().add(Styles.SMALL);
    size.setId("pull-size");
    size.getStyleClass().add(Styles.SMALL);
    size.setPrefColumnCount(4);
    note.setId("pull-note");
    bar = FloatingBar.of(shown, pull, choices, Widgets.wide(note), new Label("Size"), size);
    note.setMinWidth(0);
  }

  public Group marks() {
    return marks;
  }

  public HBox bar() {
    return bar;
  }

  public void setListener(Listener newListener) {
    listener = newListener;
  }

  /** Puts the handle on a face; null takes it away. */
  public void show(@Nullable Face newFace) {
    face = newFace;
    shown.set(newFace != null);
    if (newFace != null) {
      size.show(Wording.rounded(newFace.thickness(), 5));
    }
    redraw();
  }

  /** Names the values that move the face, and the one in use. With none, the handle is grey. */
  public void offer(List<String> titles, int chosen) {
    choices.show(titles, titles.isEmpty() ? "" : titles.get(chosen));
    marks.pseudoClassStateChanged(IDLE, titles.isEmpty());
  }

  public void say(String text) {
    note.setText(text);
  }

  private void choose(String title) {
    requireNonNull(listener).chosen(choices.getItems().indexOf(title));
  }

  private void chooseNext() {
    if (face != null && choices.getItems().size() > 1) {
      requireNonNull(listener)
          .chosen((choices.getItems().indexOf(choices.getValue()) + 1) % choices.getItems().size());
    }
  }

  private void type(double value) {
    requireNonNull(listener).typed(value);
  }

  public void redraw() {
    ViewProjection view = projection.get();
    Point2D at = face == null ? null : view.onScreen(face.point());
    marks.setVisible(at != null);
    if (face == null || at == null) {
      return;
    }
    knob.setCenterX(at.getX());
    knob.setCenterY(at.getY());
    Point2D tip =
        requireNonNullElse(
            view.onScreen(
                face.point().plus(face.normal().times(ARROW_PIXELS * view.pixelAt(face.point())))),
            at);
    Point2D back = at.subtract(tip).multiply(0.25);
    Point2D side = new Point2D(-back.getY(), back.getX()).multiply(0.5);
    arrow.getPoints().clear();
    for (Point2D point :
        List.of(at, tip, tip.add(back).add(side), tip, tip.add(back).subtract(side))) {
      arrow.getPoints().addAll(point.getX(), point.getY());
    }
    Point2D far =
        requireNonNullElse(
            view.onScreen(face.point().minus(face.normal().times(face.thickness()))), at);
    thickness.setStartX(at.getX());
    thickness.setStartY(at.getY());
    thickness.setEndX(far.getX());
    thickness.setEndY(far.getY());
  }

  private void press(MouseEvent event) {
    hasMoved = false;
    if (event.getButton() == MouseButton.PRIMARY && !event.isShiftDown()) {
      grabbed = face;
      pressed = new Point2D(event.getX(), event.getY());
      marks.getScene().getWindow().addEventFilter(KeyEvent.KEY_PRESSED, onKey);
    }
  }

  private void drag(MouseEvent event) {
    Point2D at = new Point2D(event.getX(), event.getY());
    Face start = grabbed;
    if (start != null) {
      hasMoved |= at.distance(pressed) > 2;
      ViewProjection view = projection.get();
      if (hasMoved) {
        requireNonNull(listener)
            .pulled(
                along(start, at, view) - along(start, pressed, view), view.pixelAt(start.point()));
      }
    }
    if (start != null || hasMoved) {
      event.consume();
    }
  }

  /** The point of the normal nearest to the pointer's ray. Seen head-on, down the screen is out. */
  private static double along(Face face, Point2D at, ViewProjection view) {
    Camera camera = view.camera();
    Point2D own = requireNonNullElse(view.onScreen(face.point()), at);
    if (Math.abs(camera.rayDirection(view.across(own), view.upward(own)).dot(face.normal()))
        > 0.97) {
      return at.getY() * view.pixelAt(face.point());
    }
    Vec3 ray = camera.rayDirection(view.across(at), view.upward(at));
    Vec3 offset = camera.rayOrigin(view.across(at), view.upward(at)).minus(face.point());
    double cosine = ray.dot(face.normal());
    return (offset.dot(face.normal()) - cosine * offset.dot(ray))
        / Math.max(0.01, 1 - cosine * cosine);
  }

  private void keyDuringDrag(KeyEvent event) {
    if (event.getCode() == KeyCode.ESCAPE) {
      end(Listener::cancelled);
    } else if (event.getCode() == KeyCode.N) {
      chooseNext();
    }
    event.consume();
  }

  private void end(Consumer<Listener> how) {
    if (grabbed != null) {
      grabbed = null;
      marks.getScene().getWindow().removeEventFilter(KeyEvent.KEY_PRESSED, onKey);
      how.accept(requireNonNull(listener));
    }
  }
}
