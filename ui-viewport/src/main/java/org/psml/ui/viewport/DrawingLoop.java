package org.psml.ui.viewport;

import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.DaemonThreads;

/**
 * Carries out orders on a thread of its own. One that has started is finished, so that a drag keeps
 * showing results; of those that came meanwhile only the newest is.
 */
final class DrawingLoop implements AutoCloseable {
  private static final long STACK_BYTES = 1L << 28;

  private final ExecutorService worker =
      Executors.newSingleThreadExecutor(DaemonThreads.withStackSize("meshes", STACK_BYTES));
  private final Drafter drafter = new Drafter();
  private final Images images = new Images();
  private final BiConsumer<Drawing, Map<Look, Images.Maps>> onDrawn;
  private final Consumer<String> onFailed;
  private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
  private Cancellation cancellation = new Cancellation();
  private @Nullable Order waiting;

  /** All methods and both callbacks belong to the UI thread. */
  DrawingLoop(BiConsumer<Drawing, Map<Look, Images.Maps>> onDrawn, Consumer<String> onFailed) {
    this.onDrawn = onDrawn;
    this.onFailed = onFailed;
  }

  ReadOnlyBooleanProperty busy() {
    return busy.getReadOnlyProperty();
  }

  void submit(Order order) {
    waiting = order;
    if (!busy.get()) {
      next();
    }
  }

  void stop() {
    waiting = null;
    cancellation.cancel();
  }

  private void next() {
    Order order = worker.isShutdown() ? null : waiting;
    waiting = null;
    busy.set(order != null);
    if (order != null) {
      Cancellation own = new Cancellation();
      cancellation = own;
      worker.execute(() -> deliver(attempt(order, own), own));
    }
  }

  private Runnable attempt(Order order, Cancellation own) {
    try {
      Drawing drawing = drafter.draw(order, own);
      Map<Look, Images.Maps> maps = images.load(drawing.chunks());
      return () -> onDrawn.accept(drawing, maps);
    } catch (RuntimeException | VirtualMachineError fault) {
      return () -> onFailed.accept("The model cannot be drawn: " + fault);
    }
  }

  private void deliver(Runnable result, Cancellation own) {
    Platform.runLater(
        () -> {
          try {
            if (!own.isCancelled()) {
              result.run();
            }
          } finally {
            next();
          }
        });
  }

  @Override
  public void close() {
    stop();
    worker.shutdown();
  }
}
