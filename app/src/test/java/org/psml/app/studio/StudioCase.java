package org.psml.app.studio;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.Labeled;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.paint.Color;
import javafx.scene.text.Text;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javax.imageio.ImageIO;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.psml.app.studio.live.LiveSession;
import org.psml.app.studio.settings.UserFolders;
import org.psml.engine.model.Model;
import org.psml.ui.viewport.Viewport;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** A real window for each test, with a wall of 16 red bricks before a room. */
abstract class StudioCase {
  static final String WALL =
      """
      public class Wall extends ShapeGrammar {
          int courses = 4; // [1:3:9] Courses of bricks
          public static void main(String[] args) {
              rules {
                  site :: useAttributes(wall.properties, red) T(0, courses / 2.0, 0)
                      I(box, {4, courses, 3}) split(z, {~1, 1}) {room, wall};
                  room :: void();
                  wall :: repeat(y, {1}) {course};
                  course :: repeat(x, {@brick.length}) {brick};
                  brick :: appearance(diffuse, @brick.colour) {terminal};
              }
          }
      }
      """;
  static final String ATTRIBUTES =
      """
      attributes red {
          brick.length = 1; // [0.25:0.25:2] Length of a brick
          brick.colour = {0.9, 0.1, 0.0};
      }
      attributes green extends red {
          brick.length = 2;
          brick.colour = {0.0, 0.8, 0.0};
      }
      """;
  static final Predicate<Color> RED =
      c -> c.getRed() > 0.3 && c.getGreen() < 0.2 && c.getBlue() < 0.1;
  static final Predicate<Color> GREEN =
      c -> c.getGreen() > 0.3 && c.getRed() < 0.1 && c.getBlue() < 0.1;
  static final Predicate<Color> LIT =
      c -> c.getBlue() > c.getGreen() + 0.1 && c.getBlue() > c.getRed() + 0.1 && c.getBlue() < 0.9;

  @TempDir Path folder;
  final FxRobot robot = new FxRobot();
  final ScriptedDialogs dialogs = new ScriptedDialogs();
  final List<Throwable> faults = new CopyOnWriteArrayList<>();
  Workbench bench;
  Stage stage;
  Path main;

  @BeforeEach
  void writeTheWall() throws Exception {
    FxToolkit.registerPrimaryStage();
    main = Files.createDirectories(folder.resolve("my wall")).resolve("Wall.psm");
    Files.writeString(main, WALL);
    Files.writeString(main.resolveSibling("wall.properties"), ATTRIBUTES);
  }

  @AfterEach
  void closeTheWindow() {
    robot.release(new KeyCode[0]).release(new MouseButton[0]);
    close();
    assertThat(faults).isEmpty();
  }

  UserFolders home() {
    return new UserFolders(folder.resolve("state"), folder.resolve("projects"));
  }

  /** Opens the window on a file, or with null as a start without one does. */
  void open(Path file) {
    act(
        () -> {
          Thread.currentThread().setUncaughtExceptionHandler((thread, fault) -> faults.add(fault));
          stage = new Stage();
          stage.setX(0);
          stage.setY(0);
          bench = new Workbench(stage, home(), dialogs);
          bench.start(file);
          stage.requestFocus();
        });
    settle();
  }

  /** Opens the wall, seen from the front with nothing else in the picture. */
  void openWall() {
    open(main);
    act(
        () -> {
          bench.viewport.options().grid.set(false);
          bench.viewport.lookFrom(Viewport.Side.FRONT);
        });
    robot.moveTo("#figures");
    settle();
  }

  void close() {
    if (stage != null) {
      act(stage::hide);
      stage = null;
    }
  }

  static void act(Runnable action) {
    WaitForAsyncUtils.waitFor(WaitForAsyncUtils.asyncFx(action));
  }

  static <T> T read(Callable<T> query) {
    return WaitForAsyncUtils.waitFor(WaitForAsyncUtils.asyncFx(query));
  }

  /** Waits until some assertions, which run on the UI thread, hold. */
  static void eventually(Runnable assertions) {
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(Long.getLong("psml.patience", 60));
    while (true) {
      AssertionError failure =
          read(
              () -> {
                try {
                  assertions.run();
                  return null;
                } catch (AssertionError notYet) {
                  return notYet;
                }
              });
      if (failure == null) {
        return;
      } else if (System.nanoTime() > end) {
        throw new AssertionError(
            failure.getMessage() + "\nThe screen is in " + screenshot(), failure);
      }
      WaitForAsyncUtils.sleep(100, TimeUnit.MILLISECONDS);
    }
  }

  private static Path screenshot() {
    Image screen =
        read(
            () ->
                new javafx.scene.robot.Robot()
                    .getScreenCapture(null, Screen.getPrimary().getBounds()));
    try {
      Path file = Files.createTempFile("psml-failure", ".png");
      BufferedImage image =
          new BufferedImage(
              (int) screen.getWidth(), (int) screen.getHeight(), BufferedImage.TYPE_INT_RGB);
      for (int y = 0; y < image.getHeight(); y++) {
        for (int x = 0; x < image.getWidth(); x++) {
          image.setRGB(x, y, screen.getPixelReader().getArgb(x, y));
        }
      }
      ImageIO.write(image, "png", file.toFile());
      return file;
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  /** Waits until the table and the view show the text. */
  void settle() {
    WaitForAsyncUtils.waitForFxEvents();
    eventually(
        () -> {
          assertThat(bench.session.state().get()).isEqualTo(LiveSession.State.DONE);
          assertThat(bench.viewport.busy().get()).isFalse();
          stage.getScene().getRoot().applyCss();
          stage.getScene().getRoot().layout();
        });
  }

  void expect(String selector, String text) {
    eventually(() -> assertThat(textOf(selector)).contains(text));
  }

  /** The words of a node and of all that shows inside it. */
  String textOf(String selector) {
    return textOf(stage.getScene().lookup(selector));
  }

  static String textOf(Node node) {
    return words(node)
        .map(Text::getText)
        .filter(words -> words != null && !words.isEmpty())
        .collect(Collectors.joining(" "));
  }

  /** A list keeps its cells in no order, so those are put in that of their rows. */
  private static Stream<Text> words(Node node) {
    if (node == null || !node.isVisible()) {
      return Stream.of();
    }
    return node instanceof Parent parent
        ? parent.getChildrenUnmodifiable().stream()
            .sorted(
                Comparator.comparingInt(
                    child -> child instanceof IndexedCell<?> cell ? cell.getIndex() : 0))
            .flatMap(StudioCase::words)
        : node instanceof Text text ? Stream.of(text) : Stream.of();
  }

  /** A control by its class and its accessible name. */
  <T extends Node> T control(Class<T> type, String name) {
    return read(
        () ->
            stage.getScene().getRoot().lookupAll("*").stream()
                .filter(node -> type.isInstance(node) && name.equals(node.getAccessibleText()))
                .map(type::cast)
                .findFirst()
                .orElseThrow());
  }

  /** The cell or label inside a node that shows a text. */
  Node showing(String selector, String text) {
    expect(selector, text);
    return read(
        () ->
            stage.getScene().lookup(selector).lookupAll("*").stream()
                .filter(
                    node ->
                        node instanceof Labeled label
                            && text.equals(label.getText())
                            && node.isVisible())
                .findFirst()
                .orElseThrow());
  }

  Stream<MenuItem> menuItems() {
    return ((MenuBar) stage.getScene().lookup(".menu-bar"))
        .getMenus().stream().flatMap(StudioCase::leaves);
  }

  private static Stream<MenuItem> leaves(MenuItem item) {
    return item instanceof Menu menu
        ? menu.getItems().stream().flatMap(StudioCase::leaves)
        : Stream.of(item);
  }

  /** Does what a click on the first menu item with a title does. */
  void choose(String title) {
    act(
        () -> {
          MenuItem item =
              menuItems().filter(each -> title.equals(each.getText())).findFirst().orElseThrow();
          assertThat(item.isDisable()).isFalse();
          if (item instanceof CheckMenuItem check) {
            check.setSelected(!check.isSelected());
          }
          item.fire();
        });
  }

  CodeArea code() {
    return read(
        () ->
            (CodeArea)
                stage.getScene().getRoot().lookupAll(".code-area").stream()
                    .filter(
                        node ->
                            ((CodeArea) node).getText().equals(bench.editor.current().get().text()))
                    .findFirst()
                    .orElseThrow());
  }

  /** Selects the first place where some text stands, and types over it. */
  void typeOver(String old, String typed) {
    CodeArea area = code();
    act(
        () -> {
          area.requestFocus();
          int at = area.getText().indexOf(old);
          area.selectRange(at, at + old.length());
        });
    robot.targetWindow(stage).write(typed, 0);
  }

  void replaceText(String text) {
    act(() -> bench.documents.change(Map.of(main, text), null));
  }

  void enter(Node box, String text) {
    robot.clickOn(box);
    act(((TextField) box)::selectAll);
    robot.write(text, 0).type(KeyCode.ENTER);
  }

  void dragToEnd(Slider slider, boolean high) {
    robot.moveTo(read(() -> slider.lookup(".thumb"))).press(MouseButton.PRIMARY);
    for (int step = 0; step < 4; step++) {
      robot.moveBy((high ? 1 : -1) * read(slider::getWidth) / 4, 0);
    }
    robot.release(MouseButton.PRIMARY);
  }

  Model model() {
    return bench.session.lastGood().orElseThrow().model();
  }

  /** The pixels of the view that have a colour. On the UI thread. */
  Patch patch(Predicate<Color> colour) {
    return Patch.of(bench.viewport.picture(), colour);
  }

  /** A point of the screen, by shares of a patch's width and height. */
  Point2D onScreen(Patch patch, double across, double down) {
    return read(
        () ->
            stage
                .getScene()
                .lookup("#view")
                .localToScreen(
                    patch.left() + across * patch.width(), patch.top() + down * patch.height()));
  }

  /** How many pixels have a colour, and the box round them. */
  record Patch(double area, int left, int top, int width, int height) {
    static Patch of(Image picture, Predicate<Color> colour) {
      IntSummaryStatistics xs = new IntSummaryStatistics();
      IntSummaryStatistics ys = new IntSummaryStatistics();
      for (int y = 0; y < picture.getHeight(); y += 2) {
        for (int x = 0; x < picture.getWidth(); x += 2) {
          if (colour.test(picture.getPixelReader().getColor(x, y))) {
            xs.accept(x);
            ys.accept(y);
          }
        }
      }
      return new Patch(
          4.0 * (double) xs.getCount(),
          xs.getMin(),
          ys.getMin(),
          xs.getMax() - xs.getMin(),
          ys.getMax() - ys.getMin());
    }
  }
}
