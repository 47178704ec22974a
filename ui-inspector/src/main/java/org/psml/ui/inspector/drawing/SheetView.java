package org.psml.ui.inspector.drawing;

import java.awt.image.DataBufferInt;
import javafx.geometry.Point2D;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import javafx.scene.transform.Rotate;
import org.jspecify.annotations.Nullable;
import org.psml.engine.drawing.Sheet;
import org.psml.ui.common.LatestTaskRunner;
import org.psml.ui.common.Widgets;

/**
 * Shows a sheet. The wheel or + and − zoom, a drag or the arrows pan, and Home or a double click
 * fits.
 */
final class SheetView extends Pane implements AutoCloseable {
  private final ImageView picture = new ImageView();
  private final Group captions = new Group();
  private final LatestTaskRunner runner =
      new LatestTaskRunner("sheet", reason -> picture.setImage(null));
  private @Nullable Sheet sheet;
  private double magnification = 1;

  /** From the middle of the sheet to that of the view, in millimetres. */
  private Point2D offset = Point2D.ZERO;

  private Point2D grabbed = Point2D.ZERO;
  private boolean isDue;

  SheetView() {
    Widgets.named(this, "sheet", "The drawing");
    getStyleClass().add("paper");
    setFocusTraversable(true);
    picture.setManaged(false);
    captions.setManaged(false);
    getChildren().addAll(picture, captions);
    Rectangle clip = new Rectangle();
    clip.widthProperty().bind(widthProperty());
    clip.heightProperty().bind(heightProperty());
    setClip(clip);
    layoutBoundsProperty().addListener((unused, old, now) -> repaint());
    setOnMousePressed(event -> grab(event));
    setOnMouseDragged(
        event -> {
          pan(grabbed.subtract(event.getX(), event.getY()));
          grabbed = new Point2D(event.getX(), event.getY());
        });
    setOnScroll(
        event -> {
          event.consume();
          magnify(
              Math.pow(1.005, event.getDeltaY()),
              new Point2D(event.getX() - getWidth() / 2, event.getY() - getHeight() / 2));
        });
    setOnKeyPressed(this::key);
  }

  void show(@Nullable Sheet other) {
    sheet = other;
    repaint();
  }

  private void grab(MouseEvent event) {
    requestFocus();
    grabbed = new Point2D(event.getX(), event.getY());
    if (event.getClickCount() == 2) {
      fit();
    }
  }

  private void key(KeyEvent event) {
    switch (event.getCode()) {
      case LEFT, RIGHT -> pan(new Point2D(event.getCode() == KeyCode.LEFT ? -40 : 40, 0));
      case UP, DOWN -> pan(new Point2D(0, event.getCode() == KeyCode.UP ? -40 : 40));
      case PLUS, EQUALS, ADD -> magnify(1.25, Point2D.ZERO);
      case MINUS, SUBTRACT -> magnify(0.8, Point2D.ZERO);
      case HOME -> fit();
      default -> {
        return;
      }
    }
    event.consume();
  }

  private void fit() {
    magnification = 1;
    offset = Point2D.ZERO;
    repaint();
  }

  /** The pixels to a millimetre. */
  private double zoom() {
    return sheet == null
        ? 1
        : magnification * Math.min(getWidth() / sheet.width(), getHeight() / sheet.height());
  }

  private void pan(Point2D pixels) {
    offset = offset.add(pixels.multiply(1 / zoom()));
    repaint();
  }

  private void magnify(double factor, Point2D about) {
    offset = offset.add(about.multiply(1 / zoom()));
    magnification = Math.max(0.5, Math.min(200, magnification * factor));
    pan(about.multiply(-1));
  }

  /** A picture in progress is finished first, so that a drag sees some. */
  private void repaint() {
    Sheet shown = sheet;
    isDue = runner.busy().get();
    if (shown == null || getScene() == null || getWidth() < 1 || getHeight() < 1) {
      runner.stop();
      picture.setImage(null);
      captions.getChildren().clear();
    } else if (!isDue) {
      double density =
          getScene().getWindow() == null ? 1 : getScene().getWindow().getRenderScaleX();
      double zoom = zoom();
      Point2D corner =
          offset.add(
              (shown.width() - getWidth() / zoom) / 2, (shown.height() - getHeight() / zoom) / 2);
      int width = (int) Math.ceil(getWidth() * density);
      int height = (int) Math.ceil(getHeight() * density);
      runner.start(
          cancellation -> {
            RasterPlotter plotter =
                new RasterPlotter(
                    width, height, corner.getX(), corner.getY(), zoom * density, cancellation);
            shown.plot(plotter);
            return () -> present(plotter, density);
          });
    }
  }

  private void present(RasterPlotter plotter, double density) {
    int width = plotter.image.getWidth();
    int height = plotter.image.getHeight();
    WritableImage image = new WritableImage(width, height);
    image
        .getPixelWriter()
        .setPixels(
            0,
            0,
            width,
            height,
            PixelFormat.getIntArgbPreInstance(),
            ((DataBufferInt) plotter.image.getRaster().getDataBuffer()).getData(),
            0,
            width);
    picture.setImage(image);
    picture.setFitWidth(width / density);
    picture.setFitHeight(height / density);
    captions
        .getChildren()
        .setAll(plotter.captions.stream().map(caption -> text(caption, density)).toList());
    if (isDue) {
      repaint();
    }
  }

  private static Node text(RasterPlotter.Caption caption, double density) {
    Text text = new Text(caption.text());
    text.setFont(Font.font(caption.size() / density));
    text.setStyle("-fx-fill: black; -fx-font-size: " + caption.size() / density + "px");
    text.setX(caption.x() / density - text.getLayoutBounds().getWidth() / 2);
    text.setY(caption.y() / density);
    text.getTransforms()
        .add(new Rotate(caption.turned() ? -90 : 0, caption.x() / density, caption.y() / density));
    return text;
  }

  @Override
  public void close() {
    runner.close();
  }
}
