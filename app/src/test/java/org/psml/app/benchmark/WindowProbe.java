package org.psml.app.benchmark;

import com.sun.management.OperatingSystemMXBean;
import java.awt.Rectangle;
import java.lang.management.ManagementFactory;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Labeled;
import javafx.scene.control.Slider;
import javafx.scene.control.TableCell;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.fxmisc.richtext.CodeArea;

/** Finds the parts of the studio's window by their ids alone, so that it works on any release. */
final class WindowProbe {
  private static final OperatingSystemMXBean SYSTEM =
      ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);

  private final Scene scene;
  private final Node table;
  private volatile String figures = "";
  private volatile long figuresChangedAt;

  /** Waits for the window to open with a model in its table, and maximises it. */
  WindowProbe() {
    Scene found = null;
    while (found == null) {
      pause(200);
      found = findScene();
    }
    scene = found;
    table = read(() -> scene.lookup("#table"));
    run(() -> scene.addPostLayoutPulseListener(this::readFigures));
    while (!figures.matches("(?s).*\\d{3}.*")) {
      run(this::readFigures);
      pause(200);
    }
    run(() -> ((Stage) scene.getWindow()).setMaximized(true));
  }

  private static Scene findScene() {
    try {
      return read(
          () ->
              Window.getWindows().stream()
                  .map(Window::getScene)
                  .filter(scene -> scene.lookup("#view") != null && scene.lookup("#table") != null)
                  .findFirst()
                  .orElse(null));
    } catch (IllegalStateException toolkitNotStarted) {
      return null;
    }
  }

  /** A search by selector would cost more, in each frame, than what is to be measured. */
  private static Stream<Labeled> cells(Node node) {
    if (node instanceof TableCell<?, ?> cell) {
      return Stream.of(cell);
    }
    return node instanceof Parent parent
        ? parent.getChildrenUnmodifiable().stream().flatMap(WindowProbe::cells)
        : Stream.of();
  }

  private void readFigures() {
    String now =
        cells(table)
            .map(Labeled::getText)
            .filter(text -> text != null && text.matches("[\\d\\p{Punct}\\h]+"))
            .sorted()
            .collect(Collectors.joining(" "));
    if (!now.equals(figures)) {
      figures = now;
      figuresChangedAt = System.nanoTime();
    }
  }

  /** When the table last got other numbers: before they were painted. */
  long figuresChangedAt() {
    return figuresChangedAt;
  }

  Rectangle view() {
    Node view = read(() -> scene.lookup("#view"));
    Bounds box = read(() -> view.localToScreen(view.getLayoutBounds()));
    return new Rectangle(
        (int) box.getMinX(), (int) box.getMinY(), (int) box.getWidth(), (int) box.getHeight());
  }

  /** Gives the editor the keyboard, with the character after some words selected. */
  void selectCharacterAfter(String words) {
    run(
        () -> {
          CodeArea code = (CodeArea) scene.lookup(".code-area");
          int at = code.getText().indexOf(words) + words.length();
          code.requestFocus();
          code.selectRange(at, at + 1);
        });
  }

  Slider focusSlider(String name) {
    return read(
        () -> {
          Node slider =
              scene.getRoot().lookupAll(".slider").stream()
                  .filter(node -> name.equals(node.getAccessibleText()))
                  .findFirst()
                  .orElseThrow(() -> new IllegalStateException("There is no slider " + name));
          slider.requestFocus();
          return (Slider) slider;
        });
  }

  /** The share of one core that the process uses over a time. */
  static double load(long millis) {
    long before = SYSTEM.getProcessCpuTime();
    pause(millis);
    return (double) (SYSTEM.getProcessCpuTime() - before) / 1e6 / (double) millis;
  }

  /** Waits until the studio has no more work to do. */
  static void awaitRest() {
    while (load(400) > 0.25) {
      Thread.onSpinWait();
    }
  }

  static void pause(long millis) {
    LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(millis));
  }

  static void run(Runnable action) {
    CompletableFuture.runAsync(action, Platform::runLater).join();
  }

  static <T> T read(Supplier<T> query) {
    return CompletableFuture.supplyAsync(query, Platform::runLater).join();
  }
}
