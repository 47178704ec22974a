package org.psml.app.studio.export;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Dimension2D;
import org.psml.app.studio.dialog.Dialogs;
import org.psml.app.studio.layout.StatusBar;
import org.psml.app.studio.live.LiveSession;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Diagnostic;
import org.psml.engine.base.Storage;
import org.psml.engine.drawing.DrawingView;
import org.psml.engine.exchange.Export;
import org.psml.engine.exchange.ExportFormat;
import org.psml.engine.exchange.output.ExportSettings;
import org.psml.engine.model.Model;
import org.psml.engine.model.ShapePath;
import org.psml.engine.project.Outcome;
import org.psml.ui.common.LatestTaskRunner;
import org.psml.ui.viewport.PictureWriter;
import org.psml.ui.viewport.Viewport;

/** Writes the model of the text on screen to files, or says why not. */
public final class ExportController implements AutoCloseable {
  private static final String REFUSAL = "Nothing was exported";

  /** Writes a file and those that go with it, off the UI thread, and returns them all. */
  @FunctionalInterface
  public interface FileWriterTask {
    List<Path> write(Path file, Cancellation cancellation, DoubleConsumer progress)
        throws IOException;
  }

  public final BooleanProperty withVoids = new SimpleBooleanProperty();
  public final BooleanProperty zUp = new SimpleBooleanProperty();

  private final Supplier<ExportSettings> settings;
  private final LiveSession session;
  private final Dialogs dialogs;
  private final StatusBar status;
  private final Supplier<UnaryOperator<Model>> selection;
  private final LatestTaskRunner runner;

  /** What the format of the export in hand cannot hold. Added to by the export's thread. */
  private final Set<String> warnings = new CopyOnWriteArraySet<>();

  /** Exports of what {@code selection} leaves of a model. */
  public ExportController(
      LiveSession session,
      Dialogs dialogs,
      StatusBar status,
      Supplier<UnaryOperator<Model>> selection,
      Supplier<ExportSettings> settings) {
    this.settings = settings;
    this.session = session;
    this.dialogs = dialogs;
    this.status = status;
    this.selection = selection;
    runner = new LatestTaskRunner("export", reason -> dialogs.refuse(REFUSAL, reason));
  }

  public ReadOnlyBooleanProperty busy() {
    return runner.busy();
  }

  public static String title(ExportFormat format) {
    return switch (format) {
      case OBJ -> "Model as OBJ…";
      case OBJ_BY_ELEMENT -> "Model as OBJ, an Object for Each Element…";
      case GLB -> "Model as glTF…";
      case STL -> "Model as STL…";
      case CSV -> "Table as CSV…";
      case ELEMENTS -> "Elements as CSV…";
      case QUANTITIES -> "Quantities as CSV…";
      case REPORTS -> "Reports as CSV…";
      case XLSX -> "Quantities and Reports for Excel…";
      case IFC -> "Model as IFC…";
      case SVG, PDF, DXF -> throw new IllegalArgumentException("the Drawing tab exports " + format);
    };
  }

  public void export(ExportFormat format) {
    if (session.state().get() == LiveSession.State.DONE
        && session.latest().filter(outcome -> refuses(outcome)).isPresent()) {
      return;
    }
    boolean sharesEnding = format != ExportFormat.CSV && format.extension().equals(".csv");
    target((sharesEnding ? "-" + format.name().toLowerCase(Locale.ROOT) : "") + format.extension())
        .ifPresent(file -> withModel(model -> start(file, writer(model, format, settings.get()))));
  }

  private FileWriterTask writer(Model model, ExportFormat format, ExportSettings chosen) {
    boolean voids = withVoids.get();
    Set<Path> sources = sources();
    return (file, cancellation, progress) ->
        new Export(model, voids, cancellation, progress)
            .with(chosen)
            .onWarning(warnings::add)
            .to(Map.of(file, format), sources);
  }

  /** The files that the model reads, which no export may replace. */
  private Set<Path> sources() {
    return session.lastGood().map(Outcome::files).orElse(Set.of());
  }

  /** Hands over the chosen part of the model of the text on screen, once it is derived. */
  private void withModel(Consumer<Model> action) {
    session.whenUpToDate(
        outcome -> {
          if (outcome == null) {
            status.say("Stopped. " + REFUSAL);
          } else if (!refuses(outcome)) {
            try {
              action.accept(selection.get().apply(requireNonNull(outcome.model())));
            } catch (ShapePath.Invalid fault) {
              dialogs.refuse(REFUSAL, "The query is not valid: " + fault.getMessage());
            }
          }
        });
  }

  /** Asks for a file, and writes a drawing of the chosen part of the model to it. */
  public void exportDrawing(ExportFormat format, DrawingView view) {
    ExportSettings usual = settings.get();
    ExportSettings chosen = new ExportSettings(usual.title(), usual.unit(), usual.zUp(), view);
    target(format.extension())
        .ifPresent(file -> withModel(model -> start(file, writer(model, format, chosen))));
  }

  /** Asks for a file whose name has an ending, and writes it. */
  public void write(String ending, FileWriterTask writer) {
    target(ending).ifPresent(file -> start(file, writer));
  }

  public void exportPicture(Viewport viewport) {
    if (session.state().get() != LiveSession.State.DONE || viewport.busy().get()) {
      dialogs.refuse(REFUSAL, "The view does not show the text on screen yet.");
    } else if (session.latest().filter(outcome -> !refuses(outcome)).isPresent()) {
      askForSize(viewport.pictureSize()).ifPresent(size -> writePicture(viewport, size));
    }
  }

  public void stop() {
    if (runner.busy().get()) {
      runner.stop();
      status.say("Stopped. " + REFUSAL);
    }
  }

  private Optional<Path> target(String ending) {
    return Optional.ofNullable(session.main.get())
        .flatMap(
            main ->
                dialogs.fileToWrite("Export", main.resolveSibling(Storage.stem(main) + ending)));
  }

  private boolean refuses(Outcome outcome) {
    outcome.diagnostics().stream()
        .filter(Diagnostic::isError)
        .findFirst()
        .ifPresent(
            error ->
                dialogs.refuse(
                    REFUSAL, "The text has an error at " + error.span() + ": " + error.message()));
    return outcome.model() == null;
  }

  private void start(Path file, FileWriterTask writer) {
    if (runner.busy().get()) {
      dialogs.refuse(
          file.getFileName() + " was not exported", "Another export is still being written.");
      return;
    }
    runner.start(
        cancellation -> {
          warnings.clear();
          int files = writer.write(file, cancellation, status::setProgress).size();
          return () -> report(file, files);
        });
  }

  private void report(Path file, int files) {
    String done = "Exported " + file.getFileName();
    status.say(done + (files > 1 ? " with its materials" : ""));
    if (!warnings.isEmpty()) {
      dialogs.refuse(done + ", with a warning", String.join("\n\n", warnings));
    }
  }

  private Optional<PictureSize> askForSize(Dimension2D view) {
    PictureSize proposal = new PictureSize((int) view.getWidth(), (int) view.getHeight());
    return dialogs
        .askText(
            "How large should the picture be?",
            "Width × height in pixels. A width alone keeps the proportions of the view.",
            proposal.toString(),
            "Export",
            proposal::objectionTo)
        .flatMap(proposal::changedTo);
  }

  private void writePicture(Viewport viewport, PictureSize size) {
    PictureWriter picture = viewport.pictureWriter(size.width(), size.height());
    write(
        ".png",
        (file, cancellation, progress) -> {
          picture.write(file, cancellation, progress);
          return List.of(file);
        });
  }

  @Override
  public void close() {
    runner.close();
  }
}
