package org.psml.app.studio;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.psml.app.studio.export.ExportController;
import org.psml.engine.exchange.ExportFormat;
import org.psml.engine.model.Model;
import org.psml.engine.physics.QuakeRecording;
import org.psml.engine.physics.Simulation;
import org.psml.engine.project.Outcome;
import org.psml.engine.syntax.ClassFile;
import org.psml.ui.inspector.quake.QuakePanel;
import org.psml.ui.viewport.Viewport;

/** Joins the earthquake panel to the window, and decides between the model and a frame of it. */
final class EarthquakeHost implements QuakePanel.Host {
  final QuakePanel panel = new QuakePanel(this, Simulation::unavailableReason);

  private final ExportController exports;
  private final Viewport viewport;
  private final StaleMarks stale;
  private @Nullable Model live;
  private boolean replaying;
  private Object inputs = "";

  EarthquakeHost(ExportController exports, Viewport viewport, StaleMarks stale) {
    this.stale = stale;
    this.exports = exports;
    this.viewport = viewport;
  }

  /** Shows an outcome's model, unless a record of that very model is being shown. */
  void show(Outcome outcome) {
    Object newInputs =
        List.of(
            outcome.request().options(),
            outcome.classes().stream().map(ClassFile::source).toList(),
            outcome.groups().stream().map(group -> group.file().source()).toList());
    if (outcome.model() != null) {
      live = outcome.model();
      panel.offer(live.statistics());
    }
    if (!newInputs.equals(inputs)) {
      inputs = newInputs;
      panel.forget();
    }
    if (!replaying) {
      showFrame(null);
    }
  }

  void reset() {
    live = null;
    panel.forget();
  }

  @Override
  public void withModel(Consumer<Model> action) {
    exports.withModel("Nothing was simulated", action);
  }

  @Override
  public void showFrame(@Nullable Model frame) {
    replaying = frame != null;
    Model shown = frame == null ? live : frame;
    if (shown != null) {
      viewport.show(shown, replaying);
      stale.await(replaying ? null : shown);
    }
  }

  @Override
  public void export(QuakeRecording recording, ExportFormat format) {
    Set<Path> sources = exports.sources();
    exports.write(
        "-quake" + format.extension(),
        (file, cancellation, progress) ->
            format == ExportFormat.CSV
                ? recording.export(Map.of(), file, sources, cancellation)
                : recording.export(Map.of(file, format), null, sources, cancellation));
  }
}
