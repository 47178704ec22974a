package org.psml.app.studio;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.Labeled;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.paint.Color;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.psml.app.studio.command.MenuCommand;
import org.psml.app.studio.dialog.Dialogs;
import org.psml.app.studio.live.LiveSession;
import org.psml.app.studio.settings.UserFolders;
import org.psml.engine.model.Model;
import org.psml.ui.viewport.Viewport;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;

/** A real window for each test, with a wall of 16 red bricks before a room. */
@Tag("window")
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
      c -> c.getBlue() > c.getGreen() + 0.1 && c.getBlue() > c.getRed() + 0.1 && c.getGreen() < 0.6;

  @TempDir Path folder;
  final FxRobot robot = new FxRobot();
  final ScriptedDialogs dialogs = new ScriptedDialogs();
  final List<Throwable> faults = new CopyOnWriteArrayList<>();
  RealInput input;
  Workbench bench;
  Stage stage;
  Path main;

  @BeforeEach
  void writeTheWall() throws Exception {
    FxToolkit.registerPrimaryStage();
    input = new RealInput();
    main = Files.createDirectories(folder.resolve("my wall")).resolve("Wall.psm");
    Files.writeString(main, WALL);
    Files.writeString(main.resolveSibling("wall.properties"), ATTRIBUTES);
    writeSettings("window.x=20\nwindow.y=20\nwindow.width=1280\nwindow.height=800\n");
  }

  @AfterEach
  void closeTheWindow() {
    robot.release(new KeyCode[0]).release(new MouseButton[0]);
    close();
    input.close();
    assertThat(faults).isEmpty();
  }

  UserFolders home() {
    return new UserFolders(folder.resolve("state"), folder.resolve("projects"));
  }

  void writeSettings(String text) throws IOException {
    Files.writeString(Files.createDirectories(home().state()).resolve("settings.properties"), text);
  }

  /** Opens the window on a file, or with null as a start without one does. */
  void open(Path file) {
    open(file, owner -> dialogs);
  }

  void open(Path file, Function<Stage, Dialogs> dialogsOf) {
    act(
        () -> {
          Thread.currentThread().setUncaughtExceptionHandler((thread, fault) -> faults.add(fault));
          stage = new Stage();
          bench = new Workbench(stage, home(), dialogsOf.apply(stage));
          bench.start(file);
        });
    eventually(
        () -> {
          assertThat(bench.placement.placed().get()).as("the window is in place").isTrue();
          assertThat(stage.isFocused()).as("the window has the keyboard").isTrue();
        });
    input.moveTo(find("#message"));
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
    settle();
  }

  void close() {
    if (stage != null) {
      act(stage::hide);
      stage = null;
    }
  }

  static void act(Runnable action) {
    UiThread.act(action);
  }

  static <T> T read(Callable<T> query) {
    return UiThread.read(query);
  }

  static void eventually(Runnable assertions) {
    UiThread.eventually(assertions);
  }

  /** Waits until the table and the view show the text. */
  void settle() {
    eventually(
        () -> {
          assertThat(bench.session.state().get()).isEqualTo(LiveSession.State.DONE);
          stage.getScene().getRoot().applyCss();
          stage.getScene().getRoot().layout();
          assertThat(bench.viewport.busy().get()).isFalse();
          assertThat(bench.viewport.shown() == null || bench.viewport.isSharp()).isTrue();
        });
  }

  void expect(String selector, String text) {
    eventually(() -> assertThat(textOf(selector)).contains(text));
  }

  /** Rows of the table without their kinds, whose column is shown only where it has room. */
  void expectRows(String text) {
    eventually(
        () -> assertThat(textOf("#table").replaceAll(" (solid|void|group)\\b", "")).contains(text));
  }

  /** The words of a node and of all that shows inside it. */
  String textOf(String selector) {
    Node node = stage.getScene().lookup(selector);
    return node != null && isInSight(node) ? textOf(node) : "";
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

  /** Waits for a node that is in sight, in the window or one of its popups. */
  Node find(String selector, Predicate<Node> wanted) {
    Node[] found = new Node[1];
    eventually(
        () -> {
          found[0] =
              Window.getWindows().stream()
                  .map(window -> window.getScene().getRoot())
                  .flatMap(root -> root.lookupAll(selector).stream())
                  .filter(node -> wanted.test(node) && isInSight(node))
                  .findFirst()
                  .orElseThrow(() -> new AssertionError("No such " + selector + " is in sight"));
        });
    return found[0];
  }

  Node find(String selector) {
    return find(selector, node -> true);
  }

  /** Where a node is in the window. On the UI thread. */
  Bounds boundsOf(String selector) {
    Node node = stage.getScene().lookup(selector);
    return node.localToScene(node.getLayoutBounds());
  }

  static boolean isInSight(Node node) {
    return node.isVisible() && (node.getParent() == null || isInSight(node.getParent()));
  }

  /** A control by its class and its accessible name. */
  <T extends Node> T control(Class<T> type, String name) {
    return type.cast(
        find("*", node -> type.isInstance(node) && name.equals(node.getAccessibleText())));
  }

  /** The cell, label or button inside a node that shows a text. */
  Node showing(String selector, String text) {
    return find(
        selector + " *", node -> node instanceof Labeled label && text.equals(label.getText()));
  }

  /** The row of an open menu. */
  Node menuRow(String title) {
    return find(".menu-item", row -> textOf(row).startsWith(title));
  }

  List<MenuCommand> commands() {
    return MenuCommand.listOf(bench.menus.getMenus());
  }

  /** Does what a click on the first menu item with a title does. */
  void choose(String title) {
    act(
        () -> {
          MenuCommand command =
              commands().stream()
                  .filter(each -> title.equals(each.title()))
                  .findFirst()
                  .orElseThrow(() -> new AssertionError("There is no command " + title));
          assertThat(command.item().isDisable()).isFalse();
          command.run();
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
    input.type(typed);
  }

  void replaceText(String text) {
    act(() -> bench.documents.change(Map.of(main, text), null));
  }

  void enter(Node box, String text) {
    input.click(box);
    act(((TextField) box)::selectAll);
    input.type(text);
    input.press(KeyCode.ENTER);
  }

  /** Opens a dropdown, and clicks on one of its rows. */
  void pick(Node dropdown, String row) {
    input.click(dropdown);
    input.click(
        find(
            ".combo-box-popup .list-cell",
            cell -> textOf(cell).equals(row) && !cell.getScene().equals(stage.getScene())));
  }

  void dragToEnd(Slider slider, boolean high) {
    input.drag(read(() -> slider.lookup(".thumb")), (high ? 1 : -1) * read(slider::getWidth), 0);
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
