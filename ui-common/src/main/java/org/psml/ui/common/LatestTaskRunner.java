package org.psml.ui.common;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.DaemonThreads;

/**
 * Does one job at a time off the UI thread; a new one cancels the last. Its methods and callbacks
 * belong to the UI thread.
 */
public final class LatestTaskRunner implements AutoCloseable {
  private final ExecutorService worker;
  private final Consumer<String> onFailed;
  private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
  private Cancellation current = new Cancellation();

  /** A runner that reports failures to {@code onFailed}. */
  public LatestTaskRunner(String name, Consumer<String> onFailed) {
    this.onFailed = onFailed;
    worker = Executors.newSingleThreadExecutor(DaemonThreads.named(name));
  }

  /** Work that may throw, and returns what to do on the UI thread. */
  @FunctionalInterface
  public interface Task {
    Runnable run(Cancellation cancellation) throws IOException;
  }

  public ReadOnlyBooleanProperty busy() {
    return busy.getReadOnlyProperty();
  }

  public void start(Task task) {
    current.cancel();
    if (worker.isShutdown()) {
      return;
    }
    Cancellation own = new Cancellation();
    current = own;
    busy.set(true);
    worker.execute(
        () -> {
          Runnable result = attempt(task, own);
          post(
              own,
              () -> {
                busy.set(false);
                result.run();
              });
        });
  }

  /** From a job: does something on the UI thread, unless the job is cancelled by then. */
  public static void post(Cancellation cancellation, Runnable action) {
    Platform.runLater(
        () -> {
          if (!cancellation.isCancelled()) {
            action.run();
          }
        });
  }

  private Runnable attempt(Task task, Cancellation own) {
    try {
      own.check();
      return task.run(own);
    } catch (IOException | RuntimeException fault) {
      return () -> onFailed.accept(requireNonNullElse(fault.getMessage(), fault.toString()));
    } catch (OutOfMemoryError full) {
      return () -> onFailed.accept("there is not enough memory");
    }
  }

  public void stop() {
    current.cancel();
    busy.set(false);
  }

  @Override
  public void close() {
    stop();
    worker.shutdown();
  }
}
