package org.psml.app.studio;

import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import javafx.application.Platform;

/**
 * Ends the studio from the UI thread at Ctrl+C, a logout or a plain {@code kill}.
 *
 * <p>Left to itself, Java runs the shutdown hooks at once, and the hook of JavaFX stops the
 * renderer under a frame that is being drawn. A hook of our own would only run beside that one.
 */
final class TerminationSignals {
  private static final Map<String, Integer> NUMBERS = Map.of("HUP", 1, "INT", 2, "TERM", 15);

  /** How long a UI thread that does not answer may hold up the end. */
  private static final long GRACE_SECONDS = 5;

  private TerminationSignals() {}

  /** From now on, such a signal runs {@code beforeExit} on the UI thread, and then {@code exit}. */
  static void listen(Runnable beforeExit, IntConsumer exit) {
    NUMBERS.forEach(
        (name, number) -> handle(name, () -> end(beforeExit, () -> exit.accept(128 + number))));
  }

  private static void end(Runnable beforeExit, Runnable exit) {
    CompletableFuture.delayedExecutor(GRACE_SECONDS, TimeUnit.SECONDS).execute(exit);
    Platform.runLater(
        () -> {
          try {
            beforeExit.run();
          } finally {
            exit.run();
          }
        });
  }

  /** Java's only way to a signal draws a compiler warning that cannot be switched off if named. */
  private static void handle(String name, Runnable action) {
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handler = Class.forName("sun.misc.SignalHandler");
      var run =
          MethodHandles.publicLookup()
              .findVirtual(Runnable.class, "run", MethodType.methodType(void.class))
              .bindTo(action);
      signal
          .getMethod("handle", signal, handler)
          .invoke(
              null,
              signal.getConstructor(String.class).newInstance(name),
              MethodHandleProxies.asInterfaceInstance(
                  handler, MethodHandles.dropArguments(run, 0, signal)));
    } catch (ReflectiveOperationException unavailable) {
      // Windows has no HUP, and -Xrs forbids all three. Java then ends as it usually does.
    }
  }
}
