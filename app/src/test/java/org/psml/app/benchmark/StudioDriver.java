package org.psml.app.benchmark;

import java.awt.AWTException;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import javafx.application.Platform;
import javafx.scene.control.Slider;
import org.psml.app.Main;

/**
 * Opens the studio on a model, works it with real keys and a real pointer, and times the pixels of
 * the screen. Each figure is printed as {@code name=value}.
 */
public final class StudioDriver {
  private static final int WARM_UP = 4;
  private static final int STEPS = 5;
  private static final long MOTION_NANOS = TimeUnit.SECONDS.toNanos(3);
  private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(60);

  /** How long a task waited for the UI thread, and how much of that the thread spent on a core. */
  private record Delay(double millis, double workMillis) {}

  private final WindowProbe window = new WindowProbe();
  private final Robot robot = new Robot();
  private final VirtualScreen screen;
  private final Rectangle view;

  /** A row through the middle of the view, where no notice or bar is ever shown. */
  private final Rectangle row;

  private StudioDriver(Path screenFile) throws AWTException, IOException {
    screen = new VirtualScreen(screenFile);
    WindowProbe.awaitRest();
    view = window.view();
    row = new Rectangle(view.x + 8, view.y + view.height / 2, view.width - 16, 1);
  }

  /**
   * Takes the screen's file, a model, and the name of a slider or else the words before a digit.
   */
  public static void main(String[] args) {
    new Thread(() -> drive(Path.of(args[0]), args[2]), "driver").start();
    Main.main(new String[] {args[1]});
  }

  private static void drive(Path screenFile, String edit) {
    int status = 1;
    try {
      StudioDriver driver = new StudioDriver(screenFile);
      print("view, thousand pixels", driver.view.width * driver.view.height / 1000.0);
      if (edit.contains("=")) {
        driver.timeEdits(driver.typing(edit));
      } else {
        driver.timeEdits(driver.sliding(edit));
        driver.timeMotions();
      }
      WindowProbe.awaitRest();
      print("CPU at rest, % of a core", 100 * WindowProbe.load(3000));
      status = 0;
    } catch (AWTException | IOException | RuntimeException fault) {
      System.err.println("The benchmark failed: " + fault);
    } finally {
      Runtime.getRuntime().halt(status);
    }
  }

  /** Gives the key for a step. Each digit is new, so that no result comes from the cache. */
  private IntUnaryOperator typing(String words) {
    return step -> {
      window.selectCharacterAfter(words);
      return KeyEvent.VK_1 + step % 9;
    };
  }

  /** Goes to the farther end of the slider, and turns only there. */
  private IntUnaryOperator sliding(String name) {
    Slider slider = window.focusSlider(name);
    boolean[] up = {
      WindowProbe.read(() -> 2 * slider.getValue() < slider.getMin() + slider.getMax())
    };
    return step -> {
      up[0] ^=
          WindowProbe.read(() -> slider.getValue() == (up[0] ? slider.getMax() : slider.getMin()));
      return up[0] ? KeyEvent.VK_RIGHT : KeyEvent.VK_LEFT;
    };
  }

  private void timeEdits(IntUnaryOperator keys) {
    List<Double> toTable = new ArrayList<>();
    List<Double> toPicture = new ArrayList<>();
    List<Double> lag = new ArrayList<>();
    for (int step = 0; step < WARM_UP + STEPS; step++) {
      int key = keys.applyAsInt(step);
      if (step >= WARM_UP) {
        WindowProbe.awaitRest();
      } else {
        WindowProbe.pause(1500); // for Java to compile what the last edit ran
      }
      long before = screen.checksum(row);
      long start = System.nanoTime();
      robot.keyPress(key);
      robot.keyRelease(key);
      await(() -> window.figuresChangedAt() > start);
      long table = window.figuresChangedAt();
      await(() -> screen.checksum(row) != before);
      long picture = System.nanoTime();
      if (step >= WARM_UP) {
        toTable.add(millis(table - start));
        toPicture.add(millis(picture - start));
        lag.add(millis(picture - table));
      }
    }
    print("key to table, ms", quantile(toTable, 0.5));
    print("key to picture, ms", quantile(toPicture, 0.5));
    print("table to picture, ms", quantile(lag, 0.5));
  }

  private void timeMotions() {
    int x = (int) view.getCenterX();
    int y = (int) view.getCenterY();
    IntConsumer circle =
        step ->
            robot.mouseMove(
                x + (int) (100 * Math.sin(step / 25.0)),
                y + (int) (30 - 30 * Math.cos(step / 25.0)));
    List<Delay> waits = new ArrayList<>();
    for (int button : List.of(InputEvent.BUTTON1_DOWN_MASK, InputEvent.BUTTON3_DOWN_MASK)) {
      robot.mouseMove(x, y);
      WindowProbe.awaitRest();
      robot.mousePress(button);
      double rate = framesPerSecond(circle, 8, waits);
      robot.mouseMove(x, y);
      robot.mouseRelease(button);
      print(button == InputEvent.BUTTON1_DOWN_MASK ? "orbit, frames/s" : "pan, frames/s", rate);
    }
    WindowProbe.awaitRest();
    print(
        "zoom, frames/s",
        framesPerSecond(step -> robot.mouseWheel((step + 4) / 8 % 2 * 2 - 1), 16, waits));
    List<Double> delays = waits.stream().map(Delay::millis).toList();
    List<Double> work = waits.stream().map(Delay::workMillis).toList();
    print("UI thread's delay in motion, 99th centile, ms", quantile(delays, 0.99));
    print("UI thread's delay in motion, longest, ms", quantile(delays, 1));
    print("UI thread's own work in a delay, longest, ms", quantile(work, 1));
  }

  /**
   * Gives an input at fixed intervals, and adds to a list how long tasks wait for the UI thread.
   */
  private double framesPerSecond(IntConsumer input, int intervalMillis, List<Delay> waits) {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    long uiThread = WindowProbe.read(() -> Thread.currentThread().getId());
    long start = System.nanoTime();
    long last = screen.checksum(row);
    int frames = 0;
    int step = 0;
    AtomicBoolean answered = new AtomicBoolean(true);
    for (long now = start; now - start < MOTION_NANOS; now = System.nanoTime()) {
      if (millis(now - start) >= step * intervalMillis) {
        input.accept(step++);
        if (answered.getAndSet(false)) {
          long worked = threads.getThreadCpuTime(uiThread);
          long asked = System.nanoTime();
          Platform.runLater(
              () -> {
                waits.add(
                    new Delay(
                        millis(System.nanoTime() - asked),
                        millis(threads.getThreadCpuTime(uiThread) - worked)));
                answered.set(true);
              });
        }
      }
      long seen = screen.checksum(row);
      frames += seen == last ? 0 : 1;
      last = seen;
      WindowProbe.pause(2);
    }
    await(answered::get);
    return frames * 1e9 / MOTION_NANOS;
  }

  private static void await(BooleanSupplier condition) {
    long end = System.nanoTime() + PATIENCE_NANOS;
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() > end) {
        throw new IllegalStateException("The window did not follow the input");
      }
      WindowProbe.pause(1);
    }
  }

  private static double millis(long nanos) {
    return (double) nanos / 1e6;
  }

  private static double quantile(List<Double> values, double share) {
    return values.stream().sorted().toList().get((int) Math.round(share * (values.size() - 1)));
  }

  private static void print(String name, double value) {
    System.out.println(name + "=" + value);
  }
}
