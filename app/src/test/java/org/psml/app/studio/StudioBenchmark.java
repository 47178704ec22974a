package org.psml.app.studio;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import org.fxmisc.richtext.CodeArea;
import org.psml.app.studio.live.LiveSession;
import org.psml.app.studio.settings.UserFolders;
import org.psml.engine.model.Model;
import org.psml.examples.Examples;

/**
 * Drives a real window, and times from an input event to the end of the frame that shows it. A
 * still frame is one in which only the camera has moved. Run by {@code scripts/benchmark studio}.
 */
public final class StudioBenchmark {
  private static final int WARM_UP = 6;
  private static final int STEPS = 9;

  private final Stage stage = new Stage();
  private final Workbench bench;
  private final Queue<Runnable> afterPulse = new ArrayDeque<>();

  private long lastPulse;
  private long longestGap;

  private StudioBenchmark(Path folder) {
    bench =
        new Workbench(
            stage, new UserFolders(folder.resolve("state"), folder), new ScriptedDialogs());
    bench.start(null);
    stage
        .getScene()
        .addPostLayoutPulseListener(
            () -> {
              if (bench.session.state().get() == LiveSession.State.WORKING) {
                longestGap = Math.max(longestGap, System.nanoTime() - lastPulse);
              }
              lastPulse = System.nanoTime();
              List<Runnable> due = List.copyOf(afterPulse);
              afterPulse.clear();
              due.forEach(Runnable::run);
            });
  }

  public static void main(String[] args) throws IOException {

    Platform.startup(() -> {});
    Path folder = Files.createTempDirectory("psml-benchmark");
    StudioBenchmark studio = onUi(() -> new StudioBenchmark(folder));
    System.out.println(
        "edit                                   still  table  stall  frame  ratio  (median ms)");
    List<String> only = List.of(args);
    if (only.isEmpty() || only.contains("office")) {
      studio.open("office-building");
      studio.compare(
          "office, railing.height typed", studio.typing("office.properties", "railing.height"));
      studio.compare("office, width slid", studio.sliding("width"));
    }
    if (only.isEmpty() || only.contains("cathedral")) {
      studio.open("cathedral");
      studio.compare(
          "cathedral, tower.spire typed", studio.typing("cathedral.properties", "tower.spire"));
      studio.compare("cathedral, bay.length slid", studio.sliding("bay.length"));
    }
    System.exit(0);
  }

  private static <T> T onUi(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, Platform::runLater).join();
  }

  private void open(String folder) {
    Examples.Example example =
        Examples.all().stream()
            .filter(each -> each.folder().equals(folder))
            .findFirst()
            .orElseThrow();
    time(() -> bench.projects.openExample(example, true), true);
  }

  /** Types new decimals over those of a value, so that no step is a cache hit. */
  private IntConsumer typing(String file, String name) {
    time(() -> bench.projects.open(bench.projects.folder().resolve(file)), false);
    return step -> {
      CodeArea code = (CodeArea) stage.getScene().getFocusOwner();
      Matcher value =
          Pattern.compile(Pattern.quote(name) + " = \\d+(\\.\\d*)?").matcher(code.getText());
      if (!value.find()) {
        throw new IllegalStateException("there is no " + name);
      }
      code.selectRange(value.start(1) < 0 ? value.end() : value.start(1), value.end());
      code.fireEvent(
          new KeyEvent(
              KeyEvent.KEY_TYPED,
              ".%02d".formatted(31 + step),
              "",
              KeyCode.UNDEFINED,
              false,
              false,
              false,
              false));
    };
  }

  private IntConsumer sliding(String name) {
    Node slider =
        onUi(
            () ->
                stage.getScene().getRoot().lookupAll(".slider").stream()
                    .filter(node -> name.equals(node.getAccessibleText()))
                    .findFirst()
                    .orElseThrow());
    return step -> press(slider, KeyCode.RIGHT);
  }

  private static void press(Node node, KeyCode key) {
    node.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", key, false, false, false, false));
  }

  /** Edits and still frames take turns, so that both meet the same model and the same machine. */
  private void compare(String title, IntConsumer edit) {
    Node view = onUi(() -> stage.getScene().lookup("#view"));
    double[][] times = new double[4][STEPS];
    for (int step = 0; step < WARM_UP + STEPS; step++) {
      int number = step;
      double[] edited = time(() -> edit.accept(number), true);
      double[] still =
          time(() -> press(view, number % 2 == 0 ? KeyCode.LEFT : KeyCode.RIGHT), false);
      int slot = Math.max(0, step - WARM_UP);
      times[0][slot] = still[1];
      times[1][slot] = edited[0];
      times[2][slot] = edited[1];
      times[3][slot] = edited[2];
    }
    double[] medians =
        Arrays.stream(times)
            .mapToDouble(each -> Arrays.stream(each).sorted().toArray()[STEPS / 2])
            .toArray();
    System.out.printf(
        Locale.ROOT,
        "%-37s %6.0f %6.0f %6.0f %6.0f %6.2f%n",
        title,
        medians[0],
        medians[1],
        medians[3],
        medians[2],
        medians[2] / medians[0]);
  }

  /**
   * The milliseconds from an input until the table has its model, and until its frame is drawn; and
   * the longest gap between two pulses of the window while the model was being derived.
   */
  private double[] time(Runnable input, boolean isEdit) {
    LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(450));
    CompletableFuture<double[]> result = new CompletableFuture<>();
    Platform.runLater(
        () -> {
          Model before = bench.viewport.shown();
          long start = System.nanoTime();
          long[] table = {start};
          lastPulse = start;
          longestGap = 0;
          InvalidationListener published = unused -> table[0] = System.nanoTime();
          input.run();
          bench.session.state().get();
          bench.session.state().addListener(published);
          whenDrawn(
              () -> !isEdit || isCurrent(before),
              () -> {
                bench.session.state().removeListener(published);
                result.complete(
                    new double[] {
                      (double) (table[0] - start) / 1e6,
                      (double) (System.nanoTime() - start) / 1e6,
                      (double) longestGap / 1e6
                    });
              });
        });
    return result.join();
  }

  private boolean isCurrent(Model before) {
    Model shown = bench.viewport.shown();
    return shown != null
        && !shown.equals(before)
        && bench.session.lastGood().filter(outcome -> shown.equals(outcome.model())).isPresent();
  }

  /** A snapshot waits in line behind the frame that the pulse before it has handed over. */
  private void whenDrawn(BooleanSupplier ready, Runnable action) {
    Platform.requestNextPulse();
    afterPulse.add(
        () -> {
          if (ready.getAsBoolean()) {
            Platform.runLater(
                () -> {
                  new javafx.scene.shape.Rectangle(1, 1).snapshot(null, null);
                  action.run();
                });
          } else {
            whenDrawn(ready, action);
          }
        });
  }
}
