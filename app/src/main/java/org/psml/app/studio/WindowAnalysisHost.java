package org.psml.app.studio;

import java.io.FileWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.psml.app.studio.live.LiveSession;
import org.psml.engine.drawing.DrawingView;
import org.psml.engine.exchange.ExportFormat;
import org.psml.engine.project.Outcome;
import org.psml.engine.quantity.LengthUnit;
import org.psml.engine.routes.Walker;
import org.psml.engine.statics.StaticsOptions;
import org.psml.engine.tune.TextBuffers;
import org.psml.ui.common.analysis.AnalysisHost;

/** Gives the analyses what they need of the window. */
record WindowAnalysisHost(Workbench bench, ObjectProperty<StaticsOptions> statics)
    implements AnalysisHost {
  WindowAnalysisHost(Workbench bench) {
    this(bench, new SimpleObjectProperty<>(StaticsOptions.DEFAULT));
  }

  @Override
  public TextBuffers buffers() {
    return bench.documents;
  }

  @Override
  public ObservableValue<Boolean> upToDate() {
    return bench.session.state().isEqualTo(LiveSession.State.DONE);
  }

  @Override
  public void whenUpToDate(Consumer<@Nullable Outcome> waiter) {
    bench.session.whenUpToDate(waiter);
  }

  @Override
  public ObservableValue<String> query() {
    return bench.query.followedPath();
  }

  @Override
  public void export(String ending, FileWriter writer) {
    bench.exports.write(ending, (file, cancellation, progress) -> writer.write(file, cancellation));
  }

  @Override
  public ObservableValue<LengthUnit> unit() {
    return bench.table.unit;
  }

  @Override
  public ObjectProperty<Walker> walker() {
    return bench.viewport.options().walker;
  }

  @Override
  public void exportDrawing(ExportFormat format, DrawingView view) {
    bench.exports.exportDrawing(format, view);
  }

  @Override
  public Optional<Path> fileToRead(String title) {
    return bench.dialogs.fileToRead(title, bench.projects.folder());
  }
}
