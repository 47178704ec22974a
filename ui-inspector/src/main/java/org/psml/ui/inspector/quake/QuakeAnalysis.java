package org.psml.ui.inspector.quake;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import javafx.scene.control.MenuItem;
import org.jspecify.annotations.Nullable;
import org.psml.engine.assembly.Overlap;
import org.psml.engine.exchange.ExportFormat;
import org.psml.engine.overlay.ViewOverlay;
import org.psml.engine.physics.Quake;
import org.psml.engine.physics.QuakeRecording;
import org.psml.engine.physics.Simulation;
import org.psml.ui.common.Widgets;
import org.psml.ui.common.analysis.Analysis;
import org.psml.ui.common.analysis.AnalysisCommand;
import org.psml.ui.common.analysis.AnalysisHost;
import org.psml.ui.common.analysis.AnalysisInput;
import org.psml.ui.common.analysis.AnalysisJob;
import org.psml.ui.inspector.InspectorStyles;

/** Shakes the model, and plays what happened. */
public final class QuakeAnalysis extends Analysis<QuakeRecording> {
  private final QuakeForm form = new QuakeForm(this::say);
  private final QuakePlayer player =
      new QuakePlayer(frame -> setOverlay(ViewOverlay.NONE.withModel(frame)));
  private final Supplier<Optional<String>> unavailableReason;

  public QuakeAnalysis(AnalysisHost host, Supplier<Optional<String>> unavailableReason) {
    super(host, new AnalysisCommand("quake", "Earthquake", "F8", "Shake", "Shaking"));
    this.unavailableReason = unavailableReason;
    arrange(form.node, player.node);
    InspectorStyles.addTo(node());
    Widgets.showWhile(player.node, current());
    current().addListener((unused, was, now) -> pauseUnless(now));
    active().addListener((unused, was, now) -> pauseUnless(now));
    form.quake()
        .addListener(
            (unused, old, now) -> {
              describeSettings();
              update();
            });
    describeSettings();
  }

  @Override
  protected Quake options() {
    return form.quake().get();
  }

  @Override
  protected void offer(AnalysisInput input) {
    form.offer(input.wholeModel().statistics());
  }

  @Override
  protected Optional<String> unavailableReason() {
    return unavailableReason.get();
  }

  @Override
  protected Optional<AnalysisJob<QuakeRecording>> job(AnalysisInput input) {
    Quake quake = options();
    return Optional.of(
        monitor -> Simulation.run(input.model(), quake, monitor.cancellation(), monitor::progress));
  }

  @Override
  protected void show(@Nullable QuakeRecording recording) {
    if (recording == null) {
      player.unload();
      describeSettings();
    } else {
      player.load(recording);
      player.playing.set(active().get());
      List<Overlap> overlaps = recording.overlaps();
      say(recording.summary() + (overlaps.isEmpty() ? "" : "\n" + Overlap.describe(overlaps)));
    }
  }

  @Override
  public List<MenuItem> exportItems() {
    return List.of(
        exportItem("Collapse as Animated glTF…", recording -> export(recording, ExportFormat.GLB)),
        exportItem("Final State as OBJ…", recording -> export(recording, ExportFormat.OBJ)),
        exportItem("Displacements as CSV…", recording -> export(recording, ExportFormat.CSV)));
  }

  private void export(QuakeRecording recording, ExportFormat format) {
    Set<Path> sources = input().orElseThrow().outcome().files();
    host()
        .export(
            "-quake" + format.extension(),
            (file, cancellation) ->
                format == ExportFormat.CSV
                    ? recording.export(Map.of(), file, sources, cancellation)
                    : recording.export(Map.of(file, format), null, sources, cancellation));
  }

  private void pauseUnless(boolean isSeen) {
    if (!isSeen) {
      player.playing.set(false);
    }
  }

  private void describeSettings() {
    say(
        String.format(
            Locale.ROOT,
            "The ground's acceleration peaks at %.2f g. Lengths count as metres.",
            options().peakAcceleration() / Quake.GRAVITY));
  }

  @Override
  public void close() {
    player.unload();
    super.close();
  }
}
