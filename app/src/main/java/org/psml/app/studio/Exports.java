package org.psml.app.studio;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Diagnostic;
import org.psml.engine.base.Storage;
import org.psml.engine.exchange.Export;
import org.psml.engine.exchange.Format;
import org.psml.engine.model.Model;
import org.psml.engine.project.Outcome;
import org.psml.ui.viewport.Viewport;

/** Writes the model of the text on screen to files, or says why not. */
final class Exports {
  final BooleanProperty withVoids = new SimpleBooleanProperty();

  private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
  private final Session session;
  private final Prompts prompts;
  private final Consumer<String> messages;
  private final Supplier<UnaryOperator<Model>> selection;
  private final Set<Cancellation> running = new HashSet<>();

  /** Exports of what {@code selection} leaves of a model. */
  Exports(
      Session session,
      Prompts prompts,
      Consumer<String> messages,
      Supplier<UnaryOperator<Model>> selection) {
    this.session = session;
    this.prompts = prompts;
    this.messages = messages;
    this.selection = selection;
  }

  ReadOnlyBooleanProperty busy() {
    return busy.getReadOnlyProperty();
  }

  static String title(Format format) {
    return (format == Format.CSV ? "Table as " : "Model as ") + format.name() + "…";
  }

  void export(Format format) {
    if (session.state().get() == Session.State.DONE
        && session.latest().filter(this::refuses).isPresent()) {
      return;
    }
    target("Export", format.extension())
        .ifPresent(
            file ->
                session
                    .fresh()
                    .whenComplete((outcome, stopped) -> write(outcome, file))
                    .exceptionally(stopped -> null));
  }

  void exportPicture(Viewport viewport) {
    if (session.state().get() != Session.State.DONE || viewport.busy().get()) {
      prompts.refuse("Nothing was exported", "The view does not show the text on screen yet.");
    } else if (session.latest().filter(this::refuses).isEmpty()) {
      target("Save View", ".png").ifPresent(file -> writePicture(viewport, file));
    }
  }

  void stop() {
    running.forEach(Cancellation::cancel);
  }

  private Optional<Path> target(String title, String ending) {
    return Optional.ofNullable(session.main.get())
        .flatMap(
            main -> prompts.fileToWrite(title, main.resolveSibling(Projects.stem(main) + ending)));
  }

  private boolean refuses(Outcome outcome) {
    outcome.diagnostics().stream()
        .filter(Diagnostic::isError)
        .findFirst()
        .ifPresent(
            error ->
                prompts.refuse(
                    "Nothing was exported",
                    "The text has an error at " + error.span() + ": " + error.message()));
    return outcome.model() == null;
  }

  private void write(@Nullable Outcome outcome, Path file) {
    if (outcome == null) {
      messages.accept("Stopped; nothing was exported");
    } else if (!refuses(outcome)) {
      Cancellation cancellation = new Cancellation();
      UnaryOperator<Model> chosen = selection.get();
      boolean voids = withVoids.get();
      running.add(cancellation);
      busy.set(true);
      Supplier<Export> export =
          () -> new Export(chosen.apply(requireNonNull(outcome.model())), voids, cancellation);
      new Thread(() -> finish(attempt(export, file), cancellation), "psml-export").start();
    }
  }

  /** Returns what to tell the user. */
  private Runnable attempt(Supplier<Export> export, Path file) {
    try {
      int others = export.get().to(List.of(file)).size() - 1;
      return () ->
          messages.accept(
              "Exported " + file.getFileName() + (others > 0 ? " with its materials" : ""));
    } catch (CancellationException stopped) {
      return () -> messages.accept("Stopped; nothing was exported");
    } catch (IOException | RuntimeException | OutOfMemoryError fault) {
      return () -> prompts.refuse("Nothing was exported", String.valueOf(fault.getMessage()));
    }
  }

  private void finish(Runnable report, Cancellation cancellation) {
    Platform.runLater(
        () -> {
          running.remove(cancellation);
          busy.set(!running.isEmpty());
          report.run();
        });
  }

  private void writePicture(Viewport viewport, Path file) {
    try {
      viewport.writePicture(file);
      messages.accept("Exported " + file.getFileName());
    } catch (IOException fault) {
      prompts.refuse("Nothing was exported", "Cannot write " + file + ": " + Storage.reason(fault));
    }
  }
}
