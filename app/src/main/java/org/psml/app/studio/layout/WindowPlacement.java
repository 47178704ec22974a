package org.psml.app.studio.layout;

import java.util.Comparator;
import java.util.List;
import javafx.animation.PauseTransition;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.psml.app.studio.settings.Settings;
import org.psml.ui.common.WindowOpener;

/** Opens the window where it was last, if there is still a screen there, and remembers that. */
public final class WindowPlacement {
  private static final int LEAST_WIDTH = 640;
  private static final int LEAST_HEIGHT = 400;
  private static final int MOST_PIXELS = 100_000;

  /** A screen up to this wide is filled at first; a wider one keeps a margin. */
  private static final int LAPTOP_WIDTH = 1600;

  private static final double FIRST_SHARE = 0.94;

  private final Stage stage;
  private final Settings settings;
  private final ReadOnlyBooleanWrapper placed = new ReadOnlyBooleanWrapper();

  /** A window reports its maximised size before it reports that it is maximised. */
  private final PauseTransition rest = new PauseTransition(Duration.millis(500));

  public WindowPlacement(Stage stage, Settings settings) {
    this.stage = stage;
    this.settings = settings;
  }

  /** Shows the window, which has its scene. */
  public void show() {
    stage.setMinWidth(LEAST_WIDTH);
    stage.setMinHeight(LEAST_HEIGHT);
    List<Rectangle2D> screens =
        Screen.getScreens().stream()
            .sorted(Comparator.comparing(screen -> !screen.equals(Screen.getPrimary())))
            .map(Screen::getVisualBounds)
            .toList();
    WindowOpener.show(stage, placeOn(screens, settings), this::follow);
  }

  /** True once the window has come to rest after {@link #show}. */
  public ReadOnlyBooleanProperty placed() {
    return placed.getReadOnlyProperty();
  }

  /** Maximises only now, so that the manager knows the size to go back to. */
  private void follow() {
    if (settings.text("window").equals("maximized")) {
      stage.setMaximized(true);
    }
    List.of(
            stage.xProperty(),
            stage.yProperty(),
            stage.widthProperty(),
            stage.heightProperty(),
            stage.maximizedProperty())
        .forEach(value -> value.addListener((unused, old, now) -> rest.playFromStart()));
    rest.setOnFinished(
        event -> {
          store();
          settings.save();
        });
    placed.set(true);
  }

  /** Notes the window's place in the settings. */
  public void store() {
    rest.stop();
    if (placed.get() && !stage.isIconified() && !stage.isFullScreen()) {
      settings.set("window", stage.isMaximized() ? "maximized" : "normal");
      if (!stage.isMaximized()) {
        settings.set("window.x", stage.getX());
        settings.set("window.y", stage.getY());
        settings.set("window.width", stage.getScene().getWidth());
        settings.set("window.height", stage.getScene().getHeight());
      }
    }
  }

  /**
   * The corner of the frame and the size of the content, with no part off the screens.
   *
   * @param screens what windows may use of each, the main one first
   */
  static Rectangle2D placeOn(List<Rectangle2D> screens, Settings settings) {
    Rectangle2D main = screens.get(0);
    double share = main.getWidth() <= LAPTOP_WIDTH ? 1 : FIRST_SHARE;
    double x = settings.number("window.x", -MOST_PIXELS, MOST_PIXELS, Double.NaN);
    double y = settings.number("window.y", -MOST_PIXELS, MOST_PIXELS, Double.NaN);
    // The least size counts the frame, so the content may be a little smaller.
    double width = settings.number("window.width", LEAST_WIDTH - 40, MOST_PIXELS, Double.NaN);
    double height = settings.number("window.height", LEAST_HEIGHT - 60, MOST_PIXELS, Double.NaN);
    boolean hasPlace = !Double.isNaN(x + y);
    // The first release saved no place, and on some desktops a size that nobody had chosen.
    if (Double.isNaN(width + height) || (!hasPlace && height <= LEAST_HEIGHT)) {
      return WindowOpener.centred(main, share * main.getWidth(), share * main.getHeight());
    }
    if (!hasPlace) {
      return WindowOpener.centred(main, width, height);
    }
    Rectangle2D saved = new Rectangle2D(x, y, width, height);
    double seen = screens.stream().mapToDouble(screen -> overlap(screen, saved)).sum();
    Rectangle2D home =
        screens.stream().max(Comparator.comparingDouble(one -> overlap(one, saved))).orElse(main);
    if (seen >= width * height - 1) {
      return saved;
    }
    Rectangle2D fitted = WindowOpener.centred(seen > 0 ? home : main, width, height);
    return seen == 0
        ? fitted
        : new Rectangle2D(
            clamp(x, home.getMinX(), home.getMaxX() - fitted.getWidth()),
            clamp(
                y, home.getMinY(), home.getMaxY() - fitted.getHeight() - WindowOpener.TITLE_HEIGHT),
            fitted.getWidth(),
            fitted.getHeight());
  }

  private static double overlap(Rectangle2D a, Rectangle2D b) {
    return Math.max(0, Math.min(a.getMaxX(), b.getMaxX()) - Math.max(a.getMinX(), b.getMinX()))
        * Math.max(0, Math.min(a.getMaxY(), b.getMaxY()) - Math.max(a.getMinY(), b.getMinY()));
  }

  private static double clamp(double value, double least, double most) {
    return Math.max(least, Math.min(most, value));
  }
}
