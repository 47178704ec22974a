package org.psml.engine.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Diagnostic;
import org.psml.engine.base.Source;
import org.psml.engine.base.SourceError;
import org.psml.engine.base.Workers;
import org.psml.engine.code.Compilation;
import org.psml.engine.code.input.InputRegistry;
import org.psml.engine.compile.IncrementalCompiler;
import org.psml.engine.csg.plan.Preview;
import org.psml.engine.derive.DerivationResult;
import org.psml.engine.derive.Deriver;
import org.psml.engine.derive.input.Options;
import org.psml.engine.model.Model;
import org.psml.engine.syntax.ClassFile;

/**
 * Turns requests into outcomes, reusing what earlier requests derived.
 *
 * <p>All work is done by one of the {@link Workers}, one request at a time, because the deepest
 * recursion that the language allows needs a far larger stack than a caller's thread has. A thread
 * of its own would cost a new engine more than a small model does.
 */
public final class Engine implements AutoCloseable {
  private final Object turn = new Object();
  private final InputRegistry inputs = new InputRegistry();
  private final IncrementalCompiler compiler = new IncrementalCompiler(inputs);
  private final ParsedFileCache parsed = new ParsedFileCache();
  private final Deriver deriver;
  private volatile boolean isClosed;

  /** An engine whose cache may take a fifth of the heap, up to 512 MB. */
  public Engine() {
    this(cacheBytes(1));
  }

  /** An engine that shares that room with others. */
  public static Engine oneOf(int engines) {
    return new Engine(cacheBytes(engines));
  }

  private static long cacheBytes(int engines) {
    return Math.min(512L << 20, Runtime.getRuntime().maxMemory() / 5) / engines;
  }

  Engine(long cacheBytes) {
    deriver = new Deriver(inputs, cacheBytes);
  }

  /**
   * Derives a model.
   *
   * @throws CancellationException if it was cancelled
   * @throws WrongOption if the request's options do not fit the model
   */
  public Outcome run(Request request, Cancellation cancellation) {
    return run(request, cancellation, file -> {});
  }

  /** Derives a model, and tells of each file just before the first look at it. */
  Outcome run(Request request, Cancellation cancellation, Consumer<Path> beforeAccess) {
    return onWorker(() -> process(request, cancellation, Depth.DERIVE, beforeAccess), cancellation);
  }

  /**
   * Like {@link #run}, but where an edit has moved a few of many cutters, it cuts those last. An
   * outcome of that kind {@linkplain Outcome#isPreview says so}, and is only for showing.
   */
  public Outcome preview(Request request, Cancellation cancellation) {
    return preview(request, cancellation, file -> {});
  }

  Outcome preview(Request request, Cancellation cancellation, Consumer<Path> beforeAccess) {
    return onWorker(
        () -> process(request, cancellation, Depth.PREVIEW, beforeAccess), cancellation);
  }

  /** Like {@link #run}, but also measures the time of each rule. */
  public Outcome profile(Request request, Cancellation cancellation) {
    return onWorker(() -> process(request, cancellation, Depth.PROFILE, file -> {}), cancellation);
  }

  /** Finds the problems that show without deriving. The outcome has no model. */
  public Outcome check(Request request) {
    Cancellation cancellation = new Cancellation();
    return onWorker(() -> process(request, cancellation, Depth.CHECK, file -> {}), cancellation);
  }

  /** How many Booleans all runs have begun to compute. Any thread may ask. */
  public long booleansComputed() {
    return deriver.booleansComputed();
  }

  private enum Depth {
    CHECK,
    PREVIEW,
    DERIVE,
    PROFILE
  }

  private Outcome process(
      Request request, Cancellation cancellation, Depth depth, Consumer<Path> beforeAccess) {
    long start = System.nanoTime();
    FileSnapshot snapshot = new FileSnapshot(request, parsed, beforeAccess);
    ClassFile main;
    try {
      main = snapshot.classFile(request.main(), new Source(request.main(), "").span(0, 0));
    } catch (SourceError error) {
      return Outcome.withoutRun(
          request,
          List.of(error.diagnostic()),
          List.of(),
          snapshot.files(),
          System.nanoTime() - start);
    }
    Options options = request.options();
    Compilation compilation = compiler.compile(main, snapshot, options.values());
    List<Diagnostic> diagnostics = new ArrayList<>(compilation.diagnostics());
    Preview preview = new Preview(depth == Depth.PREVIEW);
    DerivationResult result = null;
    if (depth == Depth.CHECK) {
      diagnostics.addAll(GroupCheck.problems(compilation, snapshot));
    } else if (!compilation.failed() && compilation.program().main() == null) {
      diagnostics.add(noMain(main));
    } else if (!compilation.failed()) {
      result =
          deriver.derive(
              compilation.program(),
              options,
              snapshot,
              cancellation,
              preview,
              depth == Depth.PROFILE);
    }
    if (result == null) {
      return Outcome.withoutRun(
          request, diagnostics, compilation.classes(), snapshot.files(), System.nanoTime() - start);
    }
    if (result.root() != null) {
      parsed.retainOnly(snapshot.files());
      OptionCheck.check(options, compilation, result.groups(), snapshot);
    }
    diagnostics.addAll(result.diagnostics());
    return new Outcome(
        request,
        result.root() == null ? null : new Model(result.root(), options.segments()),
        List.copyOf(diagnostics),
        result.output(),
        compilation.classes(),
        result.groups(),
        result.fields(),
        snapshot.files(),
        result.work(),
        System.nanoTime() - start,
        preview.isUsed(),
        compilation.program()::locate);
  }

  private static Diagnostic noMain(ClassFile file) {
    return Diagnostic.error(
        file.name().span(),
        file.name().text() + " has no main method to run",
        "add  public static void main(String[] args) { rules { … } }");
  }

  private Outcome onWorker(Callable<Outcome> work, Cancellation cancellation) {
    if (isClosed) {
      throw new IllegalStateException("the engine is closed");
    }
    try {
      return Workers.submit(() -> inTurn(work)).get();
    } catch (InterruptedException interrupted) {
      cancellation.cancel();
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException failed) {
      throw failed.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(failed.getCause());
    }
  }

  private Outcome inTurn(Callable<Outcome> work) throws Exception {
    synchronized (turn) {
      return work.call();
    }
  }

  /** Takes no more requests. One that has begun runs on. */
  @Override
  public void close() {
    isClosed = true;
  }
}
