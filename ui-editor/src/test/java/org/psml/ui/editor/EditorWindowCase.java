package org.psml.ui.editor;

import static org.assertj.core.api.Assertions.assertThat;

import atlantafx.base.theme.PrimerLight;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.MenuBar;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.robot.Robot;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Source;
import org.psml.engine.base.Span;
import org.psml.engine.derive.input.Options;
import org.psml.engine.project.Engine;
import org.psml.engine.project.Outcome;
import org.psml.engine.project.Request;
import org.psml.ui.common.Menus;
import org.psml.ui.common.WindowOpener;
import org.psml.ui.editor.code.CodeView;
import org.psml.ui.editor.document.Document;
import org.psml.ui.editor.document.Documents;
import org.psml.ui.editor.widget.PlatformKeys;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** An editor with its menus in a real window, worked by real keys and a real pointer. */
@Tag("window")
abstract class EditorWindowCase {
  private static final String PLAIN = " ,./;=-[]";
  private static final String SHIFTED = "(){}:@\"*$+";
  private static final List<KeyCode> PLAIN_KEYS =
      List.of(
          KeyCode.SPACE,
          KeyCode.COMMA,
          KeyCode.PERIOD,
          KeyCode.SLASH,
          KeyCode.SEMICOLON,
          KeyCode.EQUALS,
          KeyCode.MINUS,
          KeyCode.OPEN_BRACKET,
          KeyCode.CLOSE_BRACKET);
  private static final List<KeyCode> SHIFTED_KEYS =
      List.of(
          KeyCode.DIGIT9,
          KeyCode.DIGIT0,
          KeyCode.OPEN_BRACKET,
          KeyCode.CLOSE_BRACKET,
          KeyCode.SEMICOLON,
          KeyCode.DIGIT2,
          KeyCode.QUOTE,
          KeyCode.DIGIT8,
          KeyCode.DIGIT4,
          KeyCode.EQUALS);

  final FxRobot robot = new FxRobot();
  final Documents documents = new Documents();
  final List<String> said = new CopyOnWriteArrayList<>();
  @TempDir Path folder;
  Editor editor;
  Stage stage;
  BorderPane root;

  @BeforeEach
  void showWindow() throws TimeoutException {
    FxToolkit.registerPrimaryStage();
    AtomicBoolean placed = new AtomicBoolean();
    run(
        () -> {
          Platform.setImplicitExit(false);
          Application.setUserAgentStylesheet(new PrimerLight().getUserAgentStylesheet());
          editor = new Editor(documents, said::add);
          editor.setCodeSize(13);
          root = new BorderPane(editor.node());
          root.setTop(
              new MenuBar(
                  Menus.menu("Edit", editor.editItems().stream()),
                  Menus.menu("Help", editor.helpItems().stream())));
          stage = new Stage();
          stage.setScene(new Scene(root));
          WindowOpener.show(stage, new Rectangle2D(20, 20, 900, 600), () -> placed.set(true));
        });
    soon(() -> assertThat(placed).as("the window manager has placed the window").isTrue());
  }

  @AfterEach
  void hideWindow() throws Throwable {
    robot.release(new KeyCode[0]).release(new MouseButton[0]);
    run(
        () -> {
          editor.close();
          stage.hide();
        });
    WaitForAsyncUtils.checkException();
  }

  static <T> T get(Callable<T> question) {
    return WaitForAsyncUtils.waitForAsyncFx(60_000, question);
  }

  static void run(Runnable action) {
    WaitForAsyncUtils.waitForAsyncFx(60_000, action);
  }

  /** Waits until an assertion holds on the UI thread. */
  static void soon(Runnable assertion) {
    AtomicReference<AssertionError> last = new AtomicReference<>();
    Callable<Boolean> holds =
        () -> {
          try {
            for (Window window : List.copyOf(Window.getWindows())) {
              window.getScene().getRoot().applyCss();
              window.getScene().getRoot().layout();
            }
            assertion.run();
            return true;
          } catch (AssertionError notYet) {
            last.set(notYet);
            return false;
          }
        };
    try {
      WaitForAsyncUtils.waitFor(30, TimeUnit.SECONDS, () -> get(holds));
    } catch (TimeoutException late) {
      throw new AssertionError(String.valueOf(last.get()), late);
    }
  }

  static String model(String members) {
    return "import std.*;\npublic class M extends ShapeGrammar {\n" + members + "\n}\n";
  }

  static String rules(String rules) {
    return model(
        "double size = 0.5;\npublic static void main(String[] args) {\nrules {\n"
            + rules
            + "\n}\n}");
  }

  Path write(String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  /** Writes a file and opens it, with the caret at any {@code ¦}. */
  Document open(String name, String marked) {
    String text = marked.replace("¦", "");
    int caret = Math.max(0, marked.indexOf('¦'));
    Span place = new Source(write(name, text), text).span(caret, caret);
    run(
        () -> {
          editor.reveal(place);
          stage.requestFocus();
          editor.focus();
        });
    soon(() -> assertThat(view().isFocused()).as("the focus").isTrue());
    return get(() -> editor.current().get());
  }

  Request request() {
    return new Request(folder.resolve("M.psm"), documents.texts(), Options.DEFAULT);
  }

  /** Runs M as the studio would, and shows the editor the outcome. */
  Outcome derive() {
    try (Engine engine = new Engine()) {
      Outcome outcome = engine.run(get(this::request), new Cancellation());
      run(() -> editor.show(outcome));
      return outcome;
    }
  }

  CodeView view() {
    return editor.selectedTab().orElseThrow().view;
  }

  /**
   * Waits until the text in front, with a {@code ¦} at the caret if one is expected, holds some.
   */
  void shows(String expected) {
    soon(
        () -> {
          assertThat(view().getText()).isEqualTo(view().document.text());
          String caret = expected.contains("¦") ? "¦" : "";
          assertThat(
                  new StringBuilder(view().getText())
                      .insert(view().getCaretPosition(), caret)
                      .toString())
              .contains(expected);
        });
  }

  void type(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (SHIFTED.indexOf(c) >= 0) {
        strike(KeyCode.SHIFT, SHIFTED_KEYS.get(SHIFTED.indexOf(c)));
      } else if (PLAIN.indexOf(c) >= 0) {
        strike(PLAIN_KEYS.get(PLAIN.indexOf(c)));
      } else {
        strike(
            c == '\n'
                ? KeyCode.ENTER
                : KeyCode.getKeyCode(String.valueOf(Character.toUpperCase(c))));
      }
    }
  }

  void press(String shortcut) {
    KeyCodeCombination keys = (KeyCodeCombination) KeyCombination.valueOf(shortcut);
    Stream<KeyCode> modifiers =
        Stream.of(KeyCode.SHORTCUT, KeyCode.CONTROL, KeyCode.ALT, KeyCode.SHIFT);
    strike(
        Stream.concat(
                modifiers.filter(key -> shortcut.contains(key.getName() + "+")),
                Stream.of(keys.getCode()))
            .toArray(KeyCode[]::new));
  }

  /**
   * Lets go before the UI thread can handle the key, since one that is held meanwhile would repeat.
   */
  private void strike(KeyCode... keys) {
    KeyCode shortcut = PlatformKeys.SHORTCUT.equals("Cmd") ? KeyCode.COMMAND : KeyCode.CONTROL;
    List<KeyCode> real = new ArrayList<>(List.of(keys));
    Collections.replaceAll(real, KeyCode.SHORTCUT, shortcut);
    run(
        () -> {
          Robot keyboard = new Robot();
          real.forEach(keyboard::keyPress);
          Collections.reverse(real);
          real.forEach(keyboard::keyRelease);
        });
    WaitForAsyncUtils.waitForFxEvents();
  }

  /** The middle of the first character of some code, on screen. */
  Point2D at(String code) {
    soon(() -> assertThat(view().onScreen(view().getText().indexOf(code))).isPresent());
    Bounds box = get(() -> view().onScreen(view().getText().indexOf(code)).orElseThrow());
    return new Point2D(box.getCenterX(), box.getCenterY());
  }

  Collection<String> stylesOf(String code) {
    return view().getStyleAtPosition(view().getText().indexOf(code) + 1);
  }

  /** The visible nodes that a selector finds, in any window. */
  static Stream<Node> visible(String selector) {
    return Window.getWindows().stream()
        .map(window -> window.getScene().getRoot())
        .flatMap(top -> Stream.of(selector.split(", ")).flatMap(one -> top.lookupAll(one).stream()))
        .filter(
            node ->
                Stream.iterate(node, Objects::nonNull, Node::getParent).allMatch(Node::isVisible));
  }

  /** The words that can be read in the nodes that a selector finds. */
  static String words(String selector) {
    return visible(selector).map(EditorWindowCase::words).collect(Collectors.joining("\n"));
  }

  static String words(Node node) {
    if (node instanceof Parent parent) {
      return parent.getChildrenUnmodifiable().stream()
          .map(EditorWindowCase::words)
          .collect(Collectors.joining());
    }
    return node instanceof javafx.scene.text.Text text ? text.getText() : "";
  }

  /** Clicks on a node that reads so, once it is laid out. */
  void click(String selector, String title) {
    Supplier<Optional<Node>> found =
        () ->
            visible(selector)
                .filter(
                    node -> words(node).startsWith(title) && node.getLayoutBounds().getWidth() > 0)
                .filter(EditorWindowCase::isInPlacedWindow)
                .findFirst();
    soon(() -> assertThat(found.get()).as(title).isPresent());
    robot.clickOn(get(() -> found.get().orElseThrow()));
  }

  /**
   * {@link WindowOpener} holds a window's minimum size for as long as the window may still move.
   */
  private static boolean isInPlacedWindow(Node node) {
    return !(node.getScene().getWindow() instanceof Stage window) || window.getMinWidth() == 0;
  }

  void says(String words) {
    soon(() -> assertThat(said).anyMatch(message -> message.contains(words)));
  }
}
