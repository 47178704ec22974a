package org.psml.ui.common.analysis;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Cancellation;
import org.psml.engine.drawing.DrawingView;
import org.psml.engine.exchange.ExportFormat;
import org.psml.engine.project.Outcome;
import org.psml.engine.quantity.LengthUnit;
import org.psml.engine.routes.Walker;
import org.psml.engine.statics.StaticsOptions;
import org.psml.engine.tune.TextBuffers;

/** What analyses need of the window. */
public interface AnalysisHost {
  /** Writes a file and those that go with it, off the UI thread, and returns them all. */
  @FunctionalInterface
  interface FileWriter {
    List<Path> write(Path file, Cancellation cancellation) throws IOException;
  }

  /** The open texts. A change to them is one step to undo. */
  TextBuffers buffers();

  /** True while the newest outcome is that of the text on screen. */
  ObservableValue<Boolean> upToDate();

  /** Hands over an outcome of the text on screen, or null if the user stops the derivation. */
  void whenUpToDate(Consumer<@Nullable Outcome> waiter);

  /** The shape path that chooses the part of the model to analyse; empty for all of it. */
  ObservableValue<String> query();

  /** Asks for a file whose name has an ending such as {@code -quake.csv}, and writes it. */
  void export(String ending, FileWriter writer);

  /** What one unit of the model is. */
  ObservableValue<LengthUnit> unit();

  /** How blocks stand, for the statics and for formulas that ask them. */
  ObjectProperty<StaticsOptions> statics();

  /** Who walks, in the routes and in the view. */
  ObjectProperty<Walker> walker();

  /** Asks for a file, and writes a drawing of the text on screen. */
  void exportDrawing(ExportFormat format, DrawingView view);

  /** Asks for a file to read, of any kind. */
  Optional<Path> fileToRead(String title);
}
